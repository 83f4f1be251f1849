# These tests drive the real program, and read its files back with tools that we did not write.
# Debian's own Python is the one that has GDAL and ezdxf.
find_program(GREENSWARD_PYTHON python3 HINTS /usr/bin REQUIRED)
file(GLOB modules CONFIGURE_DEPENDS test_*.py)
foreach(module IN LISTS modules)
    get_filename_component(name ${module} NAME_WE)
    string(REPLACE "test_" "CommandLine." test ${name})
    add_test(NAME ${test} COMMAND ${GREENSWARD_PYTHON} -B -m unittest ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${test} PROPERTIES TIMEOUT 900
        ENVIRONMENT "GREENSWARD_PROGRAM=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/greensward;GREENSWARD_SANITIZE=${GREENSWARD_SANITIZE}")
endforeach()
