greensward_library(pipeline DEPENDS park)
