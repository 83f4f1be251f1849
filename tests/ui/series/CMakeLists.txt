greensward_ui_test(series DEPENDS ui_series)
