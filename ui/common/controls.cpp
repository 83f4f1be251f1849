#include "ui/common/controls.h"

#include "ui/common/icons.h"
#include "ui/common/labels.h"

#include <QEvent>
#include <QLayout>
#include <QLineEdit>

namespace greensward::ui {
namespace {

class WheelGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Wheel || static_cast<QWidget*>(watched)->hasFocus())
            return false;
        event->ignore();
        return true;
    }
};

bool takesTab(const QWidget* widget) {
    return (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr;
}

void chainTabs(const QLayout* layout, QWidget*& last) {
    for (int i = 0; layout != nullptr && i < layout->count(); ++i) {
        QLayoutItem* item = layout->itemAt(i);
        QWidget* widget = item->widget();
        if (widget != nullptr && takesTab(widget))
            QWidget::setTabOrder(std::exchange(last, widget), widget);
        else
            chainTabs(widget != nullptr ? widget->layout() : item->layout(), last);
    }
}

} // namespace

QToolButton* iconButton(const char* iconName, const QString& name, const QString& help, QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setIcon(icon(iconName));
    button->setText(plainCaption(name));
    button->setAutoRaise(true);
    describe(button, name, help);
    return button;
}

void wheelOnlyWithFocus(QWidget* control) {
    control->setFocusPolicy(Qt::StrongFocus);
    control->installEventFilter(new WheelGuard(control));
}

QScrollArea* scrolling(QWidget* content, QWidget* parent) {
    auto* area = new QScrollArea(parent);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setWidgetResizable(true);
    content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    area->setWidget(content);
    return area;
}

void orderTabs(QScrollArea* area) {
    QWidget* last = area->previousInFocusChain();
    while (last != area && (!takesTab(last) || area->isAncestorOf(last)))
        last = last->previousInFocusChain();
    chainTabs(area->widget()->layout(), last);
}

void commitTyping(QWidget& window) {
    if (auto* field = qobject_cast<QLineEdit*>(window.focusWidget()); field != nullptr && field->isModified())
        emit field->editingFinished();
}

QWidget* divider(QWidget* parent) {
    auto* line = new QWidget(parent);
    line->setFixedHeight(1);
    line->setBackgroundRole(QPalette::Mid);
    line->setAutoFillBackground(true);
    return line;
}

} // namespace greensward::ui
