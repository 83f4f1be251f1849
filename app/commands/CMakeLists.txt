find_package(CLI11 REQUIRED)
greensward_library(commands DEPENDS export pipeline language metrics structure growth series PRIVATE CLI11::CLI11)
set_source_files_properties(command_line.cpp PROPERTIES
    COMPILE_DEFINITIONS GREENSWARD_VERSION="${PROJECT_VERSION}" COMPILE_OPTIONS -O0)
