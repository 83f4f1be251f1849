#include "core/structure/wishes.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace greensward::solving {
namespace {

constexpr Target usualPatchCount = Target::between(4, 24);
/// Of the site, shared among the classes that state no total.
constexpr Target usualCover = Target::between(0.25, 0.45);
/// Where a class's mean area lies between its bounds.
constexpr Target usualMean = Target::between(0.2, 0.5);
/// The standard deviation of the logarithm of patch areas.
constexpr Target usualSkew = Target::between(0.7, 1.2);
constexpr double largestSkew = 8;
/// Fewer cells than this cannot be given a shape.
constexpr double shapelyCells = 30;

double real(std::int64_t value) {
    return static_cast<double>(value);
}

double logUniform(double low, double high, Random& random) {
    return low * std::exp(random.uniform() * std::log(high / low));
}

bool statesMost(const ClassBrief& brief, Quantity quantity, std::int64_t cells) {
    const std::int64_t ceiling = quantity == Quantity::Squares ? cells * cells : cells;
    return std::ranges::any_of(allOf<ClassIndex>(), [&](ClassIndex index) {
        return index != ClassIndex::Msi && index != ClassIndex::AreaMean && quantityOf(index) == quantity &&
               brief.targets[index] && wholeSpan(index, *brief.targets[index], cells).max < ceiling;
    });
}

/// The area below which a patch would struggle to reach the class's MSI.
double shapelyArea(const ClassBrief& brief) {
    const std::optional<Target>& msi = brief.targets[ClassIndex::Msi];
    const double index = msi ? std::max(msi->min, 1.0) : 0;
    return shapelyCells * index * index;
}

double wishCount(const ClassBounds& bounds, const ClassBrief& brief, std::int64_t cells, Random& random) {
    const double least = real(bounds.patches.min);
    const double most = real(bounds.patches.max);
    if (statesMost(brief, Quantity::Patches, cells))
        return logUniform(std::max(least, std::min(usualPatchCount.min, most / 2)), most + 1, random);
    const double usual = logUniform(usualPatchCount.min, usualPatchCount.max, random);
    return std::min(std::max(usual, least * random.uniform(1, 1.5)), most);
}

double wishTotal(const Problem& problem, const ClassBounds& bounds, const ClassBrief& brief, double count,
                 Random& random) {
    const auto states = [&](Quantity quantity) { return statesMost(brief, quantity, problem.cells); };
    const double least = real(bounds.total.min);
    if (states(Quantity::Total))
        return least + random.uniform(0.1, 0.9) * (real(bounds.total.max) - least);
    if (states(Quantity::Squares)) {
        const double squares = random.uniform(real(bounds.squares.min), real(bounds.squares.max));
        return std::sqrt(squares * (1 + (count - 1) * random.uniform(0.1, 0.4)));
    }
    const double usual = real(problem.cells) * random.uniform(usualCover.min, usualCover.max) /
                         static_cast<double>(problem.brief->classes.size());
    if (bounds.mean)
        return count * bounds.mean->target.nearest(usual / count);
    if (!states(Quantity::EachArea) && !states(Quantity::Largest))
        return std::max(usual, least * random.uniform(1.1, 1.5));
    const double span = real(bounds.largest.max - bounds.smallest.min);
    return count * (real(bounds.smallest.min) + span * random.uniform(usualMean.min, usualMean.max));
}

/// The count nearest to the wish that leaves the areas room to differ.
double roomyCount(const ClassBounds& bounds, const ClassBrief& brief, double total, double count) {
    const double least = real(bounds.smallest.min);
    const double span = real(bounds.largest.max) - least;
    count = std::min(count, total / std::max(least + std::min(0.1 * span, least / 2), 2 * shapelyArea(brief)));
    count = std::max(count, total / (least + usualMean.max * span));
    const double evenCount = total * total / real(bounds.squares.max);
    return std::max(count, 2 * evenCount - 1);
}

/// Moves the totals towards their bounds, all by the same share of their room, until their sum is within `cover`.
void fitTogether(std::vector<double>& totals, const std::vector<ClassBounds>& bounds, Target cover) {
    const double sum = std::accumulate(totals.begin(), totals.end(), 0.0);
    const double change = cover.nearest(sum) - sum;
    const auto roomOf = [&](std::size_t i) {
        const Span total = bounds[i].total;
        return total.empty() ? 0 : real(change < 0 ? total.min : total.max) - totals[i];
    };
    double room = 0;
    for (std::size_t i = 0; i < totals.size(); ++i)
        room += roomOf(i);
    for (std::size_t i = 0; i < totals.size() && room != 0; ++i)
        totals[i] += roomOf(i) * std::min(change / room, 1.0);
}

/// Real-valued areas from fixed normal draws, for any skew.
class Profile {
public:
    Profile(const ClassBounds& bounds, double least, ClassSize size, Random& random)
        : bounds_(bounds), least_(least), total_(real(size.total)), draws_(size.patches), areas_(size.patches) {
        for (double& draw : draws_)
            draw = random.normal();
        std::ranges::sort(draws_, std::greater{});
    }

    /// Sets the areas to this skew and the class's total, and returns the sum of their squares.
    double shape(double skew) {
        std::vector<double> weights(draws_.size());
        std::ranges::transform(draws_, weights.begin(),
                               [&](double draw) { return std::exp(skew * (draw - draws_[0])); });
        Target scale = Target::between(-30, 90); // Its logarithm.
        for (int round = 0; round < 32; ++round) {
            const double middle = (scale.min + scale.max) / 2;
            (spread(weights, std::exp(middle)) < total_ ? scale.min : scale.max) = middle;
        }
        return std::inner_product(areas_.begin(), areas_.end(), areas_.begin(), 0.0);
    }

    /// Rounds each area and carries what that changes to the next.
    PatchAreas rounded() const {
        PatchAreas whole;
        double carried = 0;
        for (const double area : areas_) {
            const double wanted = std::max(area + carried, real(bounds_.smallest.min));
            const std::int64_t side = std::llround(std::sqrt(wanted));
            whole.push_back(
                std::min<std::int64_t>(bounds_.square ? side * side : std::llround(wanted), bounds_.largest.max));
            carried += area - real(whole.back());
        }
        std::ranges::sort(whole, std::greater{});
        return whole;
    }

private:
    double spread(const std::vector<double>& weights, double scale) {
        const double span = real(bounds_.largest.max) - least_;
        double sum = 0;
        for (std::size_t i = 0; i < areas_.size(); ++i) {
            const double odds = weights[i] * scale;
            sum += areas_[i] = least_ + span * odds / (1 + odds);
        }
        const double raised = std::max(areas_.front(), real(bounds_.largest.min));
        sum += raised - std::exchange(areas_.front(), raised);
        const double lowered = std::min(areas_.back(), real(bounds_.smallest.max));
        return sum + lowered - std::exchange(areas_.back(), lowered);
    }

    const ClassBounds& bounds_;
    double least_;
    double total_;
    std::vector<double> draws_;
    std::vector<double> areas_;
};

} // namespace

std::vector<ClassSize> wishSizes(const Problem& problem, const std::vector<ClassBounds>& bounds,
                                 std::int64_t comfortableCells, Random& random) {
    const std::vector<ClassBrief>& classes = problem.brief->classes;
    std::vector<double> counts(bounds.size());
    std::vector<double> totals(bounds.size());
    double least = 0;
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        if (bounds[i].total.empty())
            continue;
        counts[i] = wishCount(bounds[i], classes[i], problem.cells, random);
        totals[i] = std::clamp(wishTotal(problem, bounds[i], classes[i], counts[i], random), real(bounds[i].total.min),
                               real(bounds[i].total.max));
        least += real(bounds[i].total.min);
    }
    // Totals pressed flat against their bounds would leave the areas no freedom, so some room is always left.
    const Span cover = coverOf(problem);
    const double comfortable = std::max(real(comfortableCells), least + 0.1 * (real(cover.max) - least));
    fitTogether(totals, bounds, Target::between(real(cover.min), real(cover.nearest(std::llround(comfortable)))));

    std::vector<ClassSize> sizes(bounds.size());
    for (std::size_t i = 0; i < bounds.size(); ++i)
        if (!bounds[i].total.empty())
            sizes[i] = {static_cast<std::int64_t>(roomyCount(bounds[i], classes[i], totals[i], counts[i])),
                        std::llround(totals[i])};
    return sizes;
}

PatchAreas wishAreas(const ClassBounds& bounds, const ClassBrief& brief, ClassSize size, Random& random) {
    const double mean = real(size.total) / real(size.patches);
    const double least = std::max(real(bounds.smallest.min), std::min(shapelyArea(brief), mean / 2));
    Profile profile(bounds, least, size, random);
    const double usual = random.uniform(usualSkew.min, usualSkew.max);
    const double skew = brief.spread.stated() ? std::sqrt(std::log1p(*brief.spread * *brief.spread)) : usual;
    const double squares = profile.shape(skew);
    const Target allowed = Target::between(real(bounds.squares.min), real(bounds.squares.max));
    if (allowed.contains(squares))
        return profile.rounded();

    // A little inside the nearer bound, so that solutions do not pile up on it.
    const double edge = allowed.nearest(squares);
    const double inset = random.uniform() * std::min(allowed.max - allowed.min, 0.1 * edge);
    const double wanted = squares < edge ? edge + inset : edge - inset;
    Target skews = squares < edge ? Target::between(skew, largestSkew) : Target::between(0, skew);
    for (int round = 0; round < 20; ++round) {
        const double middle = (skews.min + skews.max) / 2;
        (profile.shape(middle) < wanted ? skews.min : skews.max) = middle;
    }
    return profile.rounded();
}

} // namespace greensward::solving
