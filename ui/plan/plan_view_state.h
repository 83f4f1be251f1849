#pragma once

#include "ui/plan/plan_controls.h"
#include "ui/plan/plan_renderer.h"

namespace greensward::ui {

/// What a `PlanView` holds, shared by the file that draws it and the file that reads the mouse and the keyboard.
struct PlanView::State {
    explicit State(PlanView& owner) : view(owner), controls(new PlanControls(&owner)) {}

    bool canEdit() const { return editable && shot.design && shot.design->isPark(); }
    /// Needs a design.
    KeyLayout layout() const;
    PlanCamera fittedCamera() const;
    /// Asks for the picture of the current state.
    void refresh();
    void reflectControls();
    /// Keeps the scale within its limits and some of the site in view.
    void moveCamera(PlanCamera camera);
    void zoomBy(double factor, QPointF about);
    void panBy(QPointF pixels);

    /// The entrance or spot that a press here would drag.
    Selection markerAt(QPointF position) const;
    void pointAt(std::optional<QPointF> position);
    void showReadOut(const QString& text);
    void selectAt(QPointF position);
    void choose(Selection selection);
    void commit(const PinEdit& edit);
    bool handleArrow(QPointF direction, Qt::KeyboardModifiers modifiers);
    bool handleCommand(int key);

    PlanView& view;
    PlanControls* controls;
    PlanShot shot;
    bool fitted = true; ///< The camera follows the widget's size.
    bool editable = true;
    Pins pins;
    PlanBrush brush;

    std::optional<QPointF> pointer;
    bool pointerByKeyboard = false;
    Selection hovered;
    QString readOut;
    /// Where the button went down, for as long as it is held.
    std::optional<QPointF> press;
    bool dragging = false;
    std::optional<PlanGesture> gesture;

    PlanRenderer renderer;
    BackgroundTask describer;
};

} // namespace greensward::ui
