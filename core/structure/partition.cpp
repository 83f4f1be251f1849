#include "core/structure/partition.h"

#include "core/structure/whole.h"

#include <algorithm>

namespace greensward::solving {
namespace {

using Int = std::int64_t;

/// Sums over lists of areas that rise by at least `step` from one to the next: 1 when all must differ, else 0.
struct Ladder {
    Int step = 0;

    Int sum(Int first, Int count) const { return count * first + step * count * (count - 1) / 2; }

    Int squares(Int first, Int count) const {
        const Int flat = count * first * first;
        return step == 0 ? flat : flat + first * count * (count - 1) + (count - 1) * count * (2 * count - 1) / 6;
    }

    /// The first area of the most even list.
    Int evenFirst(Int count, Int total) const { return (total - sum(0, count)) / count; }

    /// The most even list has the least sum of squares.
    Int leastSquares(Int count, Int total) const {
        const Int first = evenFirst(count, total);
        const Int raised = total - sum(first, count);
        return squares(first, count - raised) + squares(first + 1 + step * (count - raised), raised);
    }

    /// The list with all areas but one at an end of their range has the most.
    Int mostSquares(Int count, Int total, Span area) const {
        const Int room = area.max - area.min - step * (count - 1);
        const Int spare = total - sum(area.min, count);
        const Int full = room > 0 ? std::min(spare / room, count - 1) : 0;
        const Int bare = count - full - 1;
        const Int between = area.min + step * bare + spare - full * room;
        return squares(area.min, bare) + between * between + squares(area.max - step * (full - 1), full);
    }
};

/// What the patches still to be chosen must add up to.
struct Remainder {
    Int count = 0;
    Int total = 0;
    Span squares;

    Remainder less(Int area) const {
        return {count - 1, total - area, {squares.min - area * area, squares.max - area * area}};
    }
    Remainder plus(Int area) const {
        return {count + 1, total + area, {squares.min + area * area, squares.max + area * area}};
    }
};

enum class Fit : std::uint8_t { TooSmall, Possible, TooLarge };

/// A sum of squares has its total's parity; when the areas are squares, its remainder by 12.
Span withResidueOf(Span squares, Int total, Int modulus) {
    const auto upTo = [&](Int difference) { return (difference % modulus + modulus) % modulus; };
    return {squares.min + upTo(total - squares.min), squares.max - upTo(squares.max - total)};
}

/// A choice is the patch's area, or its side when patches are squares.
class PartitionSearch {
public:
    PartitionSearch(const ClassBounds& bounds, const PartitionRequest& request, Work& work)
        : bounds_(bounds), request_(request), work_(work), ladder_{bounds.different ? 1 : 0},
          leastChoice_(choiceFor(bounds.smallest.min)), rest_{request.size.patches, request.size.total,
                                                              withResidueOf(bounds.squares, request.size.total,
                                                                            bounds.square ? 12 : 2)} {}

    PartitionEnd run() {
        if (rest_.squares.empty() || !firstPossible(0))
            return PartitionEnd::NoMore;
        if (request_.wish)
            wish_ = request_.wish();
        std::vector<Outwards> levels{openLevel()};
        while (!levels.empty()) {
            if (steps_ > request_.patience)
                return PartitionEnd::GaveUp;
            if (chosen_.size() == levels.size()) {
                rest_ = rest_.plus(chosen_.back());
                chosen_.pop_back();
            }
            if (!chooseNext(levels.back()))
                levels.pop_back();
            else if (rest_.count > 0)
                levels.push_back(openLevel());
            else if (request_.take(chosen_))
                return PartitionEnd::Taken;
            else
                steps_ = 0;
        }
        return PartitionEnd::NoMore;
    }

private:
    Int areaOf(Int choice) const { return bounds_.square ? choice * choice : choice; }
    Int choiceFor(Int area) const { return bounds_.square ? rootDown(area) : area; }

    Span choices() const {
        if (chosen_.empty())
            return {choiceFor(bounds_.largest.min), choiceFor(bounds_.largest.max)};
        return {leastChoice_, choiceFor(chosen_.back()) - ladder_.step};
    }

    /// The sum of `count` areas whose choices rise from `first` as slowly as they may.
    Int sumFrom(Int first, Int count) const {
        return bounds_.square ? ladder_.squares(first, count) : ladder_.sum(first, count);
    }

    static Fit fitOfSquares(Int least, Int most, Span wanted) {
        return least > wanted.max ? Fit::TooLarge : most < wanted.min ? Fit::TooSmall : Fit::Possible;
    }

    /// Whether the largest of the remaining patches can be this one. The answers come in order as the choice grows.
    Fit fit(Int choice) {
        work_.spend();
        ++steps_;
        const Int area = areaOf(choice);
        const Remainder rest = rest_.less(area);
        if (rest.total < sumFrom(leastChoice_, rest.count))
            return Fit::TooLarge;
        if (rest.count == 0)
            return rest.total > 0                ? Fit::TooSmall
                   : area > bounds_.smallest.max ? Fit::TooLarge
                                                 : fitOfSquares(0, 0, rest.squares);

        const Int highestLast = choice - ladder_.step * rest.count;
        const Int last = std::min(areaOf(highestLast), bounds_.smallest.max);
        if (highestLast < leastChoice_ || rest.total > last + sumFrom(highestLast + ladder_.step, rest.count - 1))
            return Fit::TooSmall;
        const Int least = ladder_.evenFirst(rest.count, rest.total) > last
                              ? last * last + ladder_.leastSquares(rest.count - 1, rest.total - last)
                              : ladder_.leastSquares(rest.count, rest.total);
        const Span others{bounds_.smallest.min, area - ladder_.step};
        return fitOfSquares(least, ladder_.mostSquares(rest.count, rest.total, others), rest.squares);
    }

    /// The possible choice nearest to `wanted`.
    std::optional<Int> firstPossible(Int wanted) {
        const Span all = choices();
        if (all.empty())
            return std::nullopt;
        Int choice = all.nearest(wanted);
        const Fit first = fit(choice);
        if (first == Fit::Possible)
            return choice;
        if (first == Fit::TooSmall)
            choice = firstPassing({choice + 1, all.max}, [&](Int each) { return fit(each) != Fit::TooSmall; });
        else
            choice -= firstPassing({1, choice - all.min}, [&](Int by) { return fit(choice - by) != Fit::TooLarge; });
        return all.contains(choice) && fit(choice) == Fit::Possible ? std::optional(choice) : std::nullopt;
    }

    /// The larger of two areas with the remaining total and this sum of squares.
    Int largerOfTwo(Int squares) const {
        return (rest_.total + rootDown(std::max<Int>(2 * squares - rest_.total * rest_.total, 0))) / 2;
    }

    Int wantedArea() const {
        if (rest_.count == 1)
            return rest_.total;
        const Int wanted = wish_.empty() ? 3 * rest_.total / (2 * rest_.count) : wish_[chosen_.size()];
        if (rest_.count > 2)
            return wanted;
        return Span{largerOfTwo(rest_.squares.min), largerOfTwo(rest_.squares.max)}.nearest(wanted);
    }

    Outwards openLevel() {
        const std::optional<Int> start = firstPossible(choiceFor(wantedArea()));
        return start ? Outwards(choices(), *start) : Outwards({1, 0}, 0);
    }

    bool chooseNext(Outwards& level) {
        while (const std::optional<Int> choice = level.next()) {
            if (fit(*choice) == Fit::Possible) {
                chosen_.push_back(areaOf(*choice));
                rest_ = rest_.less(chosen_.back());
                return true;
            }
            level.stopBeyond(*choice);
        }
        return false;
    }

    const ClassBounds& bounds_;
    const PartitionRequest& request_;
    Work& work_;
    Ladder ladder_;
    Int leastChoice_;
    Remainder rest_;
    PatchAreas wish_;
    PatchAreas chosen_;
    Int steps_ = 0;
};

} // namespace

Span patchCountsFor(const ClassBounds& bounds, std::int64_t total, Work& work) {
    work.spend();
    const Span area{bounds.smallest.min, bounds.largest.max};
    const Int largest = bounds.largest.min;
    Span counts = bounds.patches;
    counts.narrow(
        {1 + divideUp(std::max<Int>(total - bounds.smallest.max, 0), area.max), 1 + (total - largest) / area.min});
    const auto raiseMin = [&](auto passes) {
        counts.min = firstPassing(counts, [&](Int count) { return work.spend(), passes(count); });
    };
    const auto lowerMax = [&](auto fails) {
        counts.max = firstPassing(counts, [&](Int count) { return work.spend(), fails(count); }) - 1;
    };
    if (bounds.mean) {
        raiseMin([&](Int count) { return totalsForMean(bounds.mean->target, count).max >= total; });
        lowerMax([&](Int count) { return totalsForMean(bounds.mean->target, count).min > total; });
    }
    if (bounds.different) {
        const Ladder ladder{1};
        const Int side = rootDown(area.min);
        lowerMax([&](Int count) {
            return (bounds.square ? ladder.squares(side, count) : ladder.sum(area.min, count)) > total;
        });
    }
    const Ladder flat;
    raiseMin([&](Int count) {
        const Int first = std::max(largest, divideUp(total, count));
        return first * first + (count > 1 ? flat.leastSquares(count - 1, total - first) : 0) <= bounds.squares.max;
    });
    lowerMax([&](Int count) { return flat.mostSquares(count, total, area) < bounds.squares.min; });
    return counts;
}

PartitionEnd searchPartitions(const ClassBounds& bounds, const PartitionRequest& request, Work& work) {
    work.spend();
    if (!bounds.admitsMean(request.size.patches, request.size.total))
        return PartitionEnd::NoMore;
    return PartitionSearch(bounds, request, work).run();
}

} // namespace greensward::solving
