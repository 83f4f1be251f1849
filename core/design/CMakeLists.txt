greensward_library(design DEPENDS brief PRIVATE nlohmann_json::nlohmann_json)
