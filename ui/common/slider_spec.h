#pragma once

#include "core/brief/parameters.h"

#include <QString>

namespace greensward::ui {

/// What a `TargetSlider` stands for.
struct SliderSpec {
    QString label;
    QString unit;
    QString help;
    /// The ends of the track.
    double min = 0;
    double max = 100;
    double step = 1;
    /// What may be typed; the track's range when not given.
    std::optional<Target> limits;
    bool whole = false;
    /// Gives small values more of the track, for a range of several orders of magnitude.
    bool logarithmic = false;
    /// The user may switch between one number and a range.
    bool allowsRange = false;
    /// The user may leave it unstated, or a range open at one end.
    bool optional = false;
    /// What holds while it is unstated. Without one, the handle rests on what was achieved.
    std::optional<double> fallback;

    /// From 0 at the track's start to 1 at its end.
    double fractionOf(double value) const;
    /// The value there, on a step.
    double valueAt(double fraction) const;
    /// The value that many steps on.
    double stepped(double value, int steps) const;
    /// The nearest value that may be stated.
    double allowed(double value) const;
};

/// The slider for a key of a brief.
SliderSpec sliderSpecOf(const Parameter& parameter);

/// A number or a target as a `Target`.
std::optional<Target> targetIn(const Value& value);

} // namespace greensward::ui
