greensward_ui_test(view3d DEPENDS ui_view3d)
