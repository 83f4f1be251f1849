#include "ui/common/number_field.h"

#include "ui/common/controls.h"

#include <QKeyEvent>
#include <QLocale>
#include <QRegularExpression>
#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

constexpr int widestField = 96;
constexpr int narrowestField = 42;
constexpr int fieldHeight = 22;

std::optional<double> readNumber(QString text) {
    static const QRegularExpression thousands(QStringLiteral("^[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?$"));
    text.remove(u'%').remove(u' ');
    text.replace(u',', thousands.match(text).hasMatch() ? QString() : QStringLiteral("."));
    bool read = false;
    const double number = text.toDouble(&read);
    return read && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

/// In full, with a point whatever the locale, so that a field shows exactly what the brief states.
QString fullText(double number) {
    return QString::number(number, 'f', QLocale::FloatingPointShortest);
}

} // namespace

NumberField::NumberField(QWidget* parent) : QLineEdit(parent) {
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    undoOnlyWhileTyping(this);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setFixedHeight(fieldHeight);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
}

void NumberField::setNumber(std::optional<double> number) {
    number_ = number;
    if (!isModified())
        showNumber();
    updateGeometry();
}

QSize NumberField::sizeHint() const {
    const int needed = fontMetrics().horizontalAdvance(number_ ? fullText(*number_) : placeholderText());
    return {std::clamp(needed + 15, narrowestField, widestField), fieldHeight};
}

void NumberField::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        commit();
        emit stepped(event->key() == Qt::Key_Up ? 1 : -1);
    } else if (event->key() == Qt::Key_Escape && isModified()) {
        showNumber();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void NumberField::commit() {
    if (!isModified())
        return;
    setModified(false);
    const std::optional<double> number = readNumber(text());
    if (number || text().trimmed().isEmpty())
        emit typed(number);
    showNumber();
}

void NumberField::showNumber() {
    const QString shown = number_ ? fullText(*number_) : QString();
    if (shown != text())
        setText(shown);
    if (!hasFocus())
        setCursorPosition(0);
    setModified(false);
}

} // namespace greensward::ui
