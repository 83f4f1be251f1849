#include "core/mosaic/habitat.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

constexpr int samplesOnLongSide = 128;
/// Gentler ground faces no way in particular.
constexpr double levelSlopePercent = 1;

struct Lie {
    double elevation = 0;
    double slope = 0; ///< Percent.
    Point downhill{0};
};

Grid<Lie> survey(const HeightField& ground) {
    const Sampling sampling = Sampling::over(ground.extent, samplesOnLongSide);
    const Point step = sampling.spacing() / 2.0;
    Grid<Lie> lies(sampling.columns, sampling.rows);
    for (std::size_t index = 0; index < lies.size(); ++index) {
        const Point place = sampling.centreOf(lies.cellAt(index));
        const Point fall = Point(ground.at(place - Point(step.x, 0)) - ground.at(place + Point(step.x, 0)),
                                 ground.at(place - Point(0, step.y)) - ground.at(place + Point(0, step.y))) /
                           (2.0 * step);
        lies[index] = {ground.at(place), 100 * glm::length(fall), unit(fall)};
    }
    return lies;
}

/// Adds how far each sample is from the wanted range, in standard deviations of the site, beyond the best sample.
void addMisses(Grid<float>& dislike, const Grid<Lie>& lies, double Lie::*property, Target wanted) {
    double sum = 0;
    double squares = 0;
    double best = unbounded;
    for (const Lie& lie : lies) {
        sum += lie.*property;
        squares += lie.*property * lie.*property;
        best = std::min(best, wanted.miss(lie.*property));
    }
    const auto count = static_cast<double>(lies.size());
    const double deviation = std::sqrt(std::max(squares / count - sum * sum / (count * count), 1e-6));
    for (std::size_t index = 0; index < lies.size(); ++index)
        dislike[index] += static_cast<float>((wanted.miss(lies[index].*property) - best) / deviation);
}

Grid<float> dislikeOf(const Habitat& habitat, const Grid<Lie>& lies) {
    Grid<float> dislike(lies.columns(), lies.rows());
    if (habitat.elevation)
        addMisses(dislike, lies, &Lie::elevation, *habitat.elevation);
    if (habitat.slope)
        addMisses(dislike, lies, &Lie::slope, *habitat.slope);
    for (std::size_t index = 0; index < lies.size() && habitat.aspect; ++index) {
        const double sloping = std::min(1.0, lies[index].slope / levelSlopePercent);
        const double facing = glm::dot(lies[index].downhill, unit(boxOf(*habitat.aspect).centre() - 0.5));
        dislike[index] += static_cast<float>(habitat.aspect == Place::Centre ? sloping : 1 - sloping * facing);
    }
    blur(dislike, 1);
    // It levels off, but never stops rising, so a patch far from its ground still knows which way to go.
    for (float& value : dislike)
        value = value / (0.6F + value);
    return dislike;
}

} // namespace

bool hasPreferences(std::span<const ClassBrief> classes) {
    return std::ranges::any_of(classes, [](const ClassBrief& each) { return each.prefers != Habitat{}; });
}

std::vector<Grid<float>> dislikesOf(std::span<const ClassBrief> classes, const HeightField& ground) {
    const Grid<Lie> lies = hasPreferences(classes) ? survey(ground) : Grid<Lie>();
    std::vector<Grid<float>> dislikes;
    for (const ClassBrief& each : classes)
        dislikes.push_back(each.prefers == Habitat{} ? Grid<float>() : dislikeOf(each.prefers, lies));
    return dislikes;
}

} // namespace greensward
