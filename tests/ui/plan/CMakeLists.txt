greensward_ui_test(plan DEPENDS ui_plan PRIVATE Qt6::Svg)
