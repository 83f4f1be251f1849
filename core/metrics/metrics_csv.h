#pragma once

#include "core/metrics/measure.h"

namespace greensward {

/// The table that `greensward measure` prints, with its header line. `name` fills the column LID.
std::string metricsCsv(const Measurements& measurements, Level level, std::string_view name);

/// A metric as a CSV field: at least six decimals and seven significant digits, no trailing zeros; "N/A" for NaN.
std::string metricText(double value);

} // namespace greensward
