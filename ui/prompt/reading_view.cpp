#include "ui/prompt/reading_view.h"

#include "ui/common/convert.h"
#include "ui/common/icons.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"

#include <QBoxLayout>
#include <QPainter>

namespace greensward::ui {
namespace {

constexpr int tallestPixels = 150;
constexpr int markPixels = 14;
constexpr int longestPhrase = 120;
/// A list this long is of no use to read, and slow to lay out.
constexpr int mostRows = 60;

class Mark : public QWidget {
public:
    Mark(const char* iconName, QColor Theme::*colour, const QString& meaning) : iconName_(iconName), colour_(colour) {
        setFixedSize(markPixels, std::max(markPixels, fontMetrics().height()));
        describe(this, meaning, meaning);
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        icon(iconName_, theme().*colour_).paint(&painter, rect());
    }

private:
    const char* iconName_;
    QColor Theme::*colour_;
};

QString inQuotes(const std::string& phrase) {
    const QString text = toQString(phrase).simplified();
    return "“" + text.left(longestPhrase) + (text.size() > longestPhrase ? "…”" : "”");
}

void addRow(QVBoxLayout& list, Mark* mark, const QString& head, const QString& detail) {
    auto* row = new QHBoxLayout;
    auto* words = new QVBoxLayout;
    row->setSpacing(spacing - 2);
    words->setSpacing(0);
    row->addWidget(mark, 0, Qt::AlignTop);
    row->addLayout(words, 1);
    for (const auto& [text, role] : {std::pair{head, TextRole::Body}, {detail, TextRole::Muted}})
        if (!text.isEmpty()) {
            Label* label = paragraph(text, role);
            // One very long word must not widen the panel.
            label->setMinimumWidth(1);
            words->addWidget(label);
        }
    list.addLayout(row);
}

} // namespace

ReadingView::ReadingView(QWidget* parent) : QScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName("What the description was taken to mean");
    hide();
}

void ReadingView::showReading(const Interpretation& reading) {
    auto* content = new QWidget;
    auto* list = new QVBoxLayout(content);
    list->setContentsMargins(0, 0, tightSpacing, 0);
    list->setSpacing(tightSpacing);
    int rows = 0;
    const auto add = [&](const char* iconName, QColor Theme::*colour, const QString& meaning, const QString& head,
                         const QString& detail) {
        if (++rows <= mostRows)
            addRow(*list, new Mark(iconName, colour, meaning), head, detail);
    };
    for (const Conflict& conflict : reading.conflicts)
        add("warning", &Theme::missed, "Conflict", toQString(conflict.message), {});
    // What was left out comes early and in one row, so that it is seen without hiding the rest.
    QStringList unused;
    QStringList reasons;
    for (const IgnoredPhrase& ignored : reading.ignored) {
        if (unused.size() < mostRows)
            unused << inQuotes(ignored.phrase);
        reasons << toQString(ignored.reason);
    }
    reasons.removeDuplicates();
    if (!unused.isEmpty())
        add("minus", &Theme::warning, "Not used", "Not used: " + unused.join(", "), reasons.mid(0, mostRows).join(' '));
    for (const UnderstoodPhrase& understood : reading.understood) {
        QStringList targets;
        for (const Change& change : understood.changes)
            targets << toQString(change.text);
        const QString phrase = understood.phrase.empty() ? QString() : inQuotes(understood.phrase);
        add("check", &Theme::met, "Understood", targets.join(" · "),
            (phrase + " " + toQString(understood.note)).trimmed());
    }

    if (rows > mostRows)
        list->addWidget(paragraph(QString("…and %1 more.").arg(rows - mostRows)));
    list->addStretch();
    setWidget(content);
    content->setAutoFillBackground(false);
    setVisible(rows > 0);
    updateGeometry();
}

void ReadingView::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    updateGeometry();
}

QSize ReadingView::sizeHint() const {
    return {0, widget() != nullptr ? std::clamp(widget()->heightForWidth(width()), 0, tallestPixels) : 0};
}

} // namespace greensward::ui
