greensward_test(growth DEPENDS growth io)
