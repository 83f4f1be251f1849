greensward_ui_test(export DEPENDS ui_export pipeline)
