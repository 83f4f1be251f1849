#include "ui/common/controls.h"

#include "ui/common/icons.h"
#include "ui/common/labels.h"

#include <QComboBox>
#include <QKeyEvent>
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

class UndoGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride || static_cast<QLineEdit*>(watched)->isModified())
            return false;
        const auto* key = static_cast<QKeyEvent*>(event);
        return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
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

QComboBox* choiceBox(const QString& name, const QString& help) {
    constexpr int mostItemsShown = 20;
    auto* box = new QComboBox;
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    box->setMaxVisibleItems(mostItemsShown);
    describe(box, name, help);
    wheelOnlyWithFocus(box);
    return box;
}

void undoOnlyWhileTyping(QLineEdit* field) {
    field->installEventFilter(new UndoGuard(field));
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

void focusFirstControl(const QWidget& panel) {
    const QWidget* window = panel.window();
    for (QWidget* each = window->nextInFocusChain(); each != window; each = each->nextInFocusChain())
        if (panel.isAncestorOf(each) && takesTab(each) && each->isVisible() && each->isEnabled())
            return each->setFocus(Qt::TabFocusReason);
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
