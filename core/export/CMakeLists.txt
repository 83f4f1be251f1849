greensward_library(export DEPENDS io scene PRIVATE nlohmann_json::nlohmann_json)
