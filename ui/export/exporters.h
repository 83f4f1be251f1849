#pragma once

#include "core/export/exporter.h"

class QImage;

namespace greensward::ui {

/// Every format, in the order to offer them.
std::vector<Exporter> allExporters();

/// The bytes of a picture file; `format` is "PNG" or "JPEG". Throws `SystemError`.
std::string pictureBytes(const QImage& image, const char* format = "PNG");

} // namespace greensward::ui
