greensward_library(planting DEPENDS scene)
