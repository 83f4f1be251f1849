#include "ui/prompt/prompt_panel.h"

#include "core/brief/parameters.h"
#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/prompt/describer.h"
#include "ui/prompt/reading_view.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QCheckBox>
#include <QKeyEvent>
#include <QPlainTextEdit>

namespace greensward::ui {
namespace {

constexpr int fewestLines = 2;
constexpr int mostLines = 5;

QString suggestionFor(Kind kind) {
    return kind == Kind::Park ? "Describe it: “two lakes in the north, 30% woodland”. Or change it: “more water”."
                              : "Describe it: “30% pine in five compact patches”. Or change it: “more birch”.";
}

/// The surveyed ground and the place on Earth outlast a fresh start.
std::optional<Brief> siteAlone(const std::optional<Brief>& brief) {
    if (!brief || (siteOf(*brief).boundary.empty() && siteOf(*brief).dem.empty() && siteOf(*brief).mask.empty()))
        return std::nullopt;
    return kindOf(*brief) == Kind::Park ? Brief(ParkBrief{.site = siteOf(*brief)})
                                        : Brief(MosaicBrief{.site = siteOf(*brief)});
}

QString tally(const Interpretation& reading, bool byModel) {
    QStringList parts;
    if (!reading.conflicts.empty())
        parts << (reading.conflicts.size() == 1 ? "1 conflict" : QString("%1 conflicts").arg(reading.conflicts.size()));
    else if (byModel)
        parts << "By the model";
    if (!reading.ignored.empty())
        parts << QString("%1 unused").arg(reading.ignored.size());
    return parts.isEmpty() && !reading.understood.empty() ? "All understood" : parts.join(", ");
}

} // namespace

PromptPanel::PromptPanel(QWidget* parent)
    : QWidget(parent), box_(new QPlainTextEdit),
      send_(iconButton("send", "Apply the description", "Sets the targets that the description asks for (Enter).")),
      stop_(iconButton("stop", "Stop", "Stops waiting for the language model (Esc).")),
      dismiss_(iconButton("close", "Hide the reading", "Hides what the description was taken to mean.")),
      afresh_(new QCheckBox("Start afresh")), status_(new Label({}, TextRole::Muted)), notice_(new Notice),
      reading_(new ReadingView), describer_(new Describer(systemKeyStore(), this)) {
    box_->setObjectName("promptBox");
    send_->setObjectName("promptSend");
    stop_->setObjectName("promptStop");
    afresh_->setObjectName("promptAfresh");
    box_->setTabChangesFocus(true);
    box_->setPlaceholderText(suggestionFor(Kind::Park));
    box_->installEventFilter(this);
    ui::describe(box_, "Description",
                 "Say what the landscape should be, or what to change. Enter applies it, Shift+Enter starts a new "
                 "line, and Up brings back the last one.");
    ui::describe(afresh_, "Start afresh", "The next description replaces all the targets, instead of editing them.");
    setFocusProxy(box_);
    layOut();
    dismiss();
    showState();
    connect(box_->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &PromptPanel::fitBox);
    connect(send_, &QToolButton::clicked, this, &PromptPanel::apply);
    connect(stop_, &QToolButton::clicked, this, &PromptPanel::stop);
    connect(dismiss_, &QToolButton::clicked, this, &PromptPanel::dismiss);
    connect(describer_, &Describer::described, this, &PromptPanel::showResult);
}

void PromptPanel::fitBox() {
    // A plain-text document gives its height in lines.
    const int lines = std::clamp(qRound(box_->document()->size().height()), fewestLines, mostLines);
    const int frame = 2 * (box_->frameWidth() + qRound(box_->document()->documentMargin()));
    box_->setFixedHeight(lines * (box_->fontMetrics().lineSpacing() + 1) + frame);
}

void PromptPanel::layOut() {
    fitBox();
    status_->setElided(true);
    status_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* controls = new QHBoxLayout;
    controls->addWidget(afresh_);
    controls->addWidget(status_, 1);
    for (QToolButton* button : {dismiss_, stop_, send_})
        controls->addWidget(button);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(panelMargin, panelMargin, panelMargin, tightSpacing);
    column->setSpacing(tightSpacing);
    column->addWidget(box_);
    column->addLayout(controls);
    column->addWidget(notice_);
    column->addWidget(reading_);
}

void PromptPanel::setBrief(const Brief& brief) {
    brief_ = brief;
    box_->setPlaceholderText(suggestionFor(kindOf(brief)));
    if (describer_->busy())
        describer_->setContext(context());
}

void PromptPanel::setDesign(const DesignPtr& design) {
    // An unfinished design has no score yet, and the one before is the better guide.
    if (design == nullptr || !design->score.figures.empty() || !design->score.targets.empty())
        design_ = design;
}

void PromptPanel::describe(const QString& text) {
    box_->setPlainText(text);
    apply();
}

PromptContext PromptPanel::context() const {
    if (afresh_->isChecked())
        return {siteAlone(brief_)};
    return contextOf(brief_, design_.get());
}

void PromptPanel::apply() {
    dismiss();
    sent_ = box_->toPlainText().trimmed();
    describer_->describe(sent_, context(), modelSettingsInForce());
    showState();
}

void PromptPanel::reset() {
    describer_->cancel();
    dismiss();
    showState();
}

void PromptPanel::stop() {
    describer_->cancel();
    status_->setText("Stopped");
    showState();
}

void PromptPanel::showState() {
    const bool busy = describer_->busy();
    if (!busy && stop_->hasFocus())
        box_->setFocus();
    send_->setVisible(!busy);
    stop_->setVisible(busy);
    box_->setReadOnly(busy);
    if (busy)
        status_->setText("Asking the model…");
}

void PromptPanel::showResult(const Interpretation& reading, bool byModel) {
    const bool understood = !reading.understood.empty();
    if (!reading.message.empty())
        notice_->showMessage(understood ? Severity::Warning : Severity::Info, toQString(reading.message));
    reading_->showReading(reading);
    status_->setText(tally(reading, byModel));
    dismiss_->show();
    showState();
    if (!understood)
        return;
    box_->clear();
    afresh_->setChecked(false);
    if (brief_ != reading.brief)
        emit briefDescribed(reading.brief, sent_);
}

void PromptPanel::dismiss() {
    notice_->clear();
    reading_->hide();
    status_->clear();
    dismiss_->hide();
}

bool PromptPanel::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return QWidget::eventFilter(watched, event);
    const auto* press = static_cast<QKeyEvent*>(event);
    const bool stops = press->key() == Qt::Key_Escape && describer_->busy();
    if (event->type() == QEvent::ShortcutOverride) {
        // Straight after a description, Undo means the change that it made and not the typing.
        const bool undoes =
            (press->matches(QKeySequence::Undo) || press->matches(QKeySequence::Redo)) && box_->document()->isEmpty();
        event->setAccepted(stops);
        return stops || undoes;
    }
    if (stops)
        stop();
    else if ((press->key() == Qt::Key_Return || press->key() == Qt::Key_Enter) &&
             !press->modifiers().testFlag(Qt::ShiftModifier))
        apply();
    else if (press->key() == Qt::Key_Up && box_->document()->isEmpty())
        box_->insertPlainText(sent_);
    else
        return false;
    return true;
}

} // namespace greensward::ui
