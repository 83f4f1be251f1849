#include "core/base/limits.h"
#include "core/brief/brief_check.h"
#include "core/brief/brief_json.h"
#include "core/language/interpret.h"

#include <benchmark/benchmark.h>

namespace greensward {
namespace {

const std::string paragraph =
    "A 10 hectare English landscape park with two lakes covering 25-35% in the north, an island, at least three gentle "
    "hills and no paving. About a third should be dense woodland, 60% oak and 40% birch. I want three entrences, "
    "several viewpoints, a pavilion by the water and winding paths 3 m wide. ";

std::string toTheLimit(const std::string& text) {
    std::string whole;
    while (whole.size() + text.size() <= limits::promptCharacters)
        whole += text;
    return whole;
}

void interpretText(benchmark::State& state, const std::string& text) {
    for (auto _ : state)
        benchmark::DoNotOptimize(interpret(text));
}

BENCHMARK_CAPTURE(interpretText, sentence, "The site has a lake partially surrounded by hills and dense forests.")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(interpretText, mosaic, "30% pine in five compact patches, 20% birch in many winding ones")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(interpretText, paragraph, paragraph)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(interpretText, longest, toTheLimit(paragraph))->Unit(benchmark::kMillisecond);

void readAndCheckBrief(benchmark::State& state) {
    const std::string json = briefToJson(interpret(paragraph).brief);
    for (auto _ : state)
        checkBrief(readBrief(json));
}

BENCHMARK(readAndCheckBrief)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace greensward
