#include "ui/panels/fault_note.h"

#include "core/brief/parameters.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QRegularExpression>
#include <algorithm>

namespace greensward::ui {
namespace {

/// Empty for a word that is no key.
QString labelOf(const QString& word, const std::vector<Parameter>& parameters) {
    const auto found = std::ranges::find(parameters, word.toStdString(), &Parameter::key);
    if (found != parameters.end())
        return capitalised(toQString(found->label));
    const QStringList pinLists{"pins.terrain", "pins.attributes", "pins.entrances", "pins.spots"};
    return pinLists.contains(word) ? toQString(nameOf(Group::Pins)) : QString();
}

} // namespace

FaultNote::FaultNote(QWidget* parent)
    : QWidget(parent), notice_(new Notice), clearPins_(new QPushButton(tr("Clear the pins"))) {
    describe(clearPins_, clearPins_->text(), tr("Free everything that is pinned, so that the brief can be met"));
    connect(clearPins_, &QPushButton::clicked, this, &FaultNote::clearPinsRequested);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(tightSpacing);
    column->addWidget(notice_);
    column->addWidget(clearPins_);
    hide();
}

void FaultNote::present(const QString& text, bool blamesPins) {
    notice_->showMessage(Severity::Error, text);
    clearPins_->setVisible(blamesPins);
    setHidden(text.isEmpty());
}

QString withKeysLabelled(const QString& message, const Brief& brief) {
    // A word starts a key only after a space, which leaves out a file such as /data/site.dem.
    static const QRegularExpression dotted(QStringLiteral(R"((?<![^\s(])[a-z]+(\.\w+)+)"));
    if (!message.contains(dotted))
        return message;
    const std::vector<Parameter> parameters = parametersOf(brief);
    QString labelled;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& word : dotted.globalMatch(message)) {
        const QString label = labelOf(word.captured(), parameters);
        if (label.isEmpty())
            continue;
        labelled += message.mid(done, word.capturedStart() - done);
        labelled += word.capturedStart() == 0 ? label : QStringLiteral("“%1”").arg(label);
        done = word.capturedEnd();
    }
    return labelled + message.mid(done);
}

} // namespace greensward::ui
