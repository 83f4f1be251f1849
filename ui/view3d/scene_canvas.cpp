#include "ui/view3d/scene_canvas.h"

#include "ui/common/theme.h"
#include "ui/view3d/highlight.h"

#include <QPainter>

namespace greensward::ui {
namespace {

constexpr int patienceMilliseconds = 700;
constexpr int walkTickMilliseconds = 30;
constexpr float walkMetresPerSecond = 4;
constexpr float longestWalkTickSeconds = 0.25F;

} // namespace

SceneCanvas::SceneCanvas(QWidget* parent) : QWidget(parent) {
    setObjectName("sceneCanvas");
    setAccessibleName(tr("3D view"));
    setAccessibleDescription(
        tr("Arrow keys orbit, Shift and an arrow pans, plus and minus zoom, and Home shows it all."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(120, 90);
    patience_.setSingleShot(true);
    patience_.setInterval(patienceMilliseconds);
    connect(&patience_, &QTimer::timeout, this, &SceneCanvas::prepare);
    walkTimer_.setInterval(walkTickMilliseconds);
    connect(&walkTimer_, &QTimer::timeout, this, [this] {
        navigator_.walk(walkMetresPerSecond *
                        std::min(longestWalkTickSeconds, static_cast<float>(walkClock_.restart()) / 1000));
        redraw();
    });
    connect(&preparing_, &BackgroundTask::failed, this, [this](const Failure& failure) {
        unprepared_ = failure.message;
        dropPicture();
    });
    connect(&outlining_, &BackgroundTask::busyChanged, this, &SceneCanvas::announceIfSettled, Qt::QueuedConnection);
}

void SceneCanvas::startRenderer() {
    renderer_ = std::make_unique<RenderThread>();
    connect(renderer_.get(), &RenderThread::drawn, this, &SceneCanvas::receive);
    connect(renderer_.get(), &RenderThread::failed, this, [this](const QString& reason) {
        unavailable_ = reason;
        dropPicture();
    });
    connect(renderer_.get(), &RenderThread::saveProgressed, this, [this](const QString& file, double fraction) {
        emit message(tr("Drawing %1: %2%").arg(file, QString::number(qRound(100 * fraction))));
    });
    connect(renderer_.get(), &RenderThread::saveEnded, this, [this](const QString& file, const QString& failure) {
        emit message(failure.isEmpty() ? tr("Saved the 3D view as %1").arg(file)
                                       : tr("The 3D view was not saved. %1").arg(failure));
    });
    renderer_->start();
}

void SceneCanvas::setDesign(DesignPtr design) {
    if (design == design_)
        return;
    selection_ = design && design_ ? carriedOver(selection_, *design_, *design) : Selection{};
    hovering_ = {};
    design_ = std::move(design);
    unprepared_.clear();
    if (!design_)
        dropPicture();
    // The finished design usually follows at once, and a bare one in between would only flash.
    if (design_ && hasPicture() && (design_->isPark() ? !design_->models : !design_->classes))
        patience_.start();
    else {
        patience_.stop();
        prepare();
    }
    describeSelection();
}

void SceneCanvas::setDaylight(Daylight daylight) {
    if (std::exchange(daylight_, daylight).season != daylight.season)
        prepare();
    redraw();
}

void SceneCanvas::setSelection(Selection selection) {
    if (std::exchange(selection_, selection) != selection)
        describeSelection();
}

void SceneCanvas::showViewpoint(Viewpoint viewpoint) {
    setWalking(false);
    navigator_.showViewpoint(viewpoint);
    redraw();
}

void SceneCanvas::setWalking(bool walking) {
    if (walking == walkTimer_.isActive())
        return;
    walkClock_.start();
    walking ? walkTimer_.start() : walkTimer_.stop();
    emit walkingChanged(walking);
    announceIfSettled();
}

void SceneCanvas::savePicture(QSize size, const QString& file) {
    if (!hasPicture())
        return;
    // A preset view is fitted to the picture's own shape.
    Navigator framing = navigator_;
    Shot shot = currentShot();
    shot.size = size;
    framing.setAspect(shot.aspect());
    shot.camera = framing.camera();
    emit message(tr("Drawing %1").arg(file));
    renderer_->save(shot, file);
}

bool SceneCanvas::isSettled() const {
    if (!design_ || !isVisible() || !unavailable_.isEmpty() || !unprepared_.isEmpty())
        return true;
    const ScenePtr& scene = navigator_.scene();
    return scene && scene->design == design_ && scene->season == daylight_.season && !outlining_.busy() &&
           !walkTimer_.isActive() && picture_.quality == Quality::Refined && picture_.shot == currentShot();
}

void SceneCanvas::announceIfSettled() {
    if (isSettled())
        emit settled();
}

void SceneCanvas::prepare() {
    // Work in hand is finished first, so that the picture keeps up with a slider that never rests.
    if (!design_ || !isVisible() || !unavailable_.isEmpty() || preparing_.busy() || patience_.isActive())
        return;
    const ScenePtr& shown = navigator_.scene();
    if (shown && shown->design == design_ && shown->season == daylight_.season)
        return;
    preparing_.run([design = design_, season = daylight_.season,
                    shown](const Job& job) { return prepareScene(design, season, shown, job); },
                   [this](ScenePtr scene) {
                       navigator_.setScene(std::move(scene));
                       redraw();
                       QTimer::singleShot(0, this, &SceneCanvas::prepare);
                   });
}

Shot SceneCanvas::currentShot() const {
    return {navigator_.scene(), navigator_.camera(), daylight_.hour, (size() * devicePixelRatioF()).expandedTo({1, 1}),
            theme().dark};
}

void SceneCanvas::redraw() {
    if (!renderer_ || !navigator_.scene() || !isVisible() || currentShot() == requested_)
        return;
    requested_ = currentShot();
    renderer_->show(requested_);
}

void SceneCanvas::receive(const DrawnShot& picture) {
    if (!navigator_.scene())
        return;
    if (std::exchange(picture_, picture).image.isNull())
        emit availabilityChanged();
    update();
    announceIfSettled();
}

void SceneCanvas::dropPicture() {
    setWalking(false);
    preparing_.cancel();
    navigator_.setScene({});
    picture_ = {};
    requested_ = {};
    update();
    emit availabilityChanged();
    announceIfSettled();
}

void SceneCanvas::describeSelection() {
    highlight_.clear();
    outlining_.cancel();
    update();
    if (design_ && !selection_.empty() && isVisible())
        outlining_.run([design = design_,
                        selection = selection_](const Job& job) { return describe(*design, selection, job).outline; },
                       [this](std::vector<Polygon> outline) {
                           highlight_ = std::move(outline);
                           update();
                       });
}

void SceneCanvas::paintEvent(QPaintEvent*) {
    // A new theme or screen shows itself only by a repaint.
    redraw();
    QPainter painter(this);
    if (hasPicture()) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(rect(), picture_.image);
        if (picture_.shot.scene->design == design_)
            paintHighlight(painter, size(), picture_.shot, highlight_);
        return;
    }
    QString words = design_ ? tr("Building the model…") : QString();
    if (!unavailable_.isEmpty())
        words = tr("3D is off.\n\n%1\nThe plan, the score and the other exports work without it.").arg(unavailable_);
    else if (!unprepared_.isEmpty())
        words = tr("This design cannot be shown in 3D.\n\n%1").arg(unprepared_);
    painter.fillRect(rect(), theme().canvas);
    painter.setPen(theme().muted);
    painter.drawText(rect().marginsRemoved(QMargins() + 2 * panelMargin), Qt::AlignCenter | Qt::TextWordWrap, words);
}

void SceneCanvas::showEvent(QShowEvent*) {
    if (!renderer_)
        startRenderer();
    prepare();
    describeSelection();
    redraw();
}

void SceneCanvas::hideEvent(QHideEvent*) {
    setWalking(false);
    requested_ = {};
    if (renderer_)
        renderer_->show({});
}

void SceneCanvas::resizeEvent(QResizeEvent*) {
    navigator_.setAspect(currentShot().aspect());
    redraw();
}

} // namespace greensward::ui
