// The time and memory that a park takes, by its size, and the time of an edit.

#include "core/base/parallel.h"
#include "core/base/stopwatch.h"
#include "core/pipeline/generate.h"

#include <algorithm>
#include <fmt/core.h>
#include <sys/resource.h>

using namespace greensward;

namespace {

ParkBrief briefOf(int columns, int rows, int seed) {
    ParkBrief brief;
    brief.seed = seed;
    brief.site.columns = columns;
    brief.site.rows = rows;
    brief.terrain[Terrain::Water] = {.count = Target::exactly(2), .share = Target::between(25, 35)};
    brief.terrain[Terrain::Hill].count = Target::exactly(3);
    return brief;
}

/// Prints the median and the worst of the requests' times, and the process's peak memory so far.
double report(const char* name, int seeds, const std::function<Request(int)>& requestOf) {
    std::vector<double> times;
    for (int seed = 0; seed < seeds; ++seed) {
        const Request request = requestOf(seed);
        const Stopwatch stopwatch;
        generate(request);
        times.push_back(stopwatch.milliseconds());
    }
    std::ranges::sort(times);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print("{:<34} {:>10.0f} {:>10.0f} {:>9}\n", name, times[times.size() / 2], times.back(),
               usage.ru_maxrss / 1024);
    return times[times.size() / 2];
}

} // namespace

int main() {
    fmt::print("{:<34} {:>10} {:>10} {:>9}\n", "park", "median ms", "worst ms", "peak MB");
    const auto sized = [](int columns, int rows) {
        return [=](int seed) { return Request{briefOf(columns, rows, seed)}; };
    };
    const double small = report("20 x 15", 21, sized(20, 15));
    {
        const ThreadLimit one(1);
        report("20 x 15, one thread", 21, sized(20, 15));
    }
    report("20 x 15, an edit of the water", 11, [](int seed) {
        ParkBrief brief = briefOf(20, 15, seed);
        const auto previous = std::make_shared<const Design>(generate({brief}));
        brief.terrain[Terrain::Water].share = Target::exactly(38);
        return Request{.brief = brief, .previous = previous};
    });
    const double large = report("60 x 50", 7, sized(60, 50));
    report("128 x 128", 1, sized(128, 128));
    fmt::print("Ten times the cells cost {:.1f} times as much. Liu's program takes 70,000 ms for 20 x 15.\n",
               large / small);
}
