greensward_benchmark(view3d DEPENDS ui_view3d pipeline)
