#include "core/mosaic/refine/sweeper.h"

#include "core/base/noise.h"

namespace greensward {
namespace {

// Forces, where 1 moves a border by about one cell.
constexpr float backgroundTipShare = 0.4F;
constexpr float backgroundSmoothing = 0.25F;
/// No move can open a ring again, so two arms close one only when they are pressed together.
constexpr float ringCost = 2;
constexpr double ringCostInDepths = 0.6;
/// A patch that is being formed must be nearly free of its old outline, or it would gain a fringe and not lobes.
constexpr float formingLoyalty = 0.03F;
constexpr float loyalty = 0.6F;

constexpr int grainSide = 256;
constexpr float grainTexels = 20;

/// A tile of fractal noise whose longest waves span `grainTexels`.
const Grid<float>& grainTile() {
    static const Grid<float> tile = [] {
        Grid<float> values(grainSide + 2, grainSide + 2);
        for (int row = 0; row < values.rows(); ++row)
            for (int column = 0; column < values.columns(); ++column)
                values(column, row) =
                    static_cast<float>(2 * fractalNoise(Point(column, row) / double{grainTexels}, 1, 3, 0.55));
        return values;
    }();
    return tile;
}

/// The tile is mirrored at its edges, so it has no seams.
float grainAt(const Grid<float>& tile, Cell cell, float texelsPerCell, int variant) {
    const auto mirrored = [&](int at, int shift) {
        const float texel = static_cast<float>(at) * texelsPerCell + static_cast<float>(shift);
        const int mirror = static_cast<int>(texel) / (2 * grainSide) * 2 * grainSide + grainSide;
        return std::abs(texel - static_cast<float>(mirror));
    };
    const float x = mirrored(cell.column, 37 * variant);
    const float y = mirrored(cell.row, 91 * variant);
    const float* north = &tile(static_cast<int>(x), static_cast<int>(y));
    const float* south = north + tile.columns();
    const float across = x - static_cast<float>(static_cast<int>(x));
    const float above = north[0] + (north[1] - north[0]) * across;
    const float below = south[0] + (south[1] - south[0]) * across;
    return above + (below - above) * (y - static_cast<float>(static_cast<int>(y)));
}

/// Shuffles within stretches of the list, whose cells are near each other in memory on a large map.
void shuffleLocally(std::vector<Cell>& cells, Random& random) {
    constexpr std::size_t stretch = 16384;
    for (std::size_t first = 0; first < cells.size(); first += stretch) {
        std::span<Cell> part(cells.data() + first, std::min(stretch, cells.size() - first));
        random.shuffle(part);
    }
}

} // namespace

Sweeper::Sweeper(Board& board, const RefinementGoal& goal, const Labels* kept)
    : patches(goal.patches.size()), classes(goal.classes.size()), board_(board), grain_(grainTile()), goal_(goal),
      kept_(kept), random_(goal.seed, "refinement"), sides_(goal.cell / std::sqrt(goal.cell.x * goal.cell.y)) {}

inline float Sweeper::worthTo(int label, Cell cell, const Surroundings& surroundings, float halfCell) const {
    const float tips = manner.tipCost * static_cast<float>(surroundings.tips);
    if (label == noPatch)
        return backgroundSmoothing * surroundings.smoothness - backgroundTipShare * tips;

    const PatchForces& forces = patches[label];
    const Patch& patch = board_.patch(label);
    const float lack = static_cast<float>(goal_.patches[label].area - patch.cells) + halfCell;
    const float pull =
        std::clamp(manner.strictness * forces.stiffness * lack, -forces.strongestPull, forces.strongestPull);
    float price = forces.outlinePrice;
    if (const ClassForces& shared = classes[patch.classIndex]; shared.strongestPrice > 0)
        price += shared.strongestPrice *
                 static_cast<float>(std::clamp((shared.aim - board_.msiOf(patch.classIndex)) / shared.band, -1.0, 1.0));
    const float outline = sides_.x * static_cast<float>(surroundings.eastWestSides) +
                          sides_.y * static_cast<float>(surroundings.northSouthSides);
    float worth = pull + forces.pressure + price * outline + forces.smoothing * surroundings.smoothness - tips;
    if (forces.form)
        worth += forces.form->at(cell);
    if (forces.grain > 0)
        worth += forces.grain * grainAt(grain_, cell, grainTexels / forces.grainWavelength,
                                        patch.classIndex + static_cast<int>(goal_.seed % 97));
    return worth;
}

float Sweeper::worthOf(const Move& move) const {
    float worth = worthTo(move.to, move.cell, move.winner, -0.5F) - worthTo(move.from, move.cell, move.loser, 0.5F);
    if (move.to != noPatch && move.winner.joins)
        worth -= ringCost +
                 (patches[move.to].form ? static_cast<float>(ringCostInDepths * patches[move.to].form->depth()) : 0);
    if (kept_ != nullptr) {
        const int kept = (*kept_)[move.cell];
        const auto forming = [&](int label) { return label >= 0 && patches[label].form; };
        const auto pull = forming(move.from) || forming(move.to) ? formingLoyalty : loyalty;
        worth += kept == move.to ? pull : kept == move.from ? -pull : 0;
    }
    return worth;
}

void Sweeper::sweep(const Progress& progress) {
    std::vector<Cell>& border = board_.border();
    shuffleLocally(border, random_);
    for (std::size_t at = 0; at < border.size(); ++at) {
        if (at % 32768 == 0)
            progress.check();
        const Cell cell = border[at];
        const std::uint64_t dice = random_.bits();
        const int from = board_[cell];
        int to = from;
        for (std::uint64_t turn = 0; turn < 4 && to == from; ++turn)
            to = board_[cell + sideSteps[(dice + turn) & 3U]];
        // Now and then a cell is offered to the background, which could not otherwise open on a full map.
        if (to == outsideLabel || (to != from && from != noPatch && (dice & 0xF0U) == 0))
            to = noPatch;
        if (to == from)
            continue;
        const Move move = board_.propose(cell, to);
        if (!board_.canGive(move))
            continue;
        // The sum of two dice stands in for thermal noise.
        const auto luck = static_cast<float>(static_cast<int>((dice >> 16U) & 0xFFFFU) - static_cast<int>(dice >> 48U));
        if (worthOf(move) + manner.temperature * luck / 0xFFFF > 0 && board_.allows(move))
            board_.apply(move);
    }
}

} // namespace greensward
