#include "core/brief/brief_json.h"
#include "core/export/outputs.h"
#include "core/io/class_raster.h"
#include "core/io/files.h"
#include "core/io/project.h"
#include "core/pipeline/generate.h"
#include "tests/support/files.h"

#include <benchmark/benchmark.h>

namespace greensward {
namespace {

using testing_files::TemporaryFolder;

const Design& park() {
    static const Design design = generate({.brief = ParkBrief{}});
    return design;
}

const Design& mosaic() {
    static const Design design = generate({.brief = readBrief(R"({"kind": "mosaic", "site": {"columns": 2000,
        "rows": 2000}, "classes": [{"NP": 40, "AREA": [5000, 30000]}, {"NP": 200, "AREA": [100, 3000]}]})")});
    return design;
}

void writeParkOutputs(benchmark::State& state) {
    const TemporaryFolder folder;
    const Design& design = park();
    while (state.KeepRunning())
        writeOutputs(design, folder.path());
}

void saveParkProject(benchmark::State& state) {
    const TemporaryFolder folder;
    const Design& design = park();
    while (state.KeepRunning())
        saveProject(design, folder / "park.greensward");
}

void openParkProject(benchmark::State& state) {
    const std::string bytes = projectBytes(park());
    while (state.KeepRunning())
        benchmark::DoNotOptimize(readProject(bytes));
    state.counters["MB"] = static_cast<double>(bytes.size()) / 1e6;
}

void writeRasterOf4MillionCells(benchmark::State& state) {
    const Design& design = mosaic();
    while (state.KeepRunning())
        benchmark::DoNotOptimize(classRasterBytes(*design.classes, design.frame()));
}

void readRasterOf4MillionCells(benchmark::State& state) {
    const TemporaryFolder folder;
    writeFile(folder / "map.tif", classRasterBytes(*mosaic().classes, mosaic().frame()));
    while (state.KeepRunning())
        benchmark::DoNotOptimize(readClassRaster(folder / "map.tif"));
}

void inMilliseconds(benchmark::internal::Benchmark* measured) {
    measured->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime()->UseRealTime();
}

BENCHMARK(writeParkOutputs)->Apply(inMilliseconds);
BENCHMARK(saveParkProject)->Apply(inMilliseconds);
BENCHMARK(openParkProject)->Apply(inMilliseconds);
BENCHMARK(writeRasterOf4MillionCells)->Apply(inMilliseconds);
BENCHMARK(readRasterOf4MillionCells)->Apply(inMilliseconds);

} // namespace
} // namespace greensward
