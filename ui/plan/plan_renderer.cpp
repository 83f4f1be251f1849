#include "ui/plan/plan_renderer.h"

#include "ui/plan/plan_colours.h"
#include "ui/plan/plan_painter.h"

#include <algorithm>

namespace greensward::ui {
namespace {

/// A picture of an outdated design is given up once it has taken this long.
constexpr int patienceMilliseconds = 700;
constexpr QColor highlightColour{0xe8, 0x59, 0x0c};
constexpr int mostHaloedCorners = 40'000;

bool showsAll(const PlanShot& shot) {
    const Box visible = shot.camera.visible();
    return visible.contains(Point(0)) && visible.contains(shot.design->frame().extent());
}

bool sameScene(const PlanShot& a, const PlanShot& b) {
    return a.design == b.design && a.look == b.look;
}

void paintHighlight(QPainter& painter, const PlanCamera& camera, const QPainterPath& outline) {
    const OnGround onGround(painter, camera);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto stroke = [&](const QColor& colour, double pixels) {
        painter.strokePath(outline, QPen(colour, pixels / camera.scale, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    };
    if (outline.elementCount() > mostHaloedCorners) {
        stroke(Qt::black, 0.99 / painter.device()->devicePixelRatioF());
        return;
    }
    painter.fillPath(outline, faded(Qt::white, 0.2));
    stroke(faded(Qt::white, 0.85), 4.5);
    stroke(highlightColour, 2);
}

} // namespace

/// The worker's own state.
class PlanRenderer::Studio {
public:
    Picture draw(const PlanShot& shot, const Progress& progress) {
        PlanShot bare = shot;
        bare.selection = {};
        if (bare != plain_.shot)
            plain_ = {bare, imageOf(bare, progress),
                      sameScene(bare, plain_.shot) ? plain_.legend : legendOf(*shot.design, shot.look)};
        Picture picture{shot, plain_.image, plain_.legend};
        if (shot.selection.empty())
            return picture;
        if (shot.design != outlined_.design || shot.selection != outlined_.selection) {
            outline_ = pathOf(describe(*shot.design, shot.selection, progress).outline);
            outlined_ = shot;
        }
        QPainter painter(&picture.image);
        paintHighlight(painter, shot.camera, outline_);
        painter.end();
        return picture;
    }

private:
    QImage imageOf(const PlanShot& shot, const Progress& progress) {
        QImage image((shot.camera.size * shot.density).toSize(), QImage::Format_RGB32);
        if (image.isNull())
            throw SystemError("There is no memory for the plan's picture");
        image.setDevicePixelRatio(shot.density);
        image.fill(surroundColour(shot.look.dark));
        QPainter painter(&image);
        painter_.paint({painter, shot.camera, shot.look, shot.density, false, progress}, *shot.design);
        painter.end();
        return image;
    }

    PlanPainter painter_;
    Picture plain_;
    PlanShot outlined_;
    QPainterPath outline_;
};

PlanRenderer::PlanRenderer() : studio_(std::make_unique<Studio>()) {
    connect(&task_, &BackgroundTask::failed, this, [this](const Failure& failure) {
        accept({running_, {}, {}}, runningOverview_);
        failure_ = failure.message;
    });
}

PlanRenderer::~PlanRenderer() = default;

void PlanRenderer::want(const PlanShot& shot) {
    wanted_ = shot;
    if (!shot.design) {
        task_.cancel();
        running_ = {};
        sharp_ = {shot, {}, {}};
        overview_ = {};
        return;
    }
    const bool outdated =
        running_.design != shot.design && running_.design && runningFor_.elapsed() > patienceMilliseconds;
    if (!running_.design || outdated || (runningOverview_ && !sameScene(running_, shot)))
        startNext();
}

void PlanRenderer::startNext() {
    if (!wanted_.design || wanted_.camera.size.isEmpty())
        return;
    if (!has(wanted_)) {
        start(wanted_, false);
    } else if (!sameScene(overview_.shot, wanted_)) {
        PlanShot whole{wanted_.design, wanted_.look};
        const QRectF area({0, 0}, wanted_.camera.size);
        whole.camera = PlanCamera::fitting(whole.design->frame().extent(), area.adjusted(8, 8, -8, -8), area.size());
        start(whole, true);
    }
}

void PlanRenderer::start(const PlanShot& shot, bool overview) {
    running_ = shot;
    runningOverview_ = overview;
    runningFor_.start();
    task_.run([studio = studio_.get(), shot](const Job& job) { return studio->draw(shot, job); },
              [this, overview](Picture picture) { accept(std::move(picture), overview); });
}

void PlanRenderer::accept(Picture picture, bool overview) {
    running_ = {};
    failure_.clear();
    if (overview || showsAll(picture.shot))
        overview_ = picture;
    if (!overview)
        sharp_ = std::move(picture);
    startNext();
    if (!overview)
        emit pictureReady();
}

void PlanRenderer::paint(QPainter& painter, const PlanShot& shot) const {
    const QRectF view({0, 0}, shot.camera.size);
    const auto placeOf = [&](const Picture& picture) { return shot.camera.toPicture(picture.shot.camera.visible()); };
    const auto draw = [&](const Picture& picture) {
        if (picture.image.isNull())
            return;
        if (picture.shot.camera == shot.camera)
            painter.drawImage(QPointF(), picture.image);
        else
            painter.drawImage(placeOf(picture), picture.image);
    };
    if (sharp_.image.isNull() || sharp_.shot.camera != shot.camera) {
        painter.fillRect(view, surroundColour(shot.look.dark));
        if (!sharp_.image.isNull() && !showsAll(sharp_.shot) && !placeOf(sharp_).contains(view))
            draw(overview_);
    }
    draw(sharp_);
}

} // namespace greensward::ui
