greensward_test(language DEPENDS language)
