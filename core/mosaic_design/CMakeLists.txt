greensward_library(mosaic_design DEPENDS mosaic growth entropy planting)
