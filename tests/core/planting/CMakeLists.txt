greensward_test(planting DEPENDS planting pipeline)
