greensward_library(gltf DEPENDS design mesh scene PRIVATE TinyGLTF::TinyGLTF PNG::PNG)
