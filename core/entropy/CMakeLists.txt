greensward_library(entropy DEPENDS design)
