greensward_library(io DEPENDS design PRIVATE GDAL::GDAL PkgConfig::ZIP nlohmann_json::nlohmann_json Threads::Threads)
