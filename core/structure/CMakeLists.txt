greensward_library(structure DEPENDS design)
