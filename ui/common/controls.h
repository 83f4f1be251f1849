#pragma once

#include <QScrollArea>
#include <QToolButton>

class QComboBox;
class QLineEdit;

namespace greensward::ui {

/// A flat button that shows one of resources/icons.
QToolButton* iconButton(const char* iconName, const QString& name, const QString& help, QWidget* parent = nullptr);

/// Makes a combo box, spin box or slider leave the wheel to its panel unless it has the focus.
void wheelOnlyWithFocus(QWidget* control);

/// A combo box for a panel: its items cannot widen it, and the wheel turns it only while it has the focus.
QComboBox* choiceBox(const QString& name, const QString& help);

/// Leaves the keys for Undo and Redo to the window while nothing has been typed in the field.
void undoOnlyWhileTyping(QLineEdit* field);

/// A frameless area that scrolls `content` up and down, and gives it its own width.
QScrollArea* scrolling(QWidget* content, QWidget* parent = nullptr);

/// Makes Tab go through the controls of an area in the order of its layouts, whenever they were made.
void orderTabs(QScrollArea* area);

/// Gives the focus to the first control of a panel that Tab would reach.
void focusFirstControl(const QWidget& panel);

/// Has the field that is being typed in hand over its text, as it would on losing the focus.
void commitTyping(QWidget& window);

/// A hairline across a panel.
QWidget* divider(QWidget* parent = nullptr);

} // namespace greensward::ui
