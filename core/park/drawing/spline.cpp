#include "core/park/drawing/spline.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace greensward::park {
namespace {

/// Solves the symmetric five-diagonal system by elimination.
Polyline openSpline(std::span<const Anchor> anchors) {
    const std::size_t count = anchors.size();
    // Row i holds the entries at columns i, i + 1 and i + 2; two spare rows keep the loops plain.
    std::vector<std::array<double, 3>> rows(count + 2);
    Polyline points(count + 2, Point(0));
    for (std::size_t i = 0; i < count; ++i) {
        rows[i][0] += anchors[i].weight;
        points[i] = anchors[i].point * anchors[i].weight;
        if (i == 0 || i + 1 == count)
            continue;
        const double scale = anchors[i].wavelength / (2 * std::numbers::pi);
        const double stiffness = scale * scale * scale * scale;
        rows[i - 1][0] += stiffness;
        rows[i - 1][1] -= 2 * stiffness;
        rows[i - 1][2] += stiffness;
        rows[i][0] += 4 * stiffness;
        rows[i][1] -= 2 * stiffness;
        rows[i + 1][0] += stiffness;
    }
    for (std::size_t i = 0; i < count; ++i) {
        const double first = rows[i][1] / rows[i][0];
        const double second = rows[i][2] / rows[i][0];
        rows[i + 1][0] -= first * rows[i][1];
        rows[i + 1][1] -= first * rows[i][2];
        rows[i + 2][0] -= second * rows[i][2];
        points[i + 1] -= points[i] * first;
        points[i + 2] -= points[i] * second;
    }
    for (std::size_t i = count; i-- > 0;)
        points[i] = (points[i] - points[i + 1] * rows[i][1] - points[i + 2] * rows[i][2]) / rows[i][0];
    points.resize(count);
    return points;
}

} // namespace

Polyline smoothingSpline(std::span<const Anchor> anchors, bool closed) {
    if (!closed)
        return openSpline(anchors);
    // A ring is an open curve that runs on past both of its ends until they no longer matter.
    double longest = 0;
    for (const Anchor& anchor : anchors)
        longest = std::max(longest, anchor.wavelength);
    const std::size_t count = anchors.size();
    const auto overlap = static_cast<std::size_t>(2.5 * longest) + 2;
    std::vector<Anchor> wrapped;
    for (std::size_t i = 0; i < count + 2 * overlap; ++i)
        wrapped.push_back(anchors[(i + count - overlap % count) % count]);
    const Polyline points = openSpline(wrapped);
    return {points.begin() + static_cast<long>(overlap), points.end() - static_cast<long>(overlap)};
}

} // namespace greensward::park
