// Frame rates at 1280 x 720, with each picture read back as the window receives it. It needs a display.

#include "core/pipeline/generate.h"
#include "ui/view3d/render_thread.h"
#include "ui/view3d/viewpoints.h"

#include <QEventLoop>
#include <QGuiApplication>
#include <benchmark/benchmark.h>

namespace greensward::ui {
namespace {

constexpr QSize pictureSize{1280, 720};
constexpr int framesPerOrbit = 36;
constexpr float radiansPerFrame = glm::radians(360.0F / framesPerOrbit);

DesignPtr park() {
    static const DesignPtr design = std::make_shared<Design>(generate({ParkBrief{}}));
    return design;
}

/// A little over 200,000 trees of three species.
DesignPtr forest() {
    static const DesignPtr design = [] {
        MosaicBrief brief;
        brief.site.columns = 160;
        brief.site.rows = 105;
        brief.site.maxHeight = 150;
        brief.forest.emplace();
        for (const char* species : {"spruce", "birch", "oak"}) {
            ClassBrief& stand = brief.classes.emplace_back(ClassBrief{species});
            stand.targets[ClassIndex::Pland] = Target::exactly(33);
        }
        return std::make_shared<Design>(generate({brief}));
    }();
    return design;
}

Shot openingShot(const DesignPtr& design, Viewpoint viewpoint) {
    Shot shot{prepareScene(design, Season::Summer), {}, Daylight{}.hour, pictureSize};
    shot.camera = cameraFor(*shot.scene, viewpoint, shot.aspect());
    return shot;
}

/// A session that has drawn its shot once at each quality, as a window has by the time the user drags.
struct Bench {
    Bench(const DesignPtr& design, Viewpoint viewpoint, benchmark::State& state)
        : shot(openingShot(design, viewpoint)) {
        session.draw(shot, Quality::Draft);
        session.draw(shot, Quality::Refined);
        state.counters["models"] = static_cast<double>(design->models->size());
    }

    GlSurface surface;
    GlSession session{surface};
    Shot shot;
};

void orbit(benchmark::State& state, DesignPtr (*design)(), Viewpoint viewpoint) {
    Bench bench(design(), viewpoint, state);
    for (auto _ : state) {
        bench.shot.camera.orbit(radiansPerFrame, 0);
        benchmark::DoNotOptimize(bench.session.draw(bench.shot, Quality::Draft));
    }
    state.counters["fps"] = benchmark::Counter(static_cast<double>(state.iterations()), benchmark::Counter::kIsRate);
}

/// Through the window's drawing thread, which shrinks drafts on a slow machine. `scale` is the last one's width.
void orbitInTheWindow(benchmark::State& state, DesignPtr (*design)(), Viewpoint viewpoint) {
    Shot shot = openingShot(design(), viewpoint);
    RenderThread thread;
    QEventLoop loop;
    QObject::connect(&thread, &RenderThread::drawn, &loop, [&](const DrawnShot& picture) {
        state.counters["scale"] = static_cast<double>(picture.image.width()) / pictureSize.width();
        loop.exit(0);
    });
    QObject::connect(&thread, &RenderThread::failed, &loop, [&] { loop.exit(1); });
    const auto draw = [&] {
        shot.camera.orbit(radiansPerFrame, 0);
        thread.show(shot);
        if (loop.exec() != 0)
            throw SystemError("The 3D view failed");
    };
    thread.start();
    draw();
    for (auto _ : state)
        draw();
    state.counters["fps"] = benchmark::Counter(static_cast<double>(state.iterations()), benchmark::Counter::kIsRate);
}

/// From the camera's last move to the refined picture: a draft, the pause, and the refinement.
void stillAfterStopping(benchmark::State& state, DesignPtr (*design)(), Viewpoint viewpoint) {
    Bench bench(design(), viewpoint, state);
    for (auto _ : state) {
        bench.shot.camera.orbit(radiansPerFrame, 0);
        bench.session.draw(bench.shot, Quality::Draft);
        QThread::msleep(RenderThread::restBeforeRefining.count());
        benchmark::DoNotOptimize(bench.session.draw(bench.shot, Quality::Refined));
    }
}

void prepare(benchmark::State& state, DesignPtr (*design)()) {
    const DesignPtr made = design();
    for (auto _ : state)
        benchmark::DoNotOptimize(prepareScene(made, Season::Summer));
}

void timed(benchmark::internal::Benchmark* benchmark) {
    benchmark->Unit(benchmark::kMillisecond)->UseRealTime()->MeasureProcessCPUTime();
}

BENCHMARK_CAPTURE(orbit, park, park, Viewpoint::Aerial)->Apply(timed)->Iterations(framesPerOrbit);
BENCHMARK_CAPTURE(orbit, park_on_foot, park, Viewpoint::Eye)->Apply(timed)->Iterations(framesPerOrbit);
BENCHMARK_CAPTURE(orbit, forest, forest, Viewpoint::Aerial)->Apply(timed)->Iterations(framesPerOrbit);
BENCHMARK_CAPTURE(orbitInTheWindow, park, park, Viewpoint::Aerial)->Apply(timed)->Iterations(framesPerOrbit);
BENCHMARK_CAPTURE(orbitInTheWindow, park_on_foot, park, Viewpoint::Eye)->Apply(timed)->Iterations(framesPerOrbit);
BENCHMARK_CAPTURE(orbitInTheWindow, forest, forest, Viewpoint::Aerial)->Apply(timed)->Iterations(framesPerOrbit);
BENCHMARK_CAPTURE(stillAfterStopping, park, park, Viewpoint::Aerial)->Apply(timed)->Iterations(3);
BENCHMARK_CAPTURE(stillAfterStopping, park_on_foot, park, Viewpoint::Eye)->Apply(timed)->Iterations(3);
BENCHMARK_CAPTURE(stillAfterStopping, forest, forest, Viewpoint::Aerial)->Apply(timed)->Iterations(3);
BENCHMARK_CAPTURE(prepare, park, park)->Apply(timed)->Iterations(3);

} // namespace
} // namespace greensward::ui

int main(int argc, char** argv) {
    qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
    const QGuiApplication application(argc, argv);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
