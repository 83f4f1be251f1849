greensward_library(metrics DEPENDS design)
