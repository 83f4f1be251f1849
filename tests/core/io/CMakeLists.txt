greensward_test(io DEPENDS io PRIVATE GDAL::GDAL)
