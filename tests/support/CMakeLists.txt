add_library(greensward_test_support STATIC files.cpp)
target_include_directories(greensward_test_support PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(greensward_test_support PRIVATE GREENSWARD_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_library(greensward_qt_test_main STATIC qt_main.cpp)
target_link_libraries(greensward_qt_test_main PUBLIC GTest::gmock GTest::gtest Qt6::Test Qt6::Widgets
    PRIVATE greensward_test_support)

add_library(greensward_keep_modules OBJECT keep_modules.cpp)
if(GREENSWARD_SANITIZE MATCHES address)
    target_sources(greensward PRIVATE $<TARGET_OBJECTS:greensward_keep_modules>)
    target_sources(greensward_qt_test_main INTERFACE $<TARGET_OBJECTS:greensward_keep_modules>)
endif()
