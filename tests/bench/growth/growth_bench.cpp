#include "core/base/parallel.h"
#include "core/brief/brief_json.h"
#include "core/brief/examples.h"
#include "core/growth/extract.h"
#include "core/io/class_raster.h"
#include "core/io/load_site.h"
#include "core/pipeline/generate.h"
#include "core/series/series.h"
#include "tests/support/files.h"

#include <benchmark/benchmark.h>
#include <fstream>
#include <malloc.h>

// Each landscape is solved, grown, measured and scored on one thread. The labels give flsgen 1.2.0's figures on the
// two-core build machine, or the paper's.

namespace greensward {
namespace {

using testing_files::referenceFile;

/// Starts the kernel's record of this process's peak memory afresh.
void resetPeakMemory() {
    ::malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5";
}

double peakMegabytes() {
    std::ifstream status("/proc/self/status");
    double kilobytes = 0;
    for (std::string word; status >> word;)
        if (word == "VmHWM:")
            status >> kilobytes;
    return kilobytes / 1024;
}

/// Times `make`, which returns a design for the number of its iteration.
template <class Make>
void timeDesigns(benchmark::State& state, const char* label, Make make) {
    const ThreadLimit oneThread(1);
    resetPeakMemory();
    std::size_t iteration = 0;
    for ([[maybe_unused]] auto each : state)
        if (!make(iteration++).score.met())
            state.SkipWithError("a target was missed");
    state.counters["peak_MB"] = peakMegabytes();
    state.SetLabel(label);
}

void useCase31(benchmark::State& state) {
    const Series series{exampleBrief("savanna"), {parseVariation("growth.dependency=0:1:0.01")}};
    timeDesigns(state, "goal 20 ms; flsgen 200 ms, 1.4 GB",
                [&](std::size_t i) { return generate({briefAt(series, i)}); });
}
BENCHMARK(useCase31)->Iterations(101)->Unit(benchmark::kMillisecond);

void flsgenTargets6(benchmark::State& state) {
    const auto file = referenceFile("flsgen/targets_6.json");
    if (!file)
        return state.SkipWithError("the reference data is not here");
    timeDesigns(state, "goal 2 s, 300 MB; flsgen 20.9 s, 2.2 GB",
                [&](std::size_t) { return generate({readBriefFile(*file)}); });
}
BENCHMARK(flsgenTargets6)->Iterations(3)->Unit(benchmark::kMillisecond);

/// Reading the forest, the mask and the DEM is part of the time.
void newCaledonia(benchmark::State& state) {
    const auto forest = referenceFile("rasters/new_caledonia_forest.tif");
    const auto dem = referenceFile("rasters/new_caledonia_dem.tif");
    if (!forest || !dem)
        return state.SkipWithError("the reference data is not here");
    timeDesigns(state, "goal 400 ms; flsgen 4 s, 1.5-2 GB", [&](std::size_t i) {
        MosaicBrief brief =
            extractBrief(readClassRaster(*forest).map, std::array<std::int64_t, 2>{0, 1}, forest->string());
        brief.seed = i + 1;
        brief.growth.guide = dem->string();
        brief.growth.dependency = 0.9;
        brief.growth.gap = Target::exactly(2);
        return generate({brief, loadSite(brief)});
    });
}
BENCHMARK(newCaledonia)->Iterations(5)->Unit(benchmark::kMillisecond);

void densePacking(benchmark::State& state) {
    Series series{.brief = exampleBrief("packed-fields"), .repeats = 10};
    applyAssignment(series.brief, "NON_FOCAL_PLAND=" + std::to_string(100 - state.range(0)));
    timeDesigns(state, "10 seeds of 10; flsgen none", [&](std::size_t i) { return generate({briefAt(series, i)}); });
}
BENCHMARK(densePacking)->ArgName("cover")->Arg(90)->Arg(95)->Iterations(10)->Unit(benchmark::kMillisecond);

/// The same brief on ever more cells. Time and memory for each cell should stay level.
void scaling(benchmark::State& state, const char* json) {
    MosaicBrief brief = std::get<MosaicBrief>(readBrief(json));
    brief.site.columns = static_cast<int>(state.range(0));
    brief.site.rows = static_cast<int>(state.range(0));
    timeDesigns(state, "", [&](std::size_t) { return generate({brief}); });
    const auto cells = static_cast<double>(state.range(0) * state.range(0));
    state.counters["per_cell"] = {cells, benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
    state.SetComplexityN(state.range(0) * state.range(0));
}

void overSides(benchmark::internal::Benchmark* family) {
    family->ArgName("side")
        ->Arg(500)
        ->Arg(1000)
        ->Arg(2000)
        ->Arg(4000)
        ->Iterations(1)
        ->Unit(benchmark::kMillisecond)
        ->Complexity(benchmark::oN);
}
BENCHMARK_CAPTURE(
    scaling, growth,
    R"({"kind": "mosaic", "method": "growth", "classes": [{"PLAND": 25, "NP": 40}, {"PLAND": 15, "NP": 20}]})")
    ->Apply(overSides);
BENCHMARK_CAPTURE(scaling, entropy, R"({"kind": "mosaic", "entropy": {"classes": 9, "S": 1.9, "TED": 0.73}})")
    ->Apply(overSides);

/// On all cores, with every raster and series.csv written.
void useCase32(benchmark::State& state) {
    const Series series{exampleBrief("rainforest-mesh"), {parseVariation("classes.0.MESH=1000:60000:250")}, 10};
    for ([[maybe_unused]] auto each : state) {
        const testing_files::TemporaryFolder folder;
        const SeriesResult result = runSeries(series, folder.path());
        state.counters["met"] = static_cast<double>(result.count(Outcome::Met));
        if (result.count(Outcome::Met) < result.rows.size())
            state.SkipWithError("a target was missed");
    }
    state.SetLabel("2,370 landscapes: goal 180 s; the paper 3.6 h");
}
BENCHMARK(useCase32)->Iterations(1)->Unit(benchmark::kSecond)->MeasureProcessCPUTime()->UseRealTime();

} // namespace
} // namespace greensward
