greensward_library(park DEPENDS design metrics planting)
