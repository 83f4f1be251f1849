greensward_test(base DEPENDS base)
