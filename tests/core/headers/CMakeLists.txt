# A program may include any of the core's public headers together, so they are compiled as one file. Two types of one
# name would fail here, and otherwise link silently and share a destructor.
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/core/*.h)
list(FILTER headers EXCLUDE REGEX "^core/io/(gdal|project)/")
list(TRANSFORM headers REPLACE "(.+)" "#include \"\\1\"\n")
list(JOIN headers "" includes)
file(CONFIGURE OUTPUT all_headers.cpp CONTENT "${includes}")
add_library(all_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/all_headers.cpp)
target_compile_options(all_headers PRIVATE -O0)
greensward_link(all_headers PRIVATE base)
