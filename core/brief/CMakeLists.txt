greensward_library(brief DEPENDS base)
