greensward_ui_library(export DEPENDS export gltf ui_common ui_plan)
