greensward_library(scene DEPENDS design metrics)
