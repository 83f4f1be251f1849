#pragma once

#include "core/scene/selection.h"
#include "ui/plan/plan_layers.h"

#include <QWidget>
#include <memory>

namespace greensward::ui {

enum class PlanTool : std::uint8_t {
    Select, ///< Click to select; drag an entrance or a spot to pin it elsewhere; drag anything else to pan.
    PaintTerrain,
    PaintAttribute,
    LockRegion, ///< Pins every cell of the lake, hill or zone that is clicked, or frees them if all are pinned.
    Erase
};

/// The illustrative plan of a design, with its own bar of tools, layers and zoom buttons. It draws on a worker and
/// keeps the last picture until the next is ready. The surround follows the widget's palette.
class PlanView : public QWidget {
    Q_OBJECT

public:
    explicit PlanView(QWidget* parent = nullptr);
    ~PlanView() override;

    /// Finished or not, or null. The camera stays unless the extent changes.
    void setDesign(DesignPtr design);
    DesignPtr design() const;
    /// The pins to show and to edit: those of the current brief, which may be ahead of the design's.
    void setPins(const Pins& pins);
    /// Emits nothing.
    void setSelection(Selection selection);
    Selection selection() const;
    void setSeason(Season season);
    void setLayers(const PlanLayers& layers);
    PlanLayers layers() const;
    /// A view that is not editable (one of two being compared) has no editing tools. Nor has a mosaic.
    void setEditable(bool editable);
    void setTool(PlanTool tool);
    PlanTool tool() const;
    /// Each also takes up its painting tool.
    void setBrush(Terrain terrain);
    void setBrush(Attribute attribute);

    /// One checkable action for each layer, for a menu.
    QList<QAction*> layerActions() const;

    void zoomIn();
    void zoomOut();
    void zoomToFit();

    QPointF toWidget(Point ground) const;
    Point toGround(QPointF position) const;
    /// True when the picture on screen is the sharp one of the current design, camera and layers, or the view is
    /// hidden.
    bool isSettled() const;

signals:
    void selectionChanged(greensward::Selection selection);
    /// What is under the pointer, in words; empty when it leaves.
    void hovered(const QString& text);
    /// Once for each gesture. `action` names it for the undo stack, such as "Paint water".
    void pinsEdited(const greensward::Pins& pins, const QString& action);
    void layersChanged();
    /// `isSettled` has become true.
    void settled();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace greensward::ui
