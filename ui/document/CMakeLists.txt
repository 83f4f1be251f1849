greensward_ui_library(document DEPENDS ui_common pipeline io mosaic_design)
