#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/brief/mosaic_brief.h"
#include "core/design/site.h"
#include "core/metrics/patches.h"
#include "core/structure/indices.h"

namespace greensward::growing {

struct PatchOrder {
    int classIndex = 0;
    std::int64_t area = 0;
    bool square = false;
    /// It grows through sides only, which is the better start for refinement.
    bool solid = false;
};

struct GrowthRules {
    Neighbours neighbours = Neighbours::Four;
    double dependency = 0;
    /// Each patch draws from this the distance that it keeps later patches of its class at.
    Span gap{1, 1};
    /// A patch starts on the lowest of so many cells, drawn evenly.
    int seedDraws = 1;
    /// Seeds seek elbow room and patches shun the gaps of other classes, where they would grow into threads.
    bool roomy = false;
    /// Classes take turns, those with small patches first, so that large patches can flow round them and use their
    /// gaps. Otherwise the largest patches of all go first.
    bool classByClass = false;
    /// Squares go side by side from the north-west instead of anywhere.
    bool packSquares = false;
};

struct Growth {
    /// They index the orders.
    Labels labels;
    /// The cells that patches lack, having found no room.
    std::int64_t shortfall = 0;
};

/// The surface that patches climb from its low ground: the site's guide, or else a fractal one. It has a rim of one
/// cell around the map.
Grid<float> guideSurface(const GrowthBrief& brief, const Site& site, Random random);

/// Grows the patches one at a time (Justeau-Allaire et al. 2022, section 2.2). One that fits nowhere
/// takes the largest space left.
Growth growPatches(std::span<const PatchOrder> orders, const Site& site, const Grid<float>& guide,
                   const GrowthRules& rules, Random random, const Progress& progress);

} // namespace greensward::growing
