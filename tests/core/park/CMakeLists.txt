greensward_test(park DEPENDS park_checks)
