#pragma once

#include "core/design/design.h"
#include "ui/common/background_task.h"

#include <QTimer>
#include <QWidget>

class QToolButton;

namespace greensward::ui {

class DesignTile;

/// The same brief with other seeds, as a row of small plans. It works only while it is shown and the main design is
/// at rest.
class AlternativesStrip : public QWidget {
    Q_OBJECT
public:
    explicit AlternativesStrip(QWidget* parent = nullptr);

    /// The finished design to vary. Null, while the main design is being made or has failed, stops the work at once.
    void setDesign(const DesignPtr& design);
    /// True when nothing more will be filled in.
    bool isSettled() const { return !delay_.isActive() && !task_.busy(); }

signals:
    void chosen(const greensward::DesignPtr& design);
    void pinned(const greensward::DesignPtr& design);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Place {
        DesignTile* tile = nullptr;
        QToolButton* pin = nullptr;
        std::uint64_t seed = 0;
        DesignPtr design;
        bool filled = false;
    };

    void addPlace();
    void deal(std::uint64_t firstSeed);
    void fillNext();
    void present();

    DesignPtr design_;
    /// The brief, but for its seed, that the places are of.
    std::optional<Brief> family_;
    /// The user asked for alternatives of a design too large to get them unasked.
    bool insisted_ = false;
    std::vector<Place> places_;
    std::size_t shownPlaces_ = 0;
    std::size_t filling_ = 0;
    QWidget* row_;
    QToolButton* more_;
    QTimer delay_;
    BackgroundTask task_;
};

} // namespace greensward::ui
