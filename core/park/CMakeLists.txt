greensward_library(park DEPENDS design metrics mosaic planting)
