greensward_test(scene DEPENDS scene)
