# The commands that need no Qt, for quick builds while working on the core. It is not installed.
add_executable(greensward-headless EXCLUDE_FROM_ALL main.cpp)
target_compile_options(greensward-headless PRIVATE ${GREENSWARD_WARNINGS})
greensward_link(greensward-headless PRIVATE commands)
