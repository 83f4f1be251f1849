# The libraries that the core links. The installed CMake package finds them with this same file.

find_package(Threads REQUIRED)
find_package(TBB REQUIRED)
find_package(fmt REQUIRED)
find_package(glm REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(GDAL REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GEOS REQUIRED IMPORTED_TARGET geos)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)
find_package(TinyGLTF REQUIRED)
find_package(PNG REQUIRED)
