#pragma once

#include "ui/common/slider_spec.h"

#include <QWidget>

namespace greensward::ui {

/// What a slider shows.
struct SliderState {
    std::optional<Target> target;
    std::optional<Target> achieved;
    std::optional<Target> attainable;
    bool met = true;
    bool faulty = false;

    bool operator==(const SliderState&) const = default;
};

/// The track and handles of a `TargetSlider`. It proposes targets, and shows only what it is given.
class SliderTrack : public QWidget {
    Q_OBJECT
public:
    explicit SliderTrack(QWidget* parent = nullptr);

    void present(const SliderSpec& spec, const SliderState& state);
    /// The target, or where the handle rests while there is none.
    Target handles() const;
    QPoint pointOf(double value) const;
    /// The value in words, for screen readers.
    QString spoken() const;
    QSize sizeHint() const override;

signals:
    void proposed(std::optional<greensward::Target> target);
    void dragStarted();
    void dragFinished();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    enum class Handle : std::uint8_t { Low, High, Both };

    double xOf(double value) const;
    double activeValue() const;
    void moveHandle(double value);
    void setDragging(bool dragging);
    void paintRail(QPainter& painter) const;
    void paintHandle(QPainter& painter, double value, bool active) const;
    void paintAchieved(QPainter& painter) const;

    SliderSpec spec_;
    SliderState state_;
    Handle active_ = Handle::Low;
    bool dragging_ = false;
    /// Where the handles stood as the drag began, so that one that was pushed comes back.
    Target beforeDrag_;
    /// Pixels from the pointer to the centre of the handle that it took.
    double grip_ = 0;
    int wheelRemainder_ = 0;
};

} // namespace greensward::ui
