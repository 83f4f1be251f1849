#pragma once

#include "core/design/design.h"

#include <QWidget>

class QToolButton;

namespace greensward::ui {

class Label;
class PlanView;
class ScoreTable;

/// A pinned design beside the current one, over a table of both scores.
class CompareView : public QWidget {
    Q_OBJECT
public:
    explicit CompareView(QWidget* parent = nullptr);

    const DesignPtr& pinned() const { return pinned_; }
    /// `name` heads its side, such as "Pinned · seed 4".
    void setPinned(const DesignPtr& design, const QString& name);
    /// A raster cannot become the current design.
    void setSwappable(bool swappable);
    /// A finished design.
    void setCurrent(const DesignPtr& design, const QString& name);
    bool isSettled() const;

signals:
    void swapRequested();
    void unpinRequested();
    void hovered(const QString& text);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Side {
        Label* name;
        Label* verdict;
        PlanView* plan;
    };

    void present();

    DesignPtr pinned_;
    DesignPtr current_;
    std::array<Side, 2> sides_{};
    ScoreTable* table_;
    QToolButton* swap_;
};

} // namespace greensward::ui
