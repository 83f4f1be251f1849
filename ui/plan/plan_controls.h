#pragma once

#include "ui/plan/plan_gesture.h"

class QMenu;
class QToolButton;

namespace greensward::ui {

/// The cards of buttons that float over the top of a plan view.
class PlanControls : public QObject {
    Q_OBJECT

public:
    /// The room that the cards take at the top of the view.
    static constexpr int heightPixels = 40;

    explicit PlanControls(PlanView* view);

    /// Shows the view's state and puts the cards in their corners.
    void reflect(const PlanBrush& brush, const PlanLayers& layers, bool editable, bool hasPins);
    const QList<QAction*>& layerActions() const { return layerActions_; }

signals:
    void brushSideChosen(int cells);
    void clearPinsChosen();

private:
    QWidget* makeTools();
    QWidget* makeBrushes();
    QWidget* makeZoom();
    QMenu* makeLayerMenu();

    PlanView* view_;
    std::vector<QToolButton*> toolButtons_;
    EnumArray<Terrain, QToolButton*> terrainButtons_;
    EnumArray<Attribute, QToolButton*> attributeButtons_;
    QToolButton* sideButton_ = nullptr;
    QToolButton* clearButton_ = nullptr;
    QList<QAction*> layerActions_;
    int side_ = 1;
    QWidget* tools_;
    QWidget* brushes_;
    QWidget* zoom_;
};

} // namespace greensward::ui
