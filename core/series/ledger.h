#pragma once

#include "core/series/table.h"

#include <fstream>
#include <map>
#include <mutex>

namespace greensward {

/// The record of what is finished in a series' folder, shared with earlier runs and with other shards.
///
/// Each run adds a line to a hidden journal of its own as a landscape is written, so a killed run loses only what it
/// was working on. `settle` folds all journals into series.csv.
class Ledger {
public:
    /// Reads what is there and writes nothing. Throws `InputError` when the folder holds a series with another
    /// recipe, or someone else's file is in the way.
    Ledger(const Series& series, std::filesystem::path folder, std::string recipe);

    /// What an earlier run recorded.
    std::optional<SeriesRow> earlier(std::size_t index) const;

    /// Claims the folder for the series and starts the journal.
    void open();

    /// Any thread may call it.
    void record(const SeriesRow& row);

    void settle();

private:
    using Lines = std::map<std::size_t, std::string>;

    std::vector<std::filesystem::path> journals() const;
    Lines readAll() const;

    SeriesTable table_;
    std::size_t landscapes_;
    std::filesystem::path folder_;
    std::filesystem::path journalFile_;
    std::string recipe_;
    Lines earlier_;
    std::mutex writing_;
    std::ofstream journal_;
};

} // namespace greensward
