greensward_ui_library(view3d DEPENDS mesh scene io ui_common PUBLIC Qt6::OpenGL)

file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
qt_add_resources(greensward_ui_view3d shaders PREFIX /shaders BASE ${PROJECT_SOURCE_DIR}/shaders FILES ${shaders})
