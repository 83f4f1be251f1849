#include "ui/common/number_field.h"

#include <QKeyEvent>
#include <QRegularExpression>
#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

constexpr int typedDigits = 10;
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

} // namespace

QString numberText(double value, int significantDigits) {
    const bool ordinary = value != 0 && std::isfinite(value);
    const int wholeDigits = ordinary ? static_cast<int>(std::floor(std::log10(std::abs(value)))) + 1 : 1;
    QString text = QString::number(value, 'f', std::clamp(significantDigits - wholeDigits, 0, typedDigits));
    while (text.contains(u'.') && (text.endsWith(u'0') || text.endsWith(u'.')))
        text.chop(1);
    return text;
}

NumberField::NumberField(QWidget* parent) : QLineEdit(parent) {
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setTextMargins(0, 0, 2, 0);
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
    const int needed = fontMetrics().horizontalAdvance(number_ ? numberText(*number_, typedDigits) : placeholderText());
    return {std::max(narrowestField, needed + 14), fieldHeight};
}

bool NumberField::event(QEvent* event) {
    // With nothing typed there is nothing for the field to undo, so the keys go to the window's own Undo and Redo.
    if (event->type() == QEvent::ShortcutOverride && !isModified()) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
            return false;
    }
    return QLineEdit::event(event);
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
    const QString shown = number_ ? numberText(*number_, typedDigits) : QString();
    if (shown != text())
        setText(shown);
    setModified(false);
}

} // namespace greensward::ui
