#include "ui/common/slider_spec.h"

#include "ui/common/convert.h"

#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

/// Drops the binary noise of a product such as 3 × 0.1, which would otherwise be saved in the brief.
double tidy(double value) {
    return QString::number(value, 'g', 12).toDouble();
}

/// On a logarithmic track, a step changes the second significant digit.
double stepNear(const SliderSpec& spec, double value) {
    if (!spec.logarithmic || value <= 0)
        return spec.step;
    return std::max(spec.step, std::pow(10.0, std::floor(std::log10(value)) - 1));
}

double snapped(const SliderSpec& spec, double value) {
    const double step = stepNear(spec, value);
    return tidy(std::round(value / step) * step);
}

} // namespace

double SliderSpec::fractionOf(double value) const {
    if (max <= min)
        return 0;
    const double offset = std::clamp(value, min, max) - min;
    const double knee = std::max(min, step);
    return logarithmic ? std::log1p(offset / knee) / std::log1p((max - min) / knee) : offset / (max - min);
}

double SliderSpec::valueAt(double fraction) const {
    const double knee = std::max(min, step);
    const double along = std::clamp(fraction, 0.0, 1.0);
    const double offset = logarithmic ? knee * std::expm1(along * std::log1p((max - min) / knee)) : along * (max - min);
    return std::clamp(snapped(*this, min + offset), min, std::max(min, max));
}

double SliderSpec::stepped(double value, int steps) const {
    return allowed(snapped(*this, value + steps * stepNear(*this, steps < 0 ? value - step / 2 : value)));
}

double SliderSpec::allowed(double value) const {
    return limits.value_or(Target::between(min, max)).nearest(whole ? std::round(value) : value);
}

SliderSpec sliderSpecOf(const Parameter& parameter) {
    const std::optional<Target> fallback = targetIn(parameter.fallback);
    return {.label = toQString(parameter.shortLabel),
            .unit = toQString(parameter.unit),
            .help = toQString(parameter.help),
            .min = parameter.slider.min,
            .max = parameter.slider.max,
            .step = parameter.slider.step,
            .limits = parameter.valid,
            .whole = parameter.whole,
            .logarithmic = parameter.slider.logarithmic,
            .allowsRange = parameter.type == ValueType::Target,
            .optional = true,
            .fallback = fallback ? std::optional(fallback->min) : std::nullopt};
}

std::optional<Target> targetIn(const Value& value) {
    if (const auto* number = std::get_if<double>(&value))
        return Target::exactly(*number);
    const auto* target = std::get_if<Target>(&value);
    return target != nullptr ? std::optional(*target) : std::nullopt;
}

} // namespace greensward::ui
