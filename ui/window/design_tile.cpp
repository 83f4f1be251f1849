#include "ui/window/design_tile.h"

#include "ui/common/icons.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace greensward::ui {
namespace {

constexpr int frame = 4;
constexpr int lineHeight = 18;
constexpr int markSide = 12;

} // namespace

DesignTile::DesignTile(QSize pictureSize, int captionLines, QWidget* parent)
    : QAbstractButton(parent), pictureSize_(pictureSize) {
    setFixedSize(pictureSize + QSize(2 * frame, 2 * frame + captionLines * lineHeight + captionLines * captionLines));
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
}

QSize DesignTile::picturePixels() const {
    return pictureSize_ * devicePixelRatio();
}

void DesignTile::setPicture(const QImage& picture) {
    picture_ = picture;
    update();
}

void DesignTile::setCaption(const QString& caption, const QString& detail) {
    caption_ = caption;
    detail_ = detail;
    setAccessibleName(caption);
    update();
}

void DesignTile::setMissed(bool missed) {
    missed_ = missed;
    update();
}

void DesignTile::setCurrent(bool current) {
    current_ = current;
    update();
}

void DesignTile::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else
        QAbstractButton::keyPressEvent(event);
}

void DesignTile::paintEvent(QPaintEvent*) {
    const Theme& colours = theme();
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    const bool lit = hasFocus() || (underMouse() && isEnabled());
    painter.setPen(current_ || lit ? QPen(colours.accent, current_ ? 1.6 : 1) : QPen(colours.line));
    painter.setBrush(hasFocus() ? colours.wash(colours.accent) : colours.field);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.8, 0.8, -0.8, -0.8), cornerRadius + 1, cornerRadius + 1);

    const QRect place(QPoint(frame, frame), pictureSize_);
    if (picture_.isNull()) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours.canvas);
        painter.drawRoundedRect(place, 3, 3);
    } else {
        painter.setOpacity(isEnabled() ? 1 : 0.35);
        painter.drawImage(place, picture_);
        painter.setOpacity(1);
    }

    const bool large = !detail_.isEmpty();
    QRect line(2 * frame, place.bottom() + (large ? frame : 2), width() - 4 * frame - reserved_, lineHeight);
    if (missed_ && isEnabled()) {
        ui::icon("missed", colours.missed)
            .paint(&painter, line.right() - markSide + 2, line.center().y() - markSide / 2 + 1, markSide, markSide);
        line.setRight(line.right() - markSide);
    }
    const auto write = [&](const QString& text, bool strong) {
        painter.setFont(fontFor(strong ? TextRole::Strong : TextRole::Muted));
        painter.setPen(strong ? colours.text : colours.muted);
        painter.drawText(line, Qt::AlignVCenter, painter.fontMetrics().elidedText(text, Qt::ElideRight, line.width()));
        line.translate(0, lineHeight);
    };
    write(caption_, large || current_);
    write(detail_, false);
}

} // namespace greensward::ui
