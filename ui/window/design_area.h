#pragma once

#include "core/scene/selection.h"
#include "ui/document/document.h"

#include <QWidget>

class QSplitter;
class QStackedWidget;

namespace greensward::ui {

class AlternativesStrip;
class Banner;
class CompareView;
class PlanView;
class SceneView;

enum class ViewMode : std::uint8_t { Plan, Scene, Both, Compare };
constexpr auto enumNames(ViewMode) {
    return names("plan", "3d", "both", "compare");
}

/// The middle of the window: the document's design in plan, in 3D or beside a pinned one, over its alternatives.
/// It holds the selection that the views and the score share.
class DesignArea : public QWidget {
    Q_OBJECT
public:
    explicit DesignArea(Document& document, QWidget* parent = nullptr);

    ViewMode mode() const { return mode_; }
    /// `Compare` pins the current design when none is pinned.
    void setMode(ViewMode mode);
    /// Pins a design and shows it beside the current one.
    void compareWith(const DesignPtr& design);
    void setAlternativesShown(bool shown);
    void select(Selection selection);

    Banner& banner() const { return *banner_; }
    PlanView& plan() const { return *plan_; }
    SceneView& scene() const { return *scene_; }
    /// True when every view that is shown has its final picture.
    bool isSettled() const;

signals:
    void modeChanged(greensward::ui::ViewMode mode);
    void selectionChanged(greensward::Selection selection);
    void hovered(const QString& text);

private:
    void connectViews();
    void followShown();
    void followDesign();
    void followState();
    void unpin();

    Document& document_;
    DesignPtr shown_;
    Selection selection_;
    ViewMode mode_ = ViewMode::Plan;
    /// The mode to go back to after comparing.
    ViewMode lastSingleMode_ = ViewMode::Plan;
    bool alternativesWanted_ = true;
    Banner* banner_;
    QStackedWidget* pages_;
    QSplitter* views_;
    PlanView* plan_;
    SceneView* scene_;
    CompareView* compare_;
    AlternativesStrip* alternatives_;
};

} // namespace greensward::ui
