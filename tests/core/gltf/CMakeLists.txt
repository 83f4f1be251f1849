greensward_test(gltf DEPENDS gltf)
