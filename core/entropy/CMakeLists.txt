greensward_library(entropy DEPENDS metrics mosaic)
