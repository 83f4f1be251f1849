greensward_ui_test(common DEPENDS ui_common)
