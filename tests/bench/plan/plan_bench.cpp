#include "core/base/stopwatch.h"
#include "core/pipeline/generate.h"
#include "ui/plan/plan_image.h"
#include "ui/plan/plan_view.h"

#include <QApplication>
#include <QKeyEvent>
#include <QWheelEvent>
#include <algorithm>
#include <benchmark/benchmark.h>

namespace greensward::ui {
namespace {

constexpr QSize viewSize{1280, 720};

DesignPtr defaultPark() {
    return std::make_shared<Design>(generate({ParkBrief{}}));
}

/// 10,000 by 10,000 cells.
DesignPtr largestMosaic() {
    constexpr int side = 10'000;
    MosaicBrief brief;
    brief.site.columns = brief.site.rows = side;
    auto map = std::make_shared<ClassMap>(ClassMap{Grid<std::int16_t>(side, side)});
    for (int index = 0; index < 4; ++index)
        map->classes.push_back({"class", classColour(index)});
    for (int row = 0; row < side; ++row)
        for (int column = 0; column < side; ++column)
            map->cells(column, row) = static_cast<std::int16_t>((column / 310 + row / 170) % 4);
    return std::make_shared<Design>(
        Design{.brief = brief, .site = std::make_shared<Site>(plainSite(brief.site)), .classes = map});
}

void settle(const PlanView& view) {
    QApplication::processEvents();
    while (!view.isSettled())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

/// Ten frames in, ten panning, ten out and ten panning back.
void moveCamera(PlanView& view, int frame) {
    const int phase = frame / 10 % 4;
    const QPointF pointer(500, 300);
    QWheelEvent wheel(pointer, pointer, {}, {0, phase == 0 ? 90 : -90}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
    QKeyEvent key(QEvent::KeyPress, phase == 1 ? Qt::Key_Right : Qt::Key_Left, {});
    QApplication::sendEvent(&view, phase % 2 == 0 ? static_cast<QEvent*>(&wheel) : &key);
}

/// A frame is all that the GUI thread does for one step of the camera, while the worker redraws beside it.
void panAndZoom(benchmark::State& state, DesignPtr (*make)()) {
    PlanView view;
    view.resize(viewSize);
    view.setDesign(make());
    view.show();
    settle(view);
    int frame = 0;
    double longest = 0;
    for ([[maybe_unused]] const auto turn : state) {
        const Stopwatch watch;
        moveCamera(view, frame++);
        view.repaint();
        QApplication::processEvents();
        longest = std::max(longest, watch.milliseconds());
    }
    const Stopwatch resting;
    settle(view);
    state.counters["sharp_after_ms"] = resting.milliseconds();
    state.counters["longest_frame_ms"] = longest;
    state.counters["frames"] = benchmark::Counter(frame, benchmark::Counter::kIsRate);
}
BENCHMARK_CAPTURE(panAndZoom, park, defaultPark)->Iterations(400)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(panAndZoom, largest_mosaic, largestMosaic)
    ->Iterations(400)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

void drawAParkFromNothing(benchmark::State& state) {
    const DesignPtr park = defaultPark();
    for ([[maybe_unused]] const auto turn : state)
        benchmark::DoNotOptimize(planImage(*park, viewSize));
}
BENCHMARK(drawAParkFromNothing)->MeasureProcessCPUTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace greensward::ui

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
