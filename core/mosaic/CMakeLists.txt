greensward_library(mosaic DEPENDS metrics structure)
