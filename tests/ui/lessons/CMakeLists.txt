greensward_ui_test(lessons DEPENDS ui_lessons ui_metrics PRIVATE Qt6::Svg)
