#include "ui/common/floating_card.h"

#include "ui/common/theme.h"

#include <QPainter>

namespace greensward::ui {

FloatingCard::FloatingCard(QWidget* parent) : QWidget(parent), row_(new QHBoxLayout(this)) {
    row_->setContentsMargins(QMargins() + 2);
    row_->setSpacing(0);
    setCursor(Qt::ArrowCursor);
    setAttribute(Qt::WA_NoMousePropagation);
}

void FloatingCard::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().line);
    painter.setBrush(theme().field);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), cornerRadius + 1, cornerRadius + 1);
}

} // namespace greensward::ui
