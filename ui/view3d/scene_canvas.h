#pragma once

#include "core/scene/selection.h"
#include "ui/common/background_task.h"
#include "ui/view3d/navigator.h"
#include "ui/view3d/render_thread.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

namespace greensward::ui {

/// The picture of `SceneView`, kept in step with its design. scene_canvas_input.cpp reads the pointer and the keys.
class SceneCanvas : public QWidget {
    Q_OBJECT

public:
    explicit SceneCanvas(QWidget* parent = nullptr);

    void setDesign(DesignPtr design);
    void setDaylight(Daylight daylight);
    void setSelection(Selection selection);
    void showViewpoint(Viewpoint viewpoint);
    void setWalking(bool walking);
    /// Returns at once; `message` tells how it went.
    void savePicture(QSize size, const QString& file);

    Daylight daylight() const { return daylight_; }
    const Camera& camera() const { return navigator_.camera(); }
    QString unavailableReason() const { return unavailable_; }
    bool hasPicture() const { return !picture_.image.isNull(); }
    bool isSettled() const;

signals:
    void selectionChanged(greensward::Selection selection);
    void hovered(const QString& text);
    void message(const QString& text);
    void walkingChanged(bool walking);
    /// `hasPicture` has changed.
    void availabilityChanged();
    void settled();

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void startRenderer();
    void prepare();
    void redraw();
    void receive(const DrawnShot& picture);
    void dropPicture();
    void describeSelection();
    void announceIfSettled();
    void hover(QPointF position);
    Shot currentShot() const;
    glm::vec2 placeOf(QPointF position) const;
    Selection selectionAt(QPointF position) const;

    DesignPtr design_;
    Daylight daylight_;
    Navigator navigator_;
    Shot requested_;
    DrawnShot picture_;
    QString unavailable_;
    QString unprepared_; ///< Why the present design could not be made ready.
    Selection selection_;
    Selection hovering_;
    std::vector<Polygon> highlight_;
    QPointF pressedAt_;
    QPointF draggedTo_;
    bool dragged_ = false;
    QTimer patience_; ///< Runs while an unfinished design is held back.
    QTimer walkTimer_;
    QElapsedTimer walkClock_;
    std::unique_ptr<RenderThread> renderer_;
    BackgroundTask preparing_;
    BackgroundTask outlining_;
    BackgroundTask naming_;
};

} // namespace greensward::ui
