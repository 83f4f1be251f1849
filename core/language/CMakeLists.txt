greensward_library(language DEPENDS design)
