greensward_benchmark(mosaic DEPENDS mosaic_design io)
