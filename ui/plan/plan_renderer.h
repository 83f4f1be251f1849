#pragma once

#include "core/scene/selection.h"
#include "ui/common/background_task.h"
#include "ui/plan/plan_key.h"

#include <QElapsedTimer>
#include <QImage>

namespace greensward::ui {

/// Everything that decides what a view shows.
struct PlanShot {
    DesignPtr design;
    PlanLook look;
    PlanCamera camera;
    double density = 1;
    Selection selection;

    bool operator==(const PlanShot&) const = default;
};

/// Draws shots on a worker. Until the wanted one is ready it stands in the nearest pictures that it has, moved and
/// stretched to the wanted camera, so that a frame costs the GUI thread no more than two copies of an image.
class PlanRenderer : public QObject {
    Q_OBJECT

public:
    PlanRenderer();
    ~PlanRenderer() override;

    /// A picture under way is finished first, or a drag that never rests would never show anything.
    void want(const PlanShot& shot);
    bool has(const PlanShot& shot) const { return sharp_.shot == shot; }
    void paint(QPainter& painter, const PlanShot& shot) const;
    const Legend& legend() const { return sharp_.legend; }
    /// Why the last picture could not be drawn; empty when it was.
    const QString& failure() const { return failure_; }

signals:
    void pictureReady();

private:
    struct Picture {
        PlanShot shot;
        QImage image;
        Legend legend;
    };
    class Studio;

    void startNext();
    void start(const PlanShot& shot, bool overview);
    void accept(Picture picture, bool overview);

    PlanShot wanted_;
    PlanShot running_;
    bool runningOverview_ = false;
    QElapsedTimer runningFor_;
    Picture sharp_;
    Picture overview_; ///< Of the whole design, for what `sharp_` does not reach.
    QString failure_;
    std::unique_ptr<Studio> studio_;
    BackgroundTask task_;
};

} // namespace greensward::ui
