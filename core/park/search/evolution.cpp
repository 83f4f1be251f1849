#include "core/park/search/evolution.h"

#include "core/park/search/border_moves.h"
#include "core/park/search/region_edits.h"

#include <algorithm>
#include <cmath>

namespace greensward::park {
namespace {

using Kind = Fault::Kind;

/// Mending a count upsets the shares, so a repair has this many steps to prove itself before it is undone.
constexpr int stepsOfGrace = 2;

class Repair {
public:
    Repair(const Individual& individual, const Rules& rules, Random& random)
        : layout_(individual.layout), survey_(individual.survey), rules_(rules), random_(random) {}

    Layout mend(const Fault& fault) && {
        switch (fault.kind) {
        case Kind::TooFew:
            addRegion(fault.type);
            break;
        case Kind::TooMany:
            removeRegion(pickRegion(fault.type, -1.5));
            break;
        case Kind::TooSmall:
            enlarge(fault);
            break;
        case Kind::TooLarge:
            reduce(fault);
            break;
        case Kind::Misplaced:
            move(fault.region);
            break;
        case Kind::Stray:
        case Kind::Island:
            removeRegion(fault.region);
            break;
        case Kind::NoIsland:
            addIsland();
            break;
        case Kind::Rough:
            smooth(fault.at);
            break;
        case Kind::LonelySpot:
            buildNear(layout_.cellAt(fault.at));
            break;
        }
        return std::move(layout_);
    }

private:
    BorderMoves moves() { return {layout_, rules_, random_}; }

    std::vector<int> membersOf(const Fault& fault) const {
        if (fault.region >= 0)
            return cellsOf(survey_, fault.region);
        std::vector<int> cells;
        cells.reserve(survey_.cells[fault.type]);
        for (int cell = 0; cell < static_cast<int>(layout_.size()); ++cell)
            if (layout_[cell] == fault.type)
                cells.push_back(cell);
        return cells;
    }

    /// A region of the type, drawn in proportion to its size to this power.
    int pickRegion(Type type, double power) {
        std::vector<double> weights;
        for (const RegionFacts& region : survey_.regions)
            weights.push_back(region.type == type ? std::pow(region.cells, power) : 0);
        return static_cast<int>(random_.weighted(weights));
    }

    /// The size for one more region.
    int newRegionCells(Type type) {
        const Goal& goal = rules_.goals[type];
        const double cellsPerPoint = survey_.whole[type] / 100.0;
        const double missing = goal.aimShare * cellsPerPoint - survey_.cells[type];
        const double fair = goal.aimShare * cellsPerPoint / std::max(goal.aimCount, survey_.counts[type] + 1);
        const double least = type == rules_.matrix || random_.chance(0.3) ? 1 : fair * random_.uniform(0.2, 0.8);
        double cells =
            std::max({missing / std::max(1, goal.aimCount - survey_.counts[type]), least, goal.visibleCells});
        if (goal.stated.patchShare)
            cells = std::ceil(goal.stated.patchShare->nearest(cells / cellsPerPoint) * cellsPerPoint - 1e-9);
        else if (random_.chance(0.7))
            cells = goal.patchCells.nearest(cells);
        return std::max(1, static_cast<int>(cells));
    }

    void addRegion(Type type) {
        const double draw = random_.uniform();
        if (survey_.counts[type] == 0 || draw < (type == rules_.matrix ? 0.4 : 0.7))
            return plantRegion(layout_, rules_, type, newRegionCells(type), random_);
        if (draw < 0.9)
            return splitRegion(layout_, rules_, cellsOf(survey_, pickRegion(type, 1)), random_);
        // Joining two regions of another type may cut a piece off this one.
        joinRegion(layout_, rules_, cellsOf(survey_, static_cast<int>(random_.index(survey_.regions.size()))), random_);
    }

    void removeRegion(int region) {
        const RegionFacts& facts = survey_.regions[region];
        const double joinChance = survey_.counts[facts.type] < 2 ? 0 : facts.cells > 6 ? 0.6 : 0.25;
        if (random_.chance(joinChance))
            joinRegion(layout_, rules_, cellsOf(survey_, region), random_);
        else
            absorbRegion(layout_, rules_, cellsOf(survey_, region), random_);
    }

    void enlarge(const Fault& fault) {
        if (fault.region >= 0 && random_.chance(fault.cells > survey_.regions[fault.region].cells ? 0.6 : 0.25))
            removeRegion(fault.region);
        else if (survey_.counts[fault.type] == 0 || (fault.region < 0 && random_.chance(0.15)))
            plantRegion(layout_, rules_, fault.type, newRegionCells(fault.type), random_);
        else
            moves().grow(membersOf(fault), fault.cells, keepingPatches(fault, 1));
    }

    void reduce(const Fault& fault) {
        if (fault.region >= 0 && random_.chance(0.2))
            splitRegion(layout_, rules_, cellsOf(survey_, fault.region), random_);
        else if (fault.region < 0 && random_.chance(0.1))
            absorbRegion(layout_, rules_, cellsOf(survey_, pickRegion(fault.type, -1)), random_);
        else
            moves().shrink(membersOf(fault), fault.cells, keepingPatches(fault, -1));
    }

    /// Steers a change of area away from regions that are at the limit of their stated `patch_share`.
    BorderMoves::Pull keepingPatches(const Fault& fault, int sign) const {
        const auto atLimit = [this](int label, int change) {
            if (label < 0)
                return false;
            const RegionFacts& region = survey_.regions[label];
            const auto& stated = rules_.goals[region.type].stated.patchShare;
            return stated && stated->miss(survey_.shareOf(region.cells + change, region.type)) >
                                 stated->miss(survey_.shareOf(region.cells, region.type));
        };
        return [this, atLimit, sign, type = fault.type, stride = layout_.columns()](int cell) {
            double cost = atLimit(survey_.labels[cell], -1) ? 3 : 0;
            for (const int next : {cell + 1, cell - 1, cell + stride, cell - stride})
                if ((layout_[next] == type) == (sign > 0) && atLimit(survey_.labels[next], 1))
                    return cost + 3;
            return cost;
        };
    }

    void move(int region) {
        const RegionFacts& facts = survey_.regions[region];
        const Point toward = (nearestPlace(rules_.goals[facts.type].stated.location, facts.centroid) - facts.centroid) *
                             Point(layout_.columns() - 2, 2 - layout_.rows());
        const double distance = glm::length(toward);
        std::vector<int> cells = cellsOf(survey_, region);
        if (random_.chance(distance > 2.5 ? 0.7 : 0.2)) {
            removeRegion(region);
            if (layout_[facts.first] != facts.type && random_.chance(0.8))
                plantRegion(layout_, rules_, facts.type, facts.cells, random_);
            return;
        }
        const auto ahead = [this, direction = unit(toward)](int cell) {
            const Cell at = layout_.cellAt(cell);
            return 0.5 * glm::dot(Point(at.column, at.row), direction);
        };
        const int amount = std::min(facts.cells, 1 + static_cast<int>(distance * std::sqrt(facts.cells)));
        moves().grow(cells, amount, [&](int cell) { return -ahead(cell); });
        moves().shrink(cells, amount, ahead);
    }

    void addIsland() {
        constexpr Type water = typeOf(Terrain::Water);
        if (survey_.counts[water] == 0)
            return addRegion(water);
        const int reach = random_.chance(0.6) ? 2 : 1;
        const auto inOpenWater = [&](int cell) {
            return std::all_of(ringSteps.begin(), ringSteps.end(), [&](Cell step) {
                const Cell at = layout_.cellAt(cell);
                return layout_[at + step] == water &&
                       layout_.valueOr(at + Cell{step.column * reach, step.row * reach}, outside) == water;
            });
        };
        const Layout before = layout_;
        const int largest = std::clamp(survey_.cells[water] / 12, 1, 30);
        plantRegion(layout_, rules_, rules_.matrix, random_.integer((largest + 1) / 2, largest), random_, inOpenWater);
        if (layout_ != before)
            return;
        // No lake is wide enough: deepen one at the cost of the rest.
        const int lake = pickRegion(water, 2);
        moves().grow(cellsOf(survey_, lake), 4);
    }

    /// Gives a cell at or beside a rough place the type of one of its neighbours.
    void smooth(int cell) {
        const std::array<int, 8> ring = ringOffsets(layout_);
        for (int tried = 0; tried < 8; ++tried) {
            const int at = random_.chance(0.4) ? cell : cell + random_.pick(ring);
            if (layout_[at] == outside)
                continue;
            const Type type = layout_[at + ring[2 * random_.index(4)]];
            if (type != outside && type != layout_[at] && rules_.allows(at, type)) {
                layout_[at] = type;
                return;
            }
        }
    }

    void buildNear(Cell spot) {
        constexpr Type buildings = typeOf(Attribute::Buildings);
        if (survey_.counts[buildings] >= std::max(1, rules_.goals[buildings].aimCount))
            absorbRegion(layout_, rules_, cellsOf(survey_, pickRegion(buildings, 0)), random_);
        plantRegion(layout_, rules_, buildings, newRegionCells(buildings), random_, [&](int cell) {
            const Cell offset = layout_.cellAt(cell) - spot;
            return std::abs(offset.column + 0.5) < 2 && std::abs(offset.row + 0.5) < 2;
        });
    }

    Layout layout_;
    const Survey& survey_;
    const Rules& rules_;
    Random& random_;
};

} // namespace

Individual evolve(Individual individual, const Rules& rules, int steps, Random& random) {
    std::optional<Individual> trial;
    int grace = 0;
    std::vector<double> weights;
    for (int step = 0; step < steps; ++step) {
        const Individual& current = trial ? *trial : individual;
        if (current.faults.empty())
            break;
        weights.clear();
        for (const Fault& fault : current.faults)
            weights.push_back(fault.penalty);
        const Fault fault = current.faults[random.weighted(weights)];
        Layout mended = Repair(current, rules, random).mend(fault);
        if (rules.mirror && random.chance(0.85))
            mirrorChanges(mended, current.layout, rules);
        Individual next = assess(std::move(mended), rules);
        if (next.penalty() <= individual.penalty()) {
            individual = std::move(next);
            trial.reset();
        } else if (!trial || next.penalty() < trial->penalty() || --grace > 0) {
            grace = trial ? grace : stepsOfGrace;
            trial = std::move(next);
        } else {
            trial.reset();
        }
    }
    return individual;
}

} // namespace greensward::park
