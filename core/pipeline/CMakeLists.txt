greensward_library(pipeline DEPENDS park mosaic_design)
