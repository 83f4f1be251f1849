greensward_library(base PUBLIC glm::glm fmt::fmt PRIVATE TBB::tbb PkgConfig::GEOS)

set(folder ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE texts CONFIGURE_DEPENDS ${folder}/*.json ${folder}/*.txt ${folder}/*.md)
set(embedded ${CMAKE_CURRENT_BINARY_DIR}/embedded_resources.cpp)
set(script ${PROJECT_SOURCE_DIR}/core/cmake/Embed.cmake)
add_custom_command(OUTPUT ${embedded} DEPENDS ${texts} ${script}
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${folder} -DOUTPUT=${embedded} -P ${script})
target_sources(greensward_base PRIVATE ${embedded})
set_source_files_properties(${embedded} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
