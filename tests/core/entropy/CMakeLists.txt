greensward_test(entropy DEPENDS entropy io)
