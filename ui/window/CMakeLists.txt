greensward_ui_library(window
    DEPENDS growth ui_document ui_panels ui_plan ui_view3d ui_prompt ui_lessons ui_metrics ui_series ui_export)
target_compile_definitions(greensward_ui_window PRIVATE GREENSWARD_VERSION="${PROJECT_VERSION}")
