greensward_test(mesh DEPENDS mesh pipeline)
