# Works the real window as a user does, for its tests, its benchmark and the screenshots.
add_library(greensward_window_driver STATIC window_driver.cpp)
target_link_libraries(greensward_window_driver PUBLIC greensward_ui_window Qt6::Test)
