greensward_library(series DEPENDS pipeline metrics io export)
