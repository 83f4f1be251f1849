greensward_ui_library(lessons DEPENDS lessons io ui_common PRIVATE Qt6::Svg)
