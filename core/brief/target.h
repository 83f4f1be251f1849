#pragma once

#include "core/base/enum_names.h"
#include "core/base/geometry.h"

#include <cstdint>
#include <limits>
#include <optional>

namespace greensward {

inline constexpr double unbounded = std::numeric_limits<double>::infinity();

/// A number or a range that a design must meet. An open end is `unbounded` or its negative.
struct Target {
    double min = -unbounded;
    double max = unbounded;
    /// Stated as one number, which each kind of target widens by its own tolerance.
    bool single = false;

    static constexpr Target exactly(double value) { return {value, value, true}; }
    static constexpr Target between(double low, double high) { return {low, high, false}; }
    static constexpr Target atLeast(double low) { return {low, unbounded, false}; }
    static constexpr Target atMost(double high) { return {-unbounded, high, false}; }

    /// The range that counts as met: a single number gains `tolerance` each way, a range stays as it is.
    constexpr Target widened(double tolerance) const {
        return single ? between(min - tolerance, max + tolerance) : *this;
    }
    constexpr double nearest(double value) const { return value < min ? min : value > max ? max : value; }
    /// How far `value` lies outside.
    constexpr double miss(double value) const { return value < min ? min - value : value > max ? value - max : 0; }
    constexpr bool contains(double value) const { return miss(value) <= 1e-9; }

    bool operator==(const Target&) const = default;
};

/// Points of percentage that a park's share may differ from a single stated number.
inline constexpr double shareTolerance = 1.0;
inline constexpr double msiTolerance = 0.02;
inline constexpr double complexityTolerance = 0.02;

/// A value with a default, which remembers whether the user stated it.
template <class T>
class Setting {
public:
    explicit constexpr Setting(T fallback) : fallback_(fallback) {}

    constexpr Setting& operator=(T value) {
        stated_ = value;
        return *this;
    }
    constexpr T operator*() const { return stated_.value_or(fallback_); }
    constexpr const std::optional<T>& stated() const { return stated_; }
    constexpr T fallback() const { return fallback_; }
    constexpr void reset() { stated_.reset(); }

    bool operator==(const Setting&) const = default;

private:
    T fallback_;
    std::optional<T> stated_;
};

enum class Place : std::uint8_t { Centre, North, NorthEast, East, SouthEast, South, SouthWest, West, NorthWest };
constexpr auto enumNames(Place) {
    return names("centre", "north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");
}

/// The part of the grid that a place names, with (0, 0) its south-west corner and (1, 1) its north-east one.
Box boxOf(Place place);

/// The most exact place that holds a point given in those same fractions.
Place placeOf(Point fraction);

} // namespace greensward
