greensward_ui_library(desktop DEPENDS commands ui_export ui_plan ui_view3d ui_prompt ui_window)
