#include "ui/series/variation_row.h"

#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/common/slider_spec.h"
#include "ui/common/theme.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward::ui {
namespace {

constexpr double suggestedSteps = 20;
constexpr double largestNumber = 1e16;
constexpr int finestDecimals = 9;

/// Shows a number without trailing zeros, and does not ask for the width of its largest.
class RangeField : public QDoubleSpinBox {
public:
    RangeField(const char* name, const QString& spokenName, const QString& help) {
        setObjectName(QString::fromLatin1(name));
        setButtonSymbols(NoButtons);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        describe(this, spokenName, help);
        wheelOnlyWithFocus(this);
    }

    QString textFromValue(double value) const override {
        return locale().toString(value, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
    }
};

std::optional<double> statedNumber(const Brief& brief, const std::string& key) {
    const std::optional<Target> target = targetIn(statedValue(brief, key));
    if (!target)
        return std::nullopt;
    return std::isfinite(target->min) ? target->min : target->max;
}

/// The least of 1, 2 or 5 times a power of ten that is at least `rough`.
double roundStep(double rough) {
    const double power = std::pow(10, std::floor(std::log10(rough)));
    for (const double digit : {1, 2, 5})
        if (digit * power >= rough * (1 - 1e-9))
            return digit * power;
    return 10 * power;
}

/// A fraction runs over all its values; anything else from half to twice what the brief states.
Target suggestedRange(const Parameter& parameter, std::optional<double> stated) {
    const Target slider = Target::between(parameter.slider.min, parameter.slider.max);
    const bool isFraction = slider.max <= 1 && !parameter.slider.logarithmic;
    if (isFraction || !stated || !std::isfinite(*stated) || *stated <= 0)
        return slider;
    return Target::between(std::min(slider.nearest(*stated / 2), *stated),
                           std::max(slider.nearest(*stated * 2), *stated));
}

} // namespace

std::vector<Parameter> variableParameters(const Brief& brief) {
    std::vector<Parameter> parameters = parametersOf(brief);
    const auto* mosaic = std::get_if<MosaicBrief>(&brief);
    std::erase_if(parameters, [&](const Parameter& each) {
        const bool isNumber = each.type == ValueType::Number || each.type == ValueType::Target;
        const bool changesFiles = mosaic == nullptr || each.group != Group::Forest;
        return !isNumber || !changesFiles || each.key == "seed" || !appliesTo(each, brief);
    });
    std::stable_partition(parameters.begin(), parameters.end(), [&](const Parameter& each) {
        return each.group != Group::Site && statedNumber(brief, each.key).has_value();
    });
    return parameters;
}

VariationRow::VariationRow(Brief brief, std::vector<Parameter> parameters, const std::string& key, QWidget* parent)
    : QWidget(parent), brief_(std::move(brief)), parameters_(std::move(parameters)),
      key_(choiceBox(tr("What to vary"), tr("The target or setting that changes from landscape to landscape."))),
      from_(new RangeField("seriesFrom", tr("From"), tr("The first value."))),
      to_(new RangeField("seriesTo", tr("To"), tr("The last value."))),
      step_(new RangeField("seriesStep", tr("Step"), tr("The difference from one value to the next."))) {
    key_->setObjectName("seriesKey");
    for (const Parameter& each : parameters_) {
        const QString unit = each.unit.empty() ? QString() : " (" + toQString(each.unit) + ")";
        key_->addItem(capitalised(toQString(each.label)) + unit, toQString(each.key));
        key_->setItemData(key_->count() - 1, plainTip(toQString(each.help)), Qt::ToolTipRole);
    }
    key_->setCurrentIndex(std::max(key_->findData(toQString(key)), 0));
    suggestRange();

    QToolButton* remove = iconButton("close", tr("Remove"), tr("Keep this the same in every landscape."));
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(tightSpacing);
    layout->addWidget(key_, 0, 0, 1, 3);
    layout->addWidget(remove, 0, 3);
    int column = 0;
    for (QDoubleSpinBox* field : {from_, to_, step_}) {
        layout->addWidget(new Label(field->accessibleName(), TextRole::Muted), 1, column);
        layout->addWidget(field, 2, column);
        layout->setColumnStretch(column++, 1);
        connect(field, &QDoubleSpinBox::valueChanged, this, &VariationRow::changed);
    }
    connect(remove, &QToolButton::clicked, this, &VariationRow::removed);
    connect(key_, &QComboBox::currentIndexChanged, this, [this] {
        suggestRange();
        emit changed();
    });
}

const std::string& VariationRow::key() const {
    return parameters_[key_->currentIndex()].key;
}

Variation VariationRow::variation() const {
    return parseVariation(fmt::format("{}={}:{}:{}", key(), from_->value(), to_->value(), step_->value()));
}

void VariationRow::suggestRange() {
    const Parameter& parameter = parameters_[key_->currentIndex()];
    const Target range = suggestedRange(parameter, statedNumber(brief_, parameter.key));
    const double finest = parameter.whole ? 1 : std::pow(10, -finestDecimals);
    const double step = roundStep(std::max((range.max - range.min) / suggestedSteps, finest));
    for (QDoubleSpinBox* field : {from_, to_, step_}) {
        field->setDecimals(parameter.whole ? 0 : finestDecimals);
        field->setRange(std::max(parameter.valid.min, -largestNumber), std::min(parameter.valid.max, largestNumber));
        field->setSingleStep(step);
    }
    step_->setRange(finest, largestNumber);
    from_->setValue(std::ceil(range.min / step - 1e-6) * step);
    to_->setValue(std::floor(range.max / step + 1e-6) * step);
    step_->setValue(step);
}

} // namespace greensward::ui
