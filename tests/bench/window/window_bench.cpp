#include "core/base/stopwatch.h"
#include "tests/support/files.h"
#include "tests/ui/driver/window_driver.h"
#include "ui/common/theme.h"

#include <QApplication>
#include <QEventLoop>
#include <benchmark/benchmark.h>
#include <ctime>

namespace greensward::ui {
namespace {

double cpuMilliseconds(clockid_t clock) {
    timespec now{};
    clock_gettime(clock, &now);
    return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
}

void runFor(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

/// A timer that asks to run every millisecond. The longest gap between two ticks is the longest that a click or a
/// key could have waited. The processor time in that gap leaves out what other programs took.
class StallMeter {
public:
    StallMeter() {
        timer_.setTimerType(Qt::PreciseTimer);
        timer_.callOnTimeout([this] {
            const double cpu = cpuMilliseconds(CLOCK_THREAD_CPUTIME_ID);
            longest = std::max(longest, wall_.lap());
            longestCpu = std::max(longestCpu, cpu - std::exchange(lastCpu_, cpu));
        });
        timer_.start(1);
    }

    double longest = 0;
    double longestCpu = 0;

private:
    Stopwatch wall_;
    double lastCpu_ = cpuMilliseconds(CLOCK_THREAD_CPUTIME_ID);
    QTimer timer_;
};

/// Three seconds there and back at 60 pointer moves a second, and on until the charts and alternatives are drawn.
void dragASlider(benchmark::State& state, const char* brief, const char* key, double from, double to, ViewMode mode) {
    constexpr int moves = 180;
    constexpr int moveMilliseconds = 16;
    std::vector<double> stops;
    for (int i = 1; i <= moves; ++i)
        stops.push_back(from + (to - from) * (1 - std::abs(1.7 * i / moves - 1)));
    WindowDriver driver;
    driver.load(brief);
    driver.window.area().setMode(mode);
    driver.slider(key);
    driver.settle();
    for ([[maybe_unused]] auto each : state) {
        int designs = 0;
        StallMeter meter;
        const QObject scope;
        QObject::connect(&driver.document(), &Document::shownChanged, &scope, [&] { ++designs; });
        driver.drag(key, from, stops, [] { runFor(moveMilliseconds); });
        state.counters["designs_shown"] = designs;
        while (!driver.window.isSettled())
            runFor(50);
        state.counters["longest_stall_ms"] = meter.longest;
        state.counters["longest_stall_cpu_ms"] = meter.longestCpu;
    }
}

constexpr auto park = R"({"kind":"park","terrain":{"water":{"count":2,"share":20},"hill":{"count":3}}})";
constexpr auto forest = R"({"kind":"mosaic","forest":{},"classes":[
    {"name":"spruce","PLAND":15.8,"NP":8,"MSI":1.51},{"name":"birch","PLAND":27.6,"NP":7,"MSI":1.74},
    {"name":"pine","PLAND":26.7,"NP":7,"MSI":2.2},{"name":"larch","PLAND":24.4,"NP":8,"MSI":1.56}]})";

BENCHMARK_CAPTURE(dragASlider, park_plan, park, "terrain.water.share", 20, 45, ViewMode::Plan)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(dragASlider, park_both, park, "terrain.water.share", 20, 45, ViewMode::Both)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(dragASlider, forest_plan, forest, "classes.0.MSI", 1.51, 2.6, ViewMode::Plan)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);

/// The processor time of all threads over two seconds in which nothing happens.
void idleWindow(benchmark::State& state) {
    WindowDriver driver;
    driver.load(park);
    driver.window.area().setMode(ViewMode::Both);
    driver.settle();
    runFor(500);
    for ([[maybe_unused]] auto each : state) {
        const double before = cpuMilliseconds(CLOCK_PROCESS_CPUTIME_ID);
        runFor(2000);
        state.counters["cpu_ms"] = cpuMilliseconds(CLOCK_PROCESS_CPUTIME_ID) - before;
    }
}
BENCHMARK(idleWindow)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace greensward::ui

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const greensward::testing_files::TemporaryFolder home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().c_str());
    const QApplication application(argc, argv);
    greensward::ui::applyTheme(greensward::ui::Appearance::Light);
    benchmark::RunSpecifiedBenchmarks();
}
