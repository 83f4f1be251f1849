#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

#include <QImage>

namespace greensward::ui {

enum class Viewpoint : std::uint8_t { Aerial, Eye, Top, North, East, South, West };
constexpr auto enumNames(Viewpoint) {
    return names("aerial", "eye", "top", "north", "east", "south", "west");
}

struct Daylight {
    static constexpr double earliestHour = 6;
    static constexpr double latestHour = 20;

    double hour = 16.5;
    Season season = Season::Summer;

    bool operator==(const Daylight&) const = default;
};

inline constexpr int largestPictureSide = 16384;

/// A finished 3D picture. Call it on the GUI thread of a QGuiApplication that has a display.
/// Throws `SystemError`, with the reason, without OpenGL 3.3, and `InputError` for a side outside 1 to
/// `largestPictureSide`.
QImage scenePicture(const DesignPtr& design, Viewpoint viewpoint, QSize size, Daylight daylight = {});

} // namespace greensward::ui
