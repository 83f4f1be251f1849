greensward_test(brief DEPENDS brief)
