greensward_ui_library(plan DEPENDS scene planting ui_common PRIVATE Qt6::Svg)
# The plan is shaded pixel by pixel in places, which is worth the optimiser's time.
set_source_files_properties(mosaic_map.cpp plant_layer.cpp relief_art.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O2>)
