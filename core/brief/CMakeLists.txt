greensward_library(brief DEPENDS base PRIVATE nlohmann_json::nlohmann_json)
