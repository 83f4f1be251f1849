greensward_ui_library(panels DEPENDS ui_common scene metrics mosaic)
