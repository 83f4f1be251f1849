#include "ui/common/target_slider.h"

#include "core/brief/value_text.h"
#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/common/number_field.h"
#include "ui/common/theme.h"

#include <QBoxLayout>
#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

constexpr int buttonSide = 20;
constexpr int unitWidth = 14;
/// How much of the track a new range takes on each side of the number.
constexpr double newRangeFraction = 0.05;

QToolButton* smallButton(const char* iconName) {
    QToolButton* button = iconButton(iconName, {}, {});
    button->setIconSize({14, 14});
    button->setFixedSize(buttonSide, buttonSide);
    return button;
}

std::optional<double> finite(double value) {
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace

TargetSlider::TargetSlider(const SliderSpec& spec, QWidget* parent)
    : QWidget(parent), label_(new Label), reset_(smallButton("reset")), range_(smallButton("range")),
      low_(new NumberField), dash_(new Label(QStringLiteral("–"), TextRole::Muted)), high_(new NumberField),
      unit_(new Label({}, TextRole::Muted)), track_(new SliderTrack) {
    label_->setElided(true);
    unit_->setMinimumWidth(unitWidth);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    auto* top = new QHBoxLayout;
    auto* bottom = new QHBoxLayout;
    column->addLayout(top);
    column->addLayout(bottom);
    top->setSpacing(tightSpacing - 1);
    top->addWidget(label_, 1);
    for (QWidget* part : std::initializer_list<QWidget*>{reset_, low_, dash_, high_, unit_})
        top->addWidget(part);
    bottom->addWidget(track_, 1);
    bottom->addWidget(range_, 0, Qt::AlignTop);
    QSizePolicy keepsItsPlace = range_->sizePolicy();
    keepsItsPlace.setRetainSizeWhenHidden(true);
    range_->setSizePolicy(keepsItsPlace);
    setFocusProxy(track_);

    connect(track_, &SliderTrack::proposed, this, &TargetSlider::edit);
    connect(track_, &SliderTrack::dragStarted, this, &TargetSlider::dragStarted);
    connect(track_, &SliderTrack::dragFinished, this, &TargetSlider::dragFinished);
    connect(range_, &QToolButton::clicked, this, &TargetSlider::switchRange);
    connect(reset_, &QToolButton::clicked, this, [this] { edit(std::nullopt); });
    for (NumberField* field : {low_, high_}) {
        connect(field, &NumberField::typed, this, [this, field](auto number) { takeTyped(field, number); });
        connect(field, &NumberField::stepped, this, [this, field](int steps) {
            const double from = field == low_ ? track_->handles().min : track_->handles().max;
            takeTyped(field, spec_.stepped(finite(from).value_or(std::clamp(from, spec_.min, spec_.max)), steps));
        });
    }
    setSpec(spec);
}

TargetSlider::~TargetSlider() {
    // QWidget would take the focus from the track, which would then end its drag on a slider that is already gone.
    setFocusProxy(nullptr);
}

void TargetSlider::setSpec(const SliderSpec& spec) {
    spec_ = spec;
    label_->setText(spec.label);
    label_->setToolTip(plainTip(spec.help));
    unit_->setText(spec.unit);
    nameControls();
    present();
}

void TargetSlider::setSubject(const QString& subject) {
    if (std::exchange(subject_, subject) != subject)
        nameControls();
}

void TargetSlider::setTarget(std::optional<Target> target) {
    SliderState state = state_;
    state.target = target;
    change(state);
}

void TargetSlider::setAchieved(std::optional<Target> achieved, bool met) {
    SliderState state = state_;
    state.achieved = achieved;
    state.met = met;
    change(state);
}

void TargetSlider::setAttainable(std::optional<Target> attainable) {
    SliderState state = state_;
    state.attainable = attainable;
    change(state);
}

void TargetSlider::setFaulty(bool faulty) {
    SliderState state = state_;
    state.faulty = faulty;
    change(state);
}

void TargetSlider::change(const SliderState& state) {
    if (std::exchange(state_, state) != state)
        present();
}

void TargetSlider::edit(std::optional<Target> target) {
    if (target == state_.target || (!target && !spec_.optional))
        return;
    setTarget(target);
    emit edited(target);
}

void TargetSlider::takeTyped(const NumberField* field, std::optional<double> typed) {
    if (!typed && !spec_.optional)
        return;
    if (typed)
        typed = spec_.allowed(*typed);
    Target target = track_->handles();
    if (target.single)
        return edit(typed ? std::optional(Target::exactly(*typed)) : std::nullopt);
    if (field == low_) {
        target.min = typed.value_or(-unbounded);
        target.max = std::max(target.min, target.max);
    } else {
        target.max = typed.value_or(unbounded);
        target.min = std::min(target.min, target.max);
    }
    edit(target == Target{} ? std::nullopt : std::optional(target));
}

void TargetSlider::switchRange() {
    const Target now = track_->handles();
    if (now.single) {
        const double middle = spec_.fractionOf(now.min);
        edit(Target::between(std::min(spec_.valueAt(middle - newRangeFraction), spec_.stepped(now.min, -1)),
                             std::max(spec_.valueAt(middle + newRangeFraction), spec_.stepped(now.min, 1))));
    } else {
        const double middle = finite((now.min + now.max) / 2).value_or(finite(now.min).value_or(now.max));
        edit(Target::exactly(now.nearest(spec_.stepped(middle, 0))));
    }
}

void TargetSlider::nameControls() {
    const QString name = subject_.isEmpty() ? spec_.label : tr("%1: %2").arg(subject_, spec_.label);
    setAccessibleName(name);
    describe(track_, name, spec_.help);
    describe(low_, tr("%1, value or lowest value").arg(name), spec_.help);
    describe(high_, tr("%1, highest value").arg(name),
             spec_.optional ? tr("The most that is allowed. Leave it empty for no limit.") : spec_.help);
    describe(range_, tr("%1, number or range").arg(name), tr("Switch between one number and a range"));
    describe(reset_, tr("%1, reset").arg(name), tr("Leave this to Greensward"));
}

void TargetSlider::present() {
    const std::optional<Target>& target = state_.target;
    const bool isRange = target && !target->single;
    low_->setPlaceholderText(isRange          ? tr("any")
                             : spec_.fallback ? toQString(numberText(*spec_.fallback))
                                              : tr("auto"));
    high_->setPlaceholderText(tr("any"));
    low_->setNumber(target ? finite(target->min) : std::nullopt);
    high_->setNumber(target ? finite(target->max) : std::nullopt);
    dash_->setVisible(isRange);
    high_->setVisible(isRange);
    range_->setVisible(spec_.allowsRange);
    if (reset_->hasFocus() && !target)
        track_->setFocus();
    reset_->setVisible(spec_.optional && target);
    track_->present(spec_, state_);

    QStringList tip{spec_.help};
    if (state_.achieved)
        tip.append(tr("▲ Achieved: %1").arg(toQString(valueText(*state_.achieved, spec_.unit.toStdString()))));
    if (state_.attainable)
        tip.append(tr("Attainable: %1").arg(toQString(valueText(*state_.attainable, spec_.unit.toStdString()))));
    track_->setToolTip(plainTip(tip.join(u'\n')));
}

} // namespace greensward::ui
