#include "ui/window/status_line.h"

#include "core/brief/value_text.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"

#include <QProgressBar>
#include <QToolButton>

namespace greensward::ui {
namespace {

constexpr int messageMilliseconds = 6000;
constexpr int slowMilliseconds = 250;
constexpr int progressSteps = 1000;
constexpr int barHeight = 28;

QString factsOf(const Design& design) {
    const Frame& frame = design.frame();
    const bool kilometres = frame.extent().x >= 2000;
    const Point extent = frame.extent() / (kilometres ? 1000.0 : 1.0);
    QStringList facts{toQString(numberText(extent.x) + " × " + numberText(extent.y) + (kilometres ? " km" : " m"))};
    if (!design.isPark())
        facts.append(StatusLine::tr("%1 × %2 cells").arg(frame.columns).arg(frame.rows));
    if (design.models && !design.models->empty())
        facts.append(StatusLine::tr("%L1 models").arg(design.models->size()));
    if (!design.timings.empty())
        facts.append(StatusLine::tr("made in %L1 ms").arg(qRound64(design.timings.back().milliseconds)));
    return facts.join(QStringLiteral("  ·  "));
}

} // namespace

StatusLine::StatusLine(Document& document, QAction* cancel, QWidget* parent)
    : QStatusBar(parent), document_(document), message_(new Label), facts_(new Label({}, TextRole::Muted)),
      progress_(new QProgressBar), cancel_(new QToolButton) {
    setSizeGripEnabled(false);
    setFixedHeight(barHeight);
    setContentsMargins(spacing, 0, spacing, 0);
    message_->setElided(true);
    message_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    progress_->setRange(0, progressSteps);
    progress_->setTextVisible(false);
    progress_->setFixedSize(140, 6);
    describe(progress_, tr("Progress"), tr("How far the present step has come"));
    cancel_->setDefaultAction(cancel);
    cancel_->setAutoRaise(true);
    cancel_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    cancel_->setIconSize({12, 12});
    addPermanentWidget(message_, 1);
    addPermanentWidget(facts_);
    addPermanentWidget(progress_);
    addPermanentWidget(cancel_);
    showProgress(false);

    forget_.setSingleShot(true);
    slow_.setSingleShot(true);
    connect(&forget_, &QTimer::timeout, this, [this] { message_->setText(hovered_); });
    connect(&slow_, &QTimer::timeout, this, [this] { showProgress(true); });
    connect(&document, &Document::stateChanged, this, &StatusLine::followState);
    connect(&document, &Document::progressed, this, [this](const QString& step, double fraction) {
        step_ = capitalised(step);
        progress_->setValue(qRound(fraction * progressSteps));
        if (!progress_->isHidden())
            showProgress(true);
    });
}

void StatusLine::setHovered(const QString& text) {
    hovered_ = text;
    if (!text.isEmpty() || !forget_.isActive())
        message_->setText(text);
}

void StatusLine::tell(const QString& text) {
    message_->setText(text);
    forget_.start(messageMilliseconds);
}

void StatusLine::followState() {
    if (!document_.isWorking()) {
        slow_.stop();
        step_.clear();
        progress_->setValue(0);
        showProgress(false);
    } else if (!slow_.isActive()) {
        slow_.start(slowMilliseconds);
    }
}

void StatusLine::showProgress(bool shown) {
    progress_->setVisible(shown);
    cancel_->setVisible(shown);
    if (shown)
        facts_->setText(step_.isEmpty() ? tr("Working") : step_);
    else
        facts_->setText(document_.design() ? factsOf(*document_.design()) : QString());
}

} // namespace greensward::ui
