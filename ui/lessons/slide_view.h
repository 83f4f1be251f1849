#pragma once

#include "core/lessons/slide.h"

#include <QPixmap>
#include <QWidget>
#include <memory>

namespace greensward::ui {

using SlidePtr = std::shared_ptr<const Slide>;

/// Shows a slide as large as it fits. Its maps can be chosen with the pointer or the arrow keys.
class SlideView : public QWidget {
    Q_OBJECT

public:
    explicit SlideView(QWidget* parent = nullptr);

    /// Null shows a blank slide.
    void setSlide(SlidePtr slide);
    const SlidePtr& slide() const { return slide_; }
    /// Where a map is, in the widget; the last place when it is shown twice.
    QRectF placeOf(std::size_t map) const;

signals:
    void mapSelected(std::size_t map);
    /// By a double click or Enter.
    void mapActivated(std::size_t map);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRect sheet() const;
    QRectF inWidget(const QRectF& onSlide) const;
    std::optional<std::size_t> mapAt(QPointF position) const;
    void select(std::size_t map);

    SlidePtr slide_;
    QPixmap picture_;
    std::optional<std::size_t> selected_;
};

} // namespace greensward::ui
