#include "ui/common/labels.h"

#include "ui/common/icons.h"
#include "ui/common/theme.h"

#include <QApplication>
#include <QHBoxLayout>
#include <QPainter>

namespace greensward::ui {
namespace {

constexpr int noticeIconSide = 16;

struct Mark {
    const char* icon;
    QColor colour;
};

Mark markOf(Severity severity) {
    switch (severity) {
    case Severity::Success:
        return {"met", theme().met};
    case Severity::Warning:
        return {"warning", theme().warning};
    case Severity::Error:
        return {"missed", theme().missed};
    default:
        return {"info", theme().muted};
    }
}

} // namespace

QFont fontFor(TextRole role) {
    QFont font = QApplication::font();
    if (role != TextRole::Body && role != TextRole::Muted)
        font.setWeight(QFont::DemiBold);
    if (role == TextRole::Heading)
        font.setPixelSize(15);
    if (role == TextRole::Caption) {
        font.setPixelSize(10);
        font.setCapitalization(QFont::AllUppercase);
        font.setLetterSpacing(QFont::AbsoluteSpacing, 0.7);
    }
    return font;
}

Label::Label(const QString& text, TextRole role, QWidget* parent) : QLabel(parent), role_(role) {
    setTextFormat(Qt::PlainText);
    setText(text);
    if (role != TextRole::Body)
        setFont(fontFor(role));
}

void Label::setElided(bool elided) {
    elided_ = elided;
    updateGeometry();
}

QSize Label::minimumSizeHint() const {
    const QSize size = QLabel::minimumSizeHint();
    // One long word, such as a file's path, must not widen the panel that holds it.
    return elided_ || wordWrap() ? QSize(0, size.height()) : size;
}

void Label::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    const bool quiet = role_ == TextRole::Muted || role_ == TextRole::Caption;
    const QColor colour = quiet ? theme().muted : palette().color(foregroundRole());
    painter.setPen(isEnabled() ? colour : theme().faint);
    const QRect area = contentsRect();
    const int flags = static_cast<int>(alignment()) | (wordWrap() ? Qt::TextWordWrap : 0) |
                      (buddy() != nullptr ? Qt::TextHideMnemonic : 0);
    const bool cut = elided_ && fontMetrics().horizontalAdvance(text()) > area.width();
    painter.drawText(area, flags, cut ? fontMetrics().elidedText(text(), Qt::ElideRight, area.width()) : text());
}

Label* paragraph(const QString& text, TextRole role, QWidget* parent) {
    auto* label = new Label(text, role, parent);
    label->setWordWrap(true);
    return label;
}

QString plainTip(const QString& text) {
    if (text.isEmpty())
        return {};
    // Left alone, Qt wraps a tooltip into a narrow column; an unbroken start keeps it a comfortable width.
    constexpr int unbrokenLetters = 50;
    QStringList lines = text.split(u'\n');
    for (QString& line : lines) {
        const qsizetype end = line.size() <= unbrokenLetters
                                  ? line.size()
                                  : std::max<qsizetype>(0, line.lastIndexOf(u' ', unbrokenLetters));
        line = "<nobr>" + line.left(end).toHtmlEscaped() + "</nobr>" + line.mid(end).toHtmlEscaped();
    }
    return "<qt>" + lines.join("<br>") + "</qt>";
}

QString plainCaption(QString text) {
    return text.replace(u'&', QStringLiteral("&&"));
}

void describe(QWidget* control, const QString& name, const QString& help) {
    control->setAccessibleName(name);
    control->setAccessibleDescription(help);
    control->setToolTip(plainTip(help));
}

Notice::Notice(QWidget* parent) : QWidget(parent), label_(paragraph({}, TextRole::Body)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(2 * spacing + noticeIconSide, spacing - 1, spacing, spacing - 1);
    row->setSpacing(spacing);
    row->addWidget(label_, 1);
    hide();
}

void Notice::showMessage(Severity severity, const QString& text) {
    severity_ = severity;
    label_->setText(text);
    setAccessibleName(text);
    setVisible(!text.isEmpty());
    update();
}

void Notice::clear() {
    showMessage(Severity::Info, {});
}

QString Notice::text() const {
    return label_->text();
}

void Notice::addButton(QWidget* button) {
    layout()->addWidget(button);
}

void Notice::paintEvent(QPaintEvent*) {
    const Mark mark = markOf(severity_);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme().wash(mark.colour));
    painter.drawRoundedRect(rect(), cornerRadius, cornerRadius);
    const int textTop = (height() - label_->heightForWidth(label_->width())) / 2;
    icon(mark.icon, mark.colour).paint(&painter, spacing, std::max(0, textTop), noticeIconSide, noticeIconSide);
}

} // namespace greensward::ui
