# How a folder under tests/ becomes a test program, a benchmark or a fuzzer.

find_package(GTest REQUIRED)
find_package(benchmark REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

add_custom_target(benchmarks)
add_custom_target(fuzzers)

function(greensward_test_program target)
    cmake_parse_arguments(ARG "" "" "DEPENDS;PRIVATE" ${ARGN})
    file(GLOB sources CONFIGURE_DEPENDS *.cpp)
    add_executable(${target} ${sources})
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers ${GREENSWARD_FALSE_ALARMS})
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(${target} PRIVATE ${ARG_PRIVATE})
    greensward_link(${target} PRIVATE test_support ${ARG_DEPENDS})
endfunction()

# Suites whose names end in Conformance read the reference data, and carry that label.
# Further arguments are properties of every test.
function(greensward_discover target)
    gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 TEST_FILTER "-*Conformance.*"
        PROPERTIES TIMEOUT 900 ${ARGN})
    gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 TEST_FILTER "*Conformance.*"
        PROPERTIES TIMEOUT 900 LABELS conformance ${ARGN})
endfunction()

# greensward_test(name [DEPENDS our libraries...] [PRIVATE others...]) builds test_<name>.
function(greensward_test name)
    greensward_test_program(test_${name} ${ARGN})
    target_compile_options(test_${name} PRIVATE -Og)
    target_link_libraries(test_${name} PRIVATE GTest::gmock GTest::gtest_main)
    greensward_discover(test_${name})
endfunction()

# Builds test_ui_<name>, whose tests run inside a QApplication and drive widgets with Qt Test.
function(greensward_ui_test name)
    greensward_test_program(test_ui_${name} ${ARGN})
    target_compile_options(test_ui_${name} PRIVATE -O0)
    target_link_libraries(test_ui_${name} PRIVATE greensward_qt_test_main)
    # A display has one keyboard focus, so two windows at once would take it from each other.
    greensward_discover(test_ui_${name} RESOURCE_LOCK display)
endfunction()

# Builds bench_<name>, which `./run bench` runs. Its own main(), if it has one, replaces Google Benchmark's.
function(greensward_benchmark name)
    greensward_test_program(bench_${name} ${ARGN})
    set_target_properties(bench_${name} PROPERTIES EXCLUDE_FROM_ALL ON)
    target_link_libraries(bench_${name} PRIVATE benchmark::benchmark_main)
    add_dependencies(benchmarks bench_${name})
endfunction()

# Builds fuzz_<name>, which links only in the fuzz preset.
function(greensward_fuzzer name)
    greensward_test_program(fuzz_${name} ${ARGN})
    set_target_properties(fuzz_${name} PROPERTIES EXCLUDE_FROM_ALL ON)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${name})
endfunction()
