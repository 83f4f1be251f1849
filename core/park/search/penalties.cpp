#include "core/park/search/penalties.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

namespace greensward::park {
namespace {

using Kind = Fault::Kind;

// Weights. A cell on poor ground costs about 1, and the least miss of a stated target outweighs all preferences.
constexpr double statedWeightPerCell = 10;
constexpr double regionsPerStray = 20;
constexpr double cellsPerRegion = 6;
constexpr double preferredCountWeight = 6;
constexpr double preferredCellWeight = 0.9;
constexpr double cornerContactCost = 1.5;
constexpr double drownedHillCost = 12;
constexpr double straightRunCost = 0.45;
constexpr double plainOutlineCost = 0.8;
constexpr double intricateSideCells = 7;
constexpr double formalCornerCost = 1.1;
constexpr double asymmetryCost = 1.5;
constexpr double lonelySpotCost = 2.5;
constexpr double changedCellCost = 2.5;
constexpr int spotReachCells = 3;
/// A centroid on the line between two thirds is in neither for sure.
constexpr double placeMargin = 1e-6;

class Assessor {
public:
    Assessor(Individual& individual, const Rules& rules)
        : it_(individual), layout_(individual.layout), survey_(individual.survey), rules_(rules),
          statedWeight_(statedWeightPerCell * std::max(rules.gridCells(), 300)),
          preference_(rules.previous ? 0.15 : 1) {}

    void run() {
        for (Type type = 0; type < typeCount; ++type) {
            judgeCount(type);
            judgeShare(type);
        }
        for (int region = 0; region < static_cast<int>(survey_.regions.size()); ++region) {
            judgePatch(region);
            judgeLocation(region);
            judgeOutline(survey_.regions[region]);
        }
        judgeCells();
        if (rules_.subject == Subject::Terrain)
            judgeTopology();
        for (const Cell spot : rules_.spots)
            judgeSpot(spot);
    }

private:
    /// `miss` is in regions, or in what counts as much.
    void bind(double& sum, Fault fault, double miss) {
        it_.meetsTargets = false;
        prefer(sum, fault, statedWeight_ * (0.5 + miss));
    }

    void prefer(double& sum, Fault fault, double penalty) {
        fault.penalty = penalty;
        sum += penalty;
        it_.faults.push_back(fault);
    }

    void judgeCount(Type type) {
        const Goal& goal = rules_.goals[type];
        const int count = survey_.counts[type];
        const Target range = goal.stated.count.value_or(goal.count);
        // A target for each region's size or place is a wish for at least one region.
        const bool implied = !goal.stated.count && goal.bindsRegions() && goal.aimCount > 0;
        if (count == 0 && implied)
            return bind(it_.penalties.existence, {Kind::TooFew, type}, 3);
        if (range.contains(count))
            return;
        const Fault fault{count < range.min ? Kind::TooFew : Kind::TooMany, type};
        double& sum = count == 0 || range.max < 1 ? it_.penalties.existence : it_.penalties.numeracy;
        if (goal.stated.count)
            bind(sum, fault, range.miss(count));
        else
            prefer(sum, fault, preferredCountWeight * preference_ * range.miss(count));
    }

    /// Judges a number of cells against a range of shares.
    bool judgeArea(int cells, const Target& shares, Fault fault, bool stated) {
        const double share = survey_.shareOf(cells, fault.type);
        if (shares.contains(share))
            return true;
        const double miss = shares.miss(share) * survey_.whole[fault.type] / 100;
        fault.kind = share < shares.min ? Kind::TooSmall : Kind::TooLarge;
        fault.cells = static_cast<int>(std::ceil(miss - 1e-9));
        if (stated)
            bind(it_.penalties.area, fault, miss / cellsPerRegion * std::min(1.0, 300.0 / rules_.gridCells()));
        else
            prefer(it_.penalties.area, fault, (rules_.previous ? 1.5 * changedCellCost : preferredCellWeight) * miss);
        return false;
    }

    void judgeShare(Type type) {
        const Goal& goal = rules_.goals[type];
        if (!goal.stated.share || judgeArea(survey_.cells[type], *goal.stated.share, {.type = type}, true))
            judgeArea(survey_.cells[type], goal.share, {.type = type}, false);
    }

    void judgePatch(int index) {
        const RegionFacts& region = survey_.regions[index];
        const Goal& goal = rules_.goals[region.type];
        // Each cell added here may have to be taken elsewhere, and both are changes.
        if (const double lack = goal.visibleCells - region.cells; lack > 0)
            prefer(it_.penalties.area, {Kind::TooSmall, region.type, index, static_cast<int>(std::ceil(lack))},
                   2.5 * changedCellCost * lack);
        if (goal.stated.patchShare) {
            judgeArea(region.cells, *goal.stated.patchShare, {.type = region.type, .region = index}, true);
        } else if (const double miss = goal.patchCells.miss(region.cells); miss > 0) {
            const Kind kind = region.cells < goal.patchCells.min ? Kind::TooSmall : Kind::TooLarge;
            prefer(it_.penalties.area, {kind, region.type, index, static_cast<int>(std::ceil(miss))},
                   (1 + preferredCellWeight * miss) * preference_);
        }
    }

    void judgeLocation(int index) {
        const RegionFacts& region = survey_.regions[index];
        const std::vector<Place>& places = rules_.goals[region.type].stated.location;
        if (places.empty())
            return;
        const Point away = (nearestPlace(places, region.centroid) - region.centroid) * Point(20, 20);
        if (const double miss = glm::length(away); miss > 0)
            bind(it_.penalties.location, {Kind::Misplaced, region.type, index}, miss / 3);
    }

    void judgeOutline(const RegionFacts& region) {
        const double side = std::sqrt(region.cells);
        const double wanted =
            4 * side * (1 + rules_.goals[region.type].intricacy * std::min(side / intricateSideCells, 1.0));
        if (rules_.goals[region.type].intricacy > 0)
            it_.penalties.compatibility += plainOutlineCost * preference_ * std::max(0.0, wanted - region.sides);
    }

    bool inBlock(int cell) const {
        const int stride = layout_.columns();
        const Type type = layout_[cell];
        for (const int across : {-1, 1})
            for (const int down : {-stride, stride})
                if (layout_[cell + across] == type && layout_[cell + down] == type &&
                    layout_[cell + across + down] == type)
                    return true;
        return false;
    }

    /// True when the border between `cell` and `cell + across` runs on, straight, for three more cells.
    bool runsStraight(int cell, int across, int along) const {
        for (int step = 1; step <= 3; ++step)
            if (layout_[cell + step * along] != layout_[cell] ||
                layout_[cell + step * along + across] != layout_[cell + across])
                return false;
        return true;
    }

    /// The cost of the outline's shape at the cell's east side, south side and south-east corner.
    double outlineCost(int cell) const {
        const int stride = layout_.columns();
        const Type here = layout_[cell];
        const Type east = layout_[cell + 1];
        const Type south = layout_[cell + stride];
        const Type across = layout_[cell + stride + 1];
        const auto formality = [&](Type other) {
            return std::max(rules_.goals[here].formality, rules_.goals[other].formality);
        };
        double cost = 0;
        if (east != here && east != outside)
            cost +=
                rules_.eastSeam[cell] + (runsStraight(cell, 1, stride) ? straightRunCost * (1 - formality(east)) : 0);
        if (south != here && south != outside)
            cost +=
                rules_.southSeam[cell] + (runsStraight(cell, stride, 1) ? straightRunCost * (1 - formality(south)) : 0);
        const bool straight = (here == east && south == across) || (here == south && east == across);
        if (!straight && east != outside && south != outside && across != outside)
            cost += formalCornerCost * std::max({formality(east), formality(south), formality(across)});
        return cost;
    }

    /// Two cells of a type that touch only at the corner south-east of `cell`.
    void judgeCorner(int cell) {
        const int stride = layout_.columns();
        for (const auto& [a, b, c, d] : {std::array{cell, cell + stride + 1, cell + 1, cell + stride},
                                         std::array{cell + 1, cell + stride, cell, cell + stride + 1}}) {
            const Type type = layout_[a];
            if (type != layout_[b] || type == layout_[c] || type == layout_[d] || type == outside)
                continue;
            const Fault fault{.kind = Kind::Rough, .type = type, .at = cell};
            const auto terrain = static_cast<Terrain>(type);
            const bool forbidden =
                rules_.subject == Subject::Terrain && terrain != Terrain::Land && terrain != Terrain::Paved;
            prefer(it_.penalties.compatibility, fault, forbidden ? statedWeight_ / 4 : cornerContactCost * preference_);
        }
    }

    void judgeCells() {
        const int stride = layout_.columns();
        double ground = 0;
        double outline = 0;
        int changed = 0;
        for (int cell = stride; cell < static_cast<int>(layout_.size()) - stride; ++cell) {
            const Type type = layout_[cell];
            if (type == outside)
                continue;
            ground += rules_.cost[type][cell];
            if (const Type twin = rules_.mirror ? layout_[(*rules_.mirror)(cell, layout_)] : type;
                twin != type && twin != outside)
                outline += asymmetryCost;
            changed += rules_.previous && (*rules_.previous)[cell] != type ? 1 : 0;
            if (const double straddle = rules_.goals[type].straddleCost; straddle > 0)
                outline += (layout_[cell + 1] == type && rules_.eastSeam[cell] == 0 ? straddle : 0) +
                           (layout_[cell + stride] == type && rules_.southSeam[cell] == 0 ? straddle : 0);
            if (layout_[cell + 1] == type && layout_[cell + stride] == type && layout_[cell + stride + 1] == type)
                continue;
            outline += outlineCost(cell);
            judgeCorner(cell);
            if (const double sliver = rules_.goals[type].sliverCost; sliver > 0 && !inBlock(cell))
                prefer(it_.penalties.compatibility, {.kind = Kind::Rough, .type = type, .at = cell},
                       sliver * preference_);
        }
        it_.penalties.location += ground * preference_;
        it_.penalties.compatibility += outline * preference_;
        it_.penalties.change = changed * changedCellCost;
    }

    void judgeTopology() {
        const Topology topology = topologyOf(layout_, survey_);
        for (const int index : topology.strays) {
            const RegionFacts& region = survey_.regions[index];
            const bool pinnedHole = region.type == typeOf(Terrain::Unused) && rules_.blank[region.first] == region.type;
            if (!pinnedHole)
                bind(it_.penalties.compatibility, {Kind::Stray, region.type, index}, regionsPerStray);
        }
        for (const int index : topology.drownedHills)
            prefer(it_.penalties.compatibility, {Kind::Stray, typeOf(Terrain::Hill), index}, drownedHillCost);

        const auto count = static_cast<double>(topology.islands.size());
        const Target range = rules_.statedIslands.value_or(rules_.islands);
        if (range.contains(count))
            return;
        const Fault fault = count < range.min ? Fault{Kind::NoIsland, rules_.matrix}
                                              : Fault{Kind::Island, rules_.matrix, topology.islands.back()};
        if (rules_.statedIslands)
            bind(it_.penalties.numeracy, fault, range.miss(count));
        else
            prefer(it_.penalties.numeracy, fault, 2 * preferredCountWeight * preference_ * range.miss(count));
    }

    void judgeSpot(Cell spot) {
        constexpr Type buildings = typeOf(Attribute::Buildings);
        for (int row = -spotReachCells; row < spotReachCells; ++row)
            for (int column = -spotReachCells; column < spotReachCells; ++column)
                if (layout_.valueOr(spot + Cell{column, row}, outside) == buildings)
                    return;
        prefer(it_.penalties.compatibility,
               {.kind = Kind::LonelySpot, .type = buildings, .at = static_cast<int>(layout_.indexOf(spot))},
               lonelySpotCost * preference_);
    }

    Individual& it_;
    const Layout& layout_;
    const Survey& survey_;
    const Rules& rules_;
    double statedWeight_;
    /// Preferences shaped the previous design already, and are no reason to change it now.
    double preference_;
};

} // namespace

Point nearestPlace(const std::vector<Place>& places, Point fraction) {
    Point nearest = fraction;
    double least = unbounded;
    for (const Place place : places) {
        const Box box = boxOf(place).grown(-placeMargin);
        const Point inside = glm::clamp(fraction, box.low, box.high);
        if (const double distance = glm::distance(inside, fraction); distance < least) {
            least = distance;
            nearest = inside;
        }
    }
    return nearest;
}

Individual assess(Layout layout, const Rules& rules) {
    Individual individual{.layout = std::move(layout)};
    individual.survey = surveyOf(individual.layout, rules.subject);
    individual.faults.reserve(32);
    Assessor(individual, rules).run();
    return individual;
}

} // namespace greensward::park
