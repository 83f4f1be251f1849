#pragma once

#include "core/series/series.h"

namespace greensward {

/// What a design has for each of `metricColumns(base)`.
std::vector<double> measureColumns(const Design& design, const Brief& base, const Progress& progress);

} // namespace greensward
