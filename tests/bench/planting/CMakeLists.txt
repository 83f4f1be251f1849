greensward_benchmark(planting DEPENDS planting pipeline)
