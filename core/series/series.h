#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

#include <filesystem>

namespace greensward {

/// A key of the brief and the values that it takes in turn, each as `--set` reads it.
struct Variation {
    std::string key;
    std::vector<std::string> values;

    bool operator==(const Variation&) const = default;
};

/// Reads `KEY=FROM:TO:STEP`, both ends included, or `KEY=A,B,C`. Throws `InputError`.
Variation parseVariation(std::string_view text);

/// Part `index` of `count`, from 1.
struct Shard {
    int index = 1;
    int count = 1;
};

/// Reads `I/N`. Throws `InputError`.
Shard parseShard(std::string_view text);

/// Every combination of the variations, each with `repeats` seeds that count up from the brief's.
struct Series {
    Brief brief;
    std::vector<Variation> variations;
    int repeats = 1;
    Shard shard;
};

/// The landscapes of all shards together. Throws `InputError` past the limit of a million.
std::size_t landscapeCount(const Series& series);

enum class Outcome : std::uint8_t { Met, Missed, Impossible };

/// One landscape, as series.csv lists it.
struct SeriesRow {
    std::size_t index = 0;
    /// The raster, or a park's folder, within the series' folder. Empty when the targets are impossible.
    std::string file;
    std::uint64_t seed = 0;
    /// One for each variation.
    std::vector<std::string> values;
    Outcome outcome = Outcome::Met;
    /// One for each of `metricColumns`; NaN where it is undefined.
    std::vector<double> metrics;
    /// Why it missed or is impossible.
    std::string note;
};

struct MetricColumn {
    std::string name;  ///< In series.csv: "ED" for the landscape, "MESH.0" for class 0.
    std::string label; ///< For people, with its unit.
};

/// What is measured of each landscape. A park is measured on its terrain grid.
std::vector<MetricColumn> metricColumns(const Brief& brief);

/// The brief of one landscape. Throws `InputError` when a key or a value is wrong.
Brief briefAt(const Series& series, std::size_t index);

struct SeriesResult {
    /// This shard's landscapes, in order.
    std::vector<SeriesRow> rows;
    /// How many of them an earlier run had finished.
    std::size_t resumed = 0;

    std::size_t count(Outcome outcome) const;
};

/// Told of each landscape once its files are written, on several threads at once.
using SeriesListener = std::function<void(const SeriesRow&)>;

/// Writes the shard's landscapes and series.csv into `folder`, on all cores (see `ThreadLimit`). What an interrupted
/// run of the same series finished there is kept; a folder that holds another series is an `InputError`, as is a
/// wrong key or value, before anything is written. Shards may share a folder and run at once: when the last has
/// finished, the files are those of a single run.
SeriesResult runSeries(const Series& series, const std::filesystem::path& folder, const Progress& progress = {},
                       const SeriesListener& listener = {});

} // namespace greensward
