# One folder is one library: its sources are the .cpp files in it.

# Adds every folder under `parent` that has a CMakeLists.txt.
function(greensward_add_folders parent)
    file(GLOB_RECURSE lists CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${parent}/CMakeLists.txt)
    foreach(list IN LISTS lists)
        get_filename_component(folder ${list} DIRECTORY)
        add_subdirectory(${folder})
    endforeach()
endfunction()

# Links `target` to the project's own libraries, named without their prefix.
function(greensward_link target scope)
    list(TRANSFORM ARGN PREPEND greensward_)
    target_link_libraries(${target} ${scope} ${ARGN})
endfunction()

# greensward_library(name [DEPENDS our libraries...] [PUBLIC others...] [PRIVATE others...])
function(greensward_library name)
    cmake_parse_arguments(ARG "" "" "DEPENDS;PUBLIC;PRIVATE" ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    set(target greensward_${name})
    add_library(${target} STATIC ${sources})
    set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_compile_options(${target} PRIVATE ${GREENSWARD_WARNINGS})
    target_include_directories(${target} PUBLIC
        $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/greensward>)
    target_link_libraries(${target} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
    greensward_link(${target} PUBLIC ${ARG_DEPENDS})
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    if(folder MATCHES "^core/")
        set_property(GLOBAL APPEND PROPERTY GREENSWARD_CORE_LIBRARIES ${target})
    endif()
endfunction()

# The same for a folder of ui/, whose target is greensward_ui_<name>.
function(greensward_ui_library name)
    greensward_library(ui_${name} ${ARGN})
    set_target_properties(greensward_ui_${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(greensward_ui_${name} PUBLIC Qt6::Widgets)
    if(NOT GREENSWARD_SANITIZE)
        target_compile_options(greensward_ui_${name} PRIVATE $<$<CONFIG:Release>:-O1>)
    endif()
endfunction()
