#include "ui/common/collapsible_group.h"

#include "ui/common/controls.h"
#include "ui/common/icons.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QPainter>

namespace greensward::ui {

class CollapsibleGroup::Header : public QAbstractButton {
public:
    explicit Header(Level level) : outer_(level == Level::Outer) {
        setCheckable(true);
        setChecked(true);
        setFocusPolicy(Qt::TabFocus);
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

    QSize sizeHint() const override { return {0, outer_ ? 34 : 26}; }

    QString title;
    QString summary;
    QColor swatch;
    bool faulty = false;

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        const Theme& colours = theme();
        if (hasFocus())
            painter.fillRect(rect(), colours.wash(colours.accent));
        QRect rest = rect().adjusted(outer_ ? panelMargin - 2 : -2, 0, outer_ ? -panelMargin : 0, 0);
        const auto place = [&](const QIcon& mark) {
            constexpr int side = 14;
            mark.paint(&painter, rest.left(), (height() - side) / 2, side, side);
            rest.setLeft(rest.left() + side + 5);
        };
        place(ui::icon(isChecked() ? "chevron-down" : "chevron-right", underMouse() ? colours.text : colours.faint));
        if (swatch.isValid())
            place(swatchIcon(swatch));
        if (faulty)
            place(ui::icon("missed", colours.missed));

        painter.setFont(fontFor(outer_ || swatch.isValid() ? TextRole::Strong : TextRole::Body));
        painter.setPen(outer_ || swatch.isValid() ? colours.text : colours.muted);
        const QString shown = painter.fontMetrics().elidedText(title, Qt::ElideRight, rest.width());
        painter.drawText(rest, Qt::AlignVCenter, shown);
        if (isChecked())
            return;
        rest.setLeft(rest.left() + painter.fontMetrics().horizontalAdvance(shown) + panelMargin);
        painter.setFont(fontFor(TextRole::Muted));
        painter.setPen(colours.muted);
        painter.drawText(rest, Qt::AlignVCenter | Qt::AlignRight,
                         painter.fontMetrics().elidedText(summary, Qt::ElideRight, rest.width()));
    }

private:
    bool outer_;
};

CollapsibleGroup::CollapsibleGroup(const QString& title, Level level, QWidget* parent)
    : QWidget(parent), header_(new Header(level)), headerLayout_(new QHBoxLayout), body_(new QWidget),
      bodyLayout_(new QVBoxLayout(body_)) {
    const bool outer = level == Level::Outer;
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(headerLayout_);
    column->addWidget(body_);
    if (outer)
        column->addWidget(divider());
    headerLayout_->addWidget(header_, 1);
    bodyLayout_->setContentsMargins(outer ? QMargins(panelMargin, 0, panelMargin, spacing) : QMargins());
    bodyLayout_->setSpacing(tightSpacing);
    setTitle(title);
    connect(header_, &QAbstractButton::toggled, this, [this](bool open) {
        emit toggled(open);
        body_->setVisible(open);
    });
}

QString CollapsibleGroup::title() const {
    return header_->title;
}

void CollapsibleGroup::setTitle(const QString& title) {
    header_->title = title;
    describe(header_, title, tr("Show or hide: %1").arg(title));
    header_->update();
}

void CollapsibleGroup::setSwatch(const QColor& colour) {
    if (std::exchange(header_->swatch, colour) != colour)
        header_->update();
}

void CollapsibleGroup::setSummary(const QString& summary) {
    if (std::exchange(header_->summary, summary) != summary)
        header_->update();
}

void CollapsibleGroup::setFaulty(bool faulty) {
    if (std::exchange(header_->faulty, faulty) != faulty)
        header_->update();
}

void CollapsibleGroup::addHeaderButton(QWidget* button) {
    headerLayout_->addWidget(button);
    headerLayout_->setContentsMargins(0, 0, bodyLayout_->contentsMargins().right() / 2, 0);
}

bool CollapsibleGroup::isOpen() const {
    return header_->isChecked();
}

void CollapsibleGroup::setOpen(bool open) {
    header_->setChecked(open);
}

} // namespace greensward::ui
