cmake_minimum_required(VERSION 3.25)
project(Greensward VERSION 1.0.0 DESCRIPTION "Landscape design by stated targets" LANGUAGES C CXX)

option(GREENSWARD_BUILD_TESTS "Build the tests and declare the benchmarks" OFF)
option(GREENSWARD_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
set(GREENSWARD_SANITIZE "" CACHE STRING "The value for -fsanitize, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(GNUInstallDirs)
include(core/cmake/Toolchain.cmake)
include(core/cmake/Modules.cmake)
include(core/cmake/Dependencies.cmake)

# The core is configured before Qt is looked for, so no core library can name a Qt target.
greensward_add_folders(core)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets OpenGL OpenGLWidgets Charts Network Svg)
greensward_add_folders(ui)
greensward_add_folders(app)

if(GREENSWARD_BUILD_TESTS)
    enable_testing()
    include(tests/Tests.cmake)
    greensward_add_folders(tests)
endif()
