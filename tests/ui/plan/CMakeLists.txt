greensward_ui_test(plan DEPENDS ui_plan pipeline PRIVATE Qt6::Svg)
