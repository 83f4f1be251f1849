greensward_library(growth DEPENDS structure metrics mosaic)
