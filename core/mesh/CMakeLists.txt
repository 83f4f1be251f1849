greensward_library(mesh DEPENDS design scene)
