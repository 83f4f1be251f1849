# The CMakeLists.txt of a project that uses the installed core. It has another name here, or our build would add it.
cmake_minimum_required(VERSION 3.25)
project(Consumer LANGUAGES CXX)

find_package(Greensward 1.0 REQUIRED)
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Greensward::core)
