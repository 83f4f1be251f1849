add_executable(greensward main.cpp)
target_compile_options(greensward PRIVATE ${GREENSWARD_WARNINGS})
greensward_link(greensward PRIVATE commands ui_desktop)
