greensward_ui_library(series DEPENDS series ui_common ui_plan)
