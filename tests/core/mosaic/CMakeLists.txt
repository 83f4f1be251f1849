greensward_test(mosaic DEPENDS mosaic_design)
