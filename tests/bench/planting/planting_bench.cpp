#include "core/pipeline/generate.h"
#include "core/planting/buildings.h"
#include "core/planting/forest.h"
#include "core/planting/park_planting.h"
#include "core/scene/ground_texture.h"

#include <benchmark/benchmark.h>

namespace greensward {
namespace {

Design parkOf(const benchmark::State& state) {
    ParkBrief brief;
    brief.site.columns = static_cast<int>(state.range(0));
    brief.site.rows = static_cast<int>(state.range(1));
    return generate({brief});
}

void plantAPark(benchmark::State& state) {
    const Design design = parkOf(state);
    const auto& brief = std::get<ParkBrief>(design.brief);
    for ([[maybe_unused]] const auto turn : state) {
        benchmark::DoNotOptimize(siteBuildings(brief, *design.plan));
        state.counters["models"] = static_cast<double>(plantPark(brief, *design.plan, *design.relief, nullptr).size());
    }
}
BENCHMARK(plantAPark)->Args({20, 15})->Args({63, 48})->Unit(benchmark::kMillisecond);

void textureAPark(benchmark::State& state) {
    const Design design = parkOf(state);
    for ([[maybe_unused]] const auto turn : state)
        benchmark::DoNotOptimize(groundTexture(design));
}
BENCHMARK(textureAPark)->Args({20, 15})->MeasureProcessCPUTime()->Unit(benchmark::kMillisecond);

/// 5,000 ha of four species in blocks, at 200 trees a hectare.
void plantAMillionTrees(benchmark::State& state) {
    MosaicBrief brief;
    brief.forest.emplace();
    ClassMap map{Grid<std::int16_t>(1000, 500), {{"spruce"}, {"birch"}, {"pine"}, {"larch"}}};
    for (std::size_t i = 0; i < map.cells.size(); ++i)
        map.cells[i] = static_cast<std::int16_t>((map.cells.cellAt(i).column / 30 + map.cells.cellAt(i).row / 40) % 4);
    const HeightField ground{Grid<float>(1024, 512), {10'000, 5'000}};
    for ([[maybe_unused]] const auto turn : state)
        state.counters["trees"] = static_cast<double>(plantForest(brief, map, ground).size());
}
BENCHMARK(plantAMillionTrees)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace greensward
