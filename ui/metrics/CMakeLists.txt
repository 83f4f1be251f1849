greensward_ui_library(metrics DEPENDS metrics io ui_common)
