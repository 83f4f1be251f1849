#pragma once

#include <QLabel>

// Users' text stays text: nothing here reads it as HTML.

namespace greensward::ui {

enum class TextRole : std::uint8_t {
    Body,
    Muted,
    Strong,
    Heading, ///< Of a panel or a dialog.
    Caption  ///< Small capitals over a section.
};

QFont fontFor(TextRole role);

/// A plain-text label in the theme's colours.
class Label : public QLabel {
    Q_OBJECT
public:
    explicit Label(const QString& text = {}, TextRole role = TextRole::Body, QWidget* parent = nullptr);

    /// Lets the label be narrower than its text, which then ends in an ellipsis.
    void setElided(bool elided);
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    TextRole role_;
    bool elided_ = false;
};

/// A `Label` that wraps.
Label* paragraph(const QString& text, TextRole role = TextRole::Muted, QWidget* parent = nullptr);

/// Text for a tooltip that wraps and shows `text` letter for letter.
QString plainTip(const QString& text);

/// Text for a menu, a button or a tab, in which an ampersand would otherwise mark a shortcut.
QString plainCaption(QString text);

/// Gives a control its name for screen readers and its tooltip.
void describe(QWidget* control, const QString& name, const QString& help);

enum class Severity : std::uint8_t { Info, Success, Warning, Error };

/// A message in place, marked by icon as well as colour. It is hidden while it has no text.
class Notice : public QWidget {
    Q_OBJECT
public:
    explicit Notice(QWidget* parent = nullptr);

    void showMessage(Severity severity, const QString& text);
    void clear();
    QString text() const;
    /// Adds a button after the text.
    void addButton(QWidget* button);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Severity severity_ = Severity::Info;
    Label* label_;
};

} // namespace greensward::ui
