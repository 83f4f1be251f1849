greensward_test(structure DEPENDS structure)
