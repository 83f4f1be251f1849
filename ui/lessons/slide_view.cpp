#include "ui/lessons/slide_view.h"

#include "ui/common/convert.h"
#include "ui/common/theme.h"
#include "ui/lessons/slide_painter.h"

#include <QKeyEvent>
#include <QPainter>

namespace greensward::ui {

SlideView::SlideView(QWidget* parent) : QWidget(parent) {
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(slideSize * 0.35);
    setAccessibleName(tr("Lesson figure"));
    setToolTip(tr("Double-click a map, or choose it with the arrow keys and press Enter, to open it as a design"));
}

void SlideView::setSlide(SlidePtr slide) {
    slide_ = std::move(slide);
    picture_ = {};
    if (!slide_ || selected_ >= slide_->maps.size())
        selected_.reset();
    setAccessibleDescription(slide_ ? toQString(slide_->title + ". " + slide_->explanation + " " + slide_->remark)
                                    : QString());
    update();
}

QRect SlideView::sheet() const {
    const QRect room = rect().adjusted(panelMargin, panelMargin, -panelMargin, -panelMargin);
    QRect fitted({0, 0}, slideSize.scaled(room.size(), Qt::KeepAspectRatio));
    fitted.moveCenter(room.center());
    return fitted;
}

QRectF SlideView::inWidget(const QRectF& onSlide) const {
    const double scale = static_cast<double>(sheet().width()) / slideSize.width();
    return {sheet().topLeft() + onSlide.topLeft() * scale, onSlide.size() * scale};
}

QRectF SlideView::placeOf(std::size_t map) const {
    QRectF place;
    for (const PlacedMap& placed : slide_ ? layOutSlide(*slide_).maps : std::vector<PlacedMap>())
        place = placed.index == map ? inWidget(placed.picture) : place;
    return place;
}

std::optional<std::size_t> SlideView::mapAt(QPointF position) const {
    for (const PlacedMap& placed : slide_ ? layOutSlide(*slide_).maps : std::vector<PlacedMap>())
        if (inWidget(placed.picture).contains(position))
            return placed.index;
    return std::nullopt;
}

void SlideView::paintEvent(QPaintEvent*) {
    const QSize pixels = sheet().size() * devicePixelRatioF();
    if (picture_.size() != pixels) {
        picture_ = QPixmap(pixels);
        picture_.fill(Qt::white);
        QPainter painter(&picture_);
        const double scale = static_cast<double>(pixels.width()) / slideSize.width();
        painter.scale(scale, scale);
        if (slide_)
            paintSlide(painter, *slide_);
    }
    QPainter painter(this);
    painter.fillRect(rect(), theme().canvas);
    painter.drawPixmap(sheet(), picture_);
    painter.setPen(hasFocus() && !selected_ ? theme().accent : theme().line);
    painter.drawRect(sheet().adjusted(-1, -1, 0, 0));
    if (selected_ && hasFocus()) {
        painter.setPen(QPen(theme().accent, 2));
        painter.drawRect(placeOf(*selected_).adjusted(-2, -2, 2, 2));
    }
}

void SlideView::select(std::size_t map) {
    selected_ = map;
    update();
    emit mapSelected(map);
}

void SlideView::mousePressEvent(QMouseEvent* event) {
    if (const auto map = mapAt(event->position()))
        select(*map);
}

void SlideView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const auto map = mapAt(event->position()))
        emit mapActivated(*map);
}

void SlideView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (!slide_ || slide_->maps.empty())
        return QWidget::keyPressEvent(event);
    if (selected_ && (key == Qt::Key_Return || key == Qt::Key_Enter))
        return emit mapActivated(*selected_);
    const int step = key == Qt::Key_Left    ? -1
                     : key == Qt::Key_Right ? 1
                     : key == Qt::Key_Up    ? -slide_->columns
                     : key == Qt::Key_Down  ? slide_->columns
                                            : 0;
    if (step == 0)
        return QWidget::keyPressEvent(event);
    const auto from = selected_ ? selected_ : slide_->focus;
    const int next = from ? static_cast<int>(*from) + step : 0;
    if (next >= 0 && next < std::ssize(slide_->maps))
        select(next);
}

} // namespace greensward::ui
