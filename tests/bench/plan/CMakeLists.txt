greensward_benchmark(plan DEPENDS ui_plan pipeline)
