greensward_test(design DEPENDS design)
