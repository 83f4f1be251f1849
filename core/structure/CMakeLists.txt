greensward_library(structure DEPENDS design PRIVATE nlohmann_json::nlohmann_json)
