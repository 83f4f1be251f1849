#pragma once

#include "core/series/series.h"

namespace greensward {

/// The lines of series.csv, without their line breaks.
class SeriesTable {
public:
    explicit SeriesTable(const Series& series);

    const std::string& header() const { return header_; }
    std::string lineOf(const SeriesRow& row) const;
    /// Empty for the header, and for whatever else is not a line of this series.
    std::optional<SeriesRow> rowOf(std::string_view line) const;

private:
    const Series& series_;
    std::size_t landscapes_;
    std::size_t metrics_;
    /// The variations that have a column: a varied seed has one already.
    std::vector<std::size_t> shown_;
    std::string header_;
};

} // namespace greensward
