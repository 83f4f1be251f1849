// Times the graph method and the metrics, and sweeps seeds for exactness. Exits with 1 when a map misses a target.

#include "core/base/parallel.h"
#include "core/base/stopwatch.h"
#include "core/io/class_raster.h"
#include "core/metrics/measure.h"
#include "tests/core/mosaic/mosaic_checks.h"
#include "tests/support/files.h"

#include <algorithm>
#include <sys/resource.h>

namespace {

using namespace greensward;
using namespace mosaic_checks;

template <class Work>
void time(const char* name, int runs, int targetMilliseconds, Work work) {
    std::vector<double> times;
    for (int run = 1; run <= runs; ++run) {
        const Stopwatch clock;
        work(run);
        times.push_back(clock.milliseconds());
    }
    std::ranges::sort(times);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print("{:<44} {:>9.1f} {:>9.1f} {:>9} {:>8}\n", name, times[times.size() / 2], times.back(),
               targetMilliseconds, usage.ru_maxrss / 1024);
}

void timeAll() {
    fmt::print("{:<44} {:>9} {:>9} {:>9} {:>8}\n", "work", "median ms", "worst ms", "target ms", "peak MB");
    time("Table 2, 100 x 100", 21, 100, [](int seed) { mapOf(briefOf(table2, seed)); });
    const auto first = std::make_shared<const Design>(generateMosaic({.brief = briefOf(table2)}));
    time("Table 2, one slider step", 21, 100, [&](int step) {
        MosaicBrief brief = briefOf(table2);
        brief.classes[2].targets[ClassIndex::Msi] = Target::exactly(2.2 + 0.005 * step);
        generateMosaic({.brief = brief, .previous = first});
    });
    if (const auto file = testing_files::referenceFile("fragstats/augusta_nlcd.tif")) {
        const ClassRaster augusta = readClassRaster(*file);
        time("measure Augusta, 678 x 440", 11, 100, [&](int) { measure(augusta.map, augusta.frame); });
    } else {
        fmt::print("measure Augusta: skipped, since the reference data is absent\n");
    }
    time("Table 2, 1000 x 1000", 5, 3000, [](int seed) { mapOf(briefOf(table2, seed, 1000, 1000)); });
    ClassMap board{{1000, 1000}, {{"black"}, {"white"}}};
    for (std::size_t index = 0; index < board.cells.size(); ++index)
        board.cells[index] = static_cast<std::int16_t>((index + index / 1000) % 2);
    time("measure a checkerboard, a million patches", 3, 2000, [&](int) { measure(board, {1000, 1000}); });
}

/// `classesOf(n)` gives the classes of map n, whose seed is n + 1.
template <class Classes>
bool sweep(const char* name, std::size_t maps, int columns, int rows, Classes classesOf) {
    std::vector<std::string> misses(maps);
    std::vector<double> tips(maps);
    std::vector<double> spreads(maps);
    parallelFor(maps, [&](std::size_t at) {
        const std::vector<Wanted> classes = classesOf(at);
        const auto map = mapOf(briefOf(classes, at + 1, columns, rows));
        misses[at] = missesOf(map, classes);
        tips[at] = tipShareOf(map);
        spreads[at] = areaSpreadOf(map, static_cast<int>(classes.size()));
    });
    const auto exact = std::ranges::count(misses, "");
    fmt::print("{:<44} {:>4}/{:<4} {:>9.2f} {:>9.1f}\n", name, exact, maps, std::ranges::max(tips),
               100 * std::ranges::max(spreads));
    for (std::size_t at = 0; at < maps; ++at)
        if (!misses[at].empty())
            fmt::print("  seed {}: {}\n", at + 1, misses[at]);
    return exact == std::ssize(misses) && std::ranges::max(tips) <= 2 && std::ranges::max(spreads) <= 0.5;
}

bool sweepAll() {
    fmt::print("\n{:<44} {:>9} {:>9} {:>9}\n", "brief", "exact", "tips %", "area ±%");
    const auto figure11 = [](std::size_t at) {
        const std::size_t column = at / 20 % 22;
        return std::vector<Wanted>{{20, static_cast<double>(1 + at % 20), 1.4 + 0.1 * static_cast<double>(column)}};
    };
    return std::min({sweep("Table 2", 100, 100, 100, [](std::size_t) { return table2; }),
                     sweep("Figure 10", 100, 100, 100, [](std::size_t) { return figure10; }),
                     sweep("20% cover, NP 1-20, MSI 1.4-3.5", 440, 100, 100, figure11),
                     sweep("Table 2 on 150 x 60", 20, 150, 60, [](std::size_t) { return table2; }),
                     sweep("Table 2 on 1000 x 1000", 10, 1000, 1000, [](std::size_t) { return table2; })});
}

} // namespace

int main() {
    timeAll();
    return sweepAll() ? 0 : 1;
}
