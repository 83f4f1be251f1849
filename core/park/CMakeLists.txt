greensward_library(park DEPENDS design)
