#include "core/base/random.h"
#include "core/pipeline/generate.h"
#include "tests/core/park_checks/park_checks.h"

#include <algorithm>
#include <cmath>

namespace greensward::park_checks {
namespace {

ParkBrief sourceBrief(Random& random) {
    ParkBrief brief;
    brief.seed = random.index(1'000'000);
    if (random.chance(0.6)) {
        brief.site.columns = random.integer(10, 34);
        brief.site.rows = random.integer(9, 26);
    }
    brief.style = random.chance(0.5) ? ParkStyle::Natural : random.pick(allOf<ParkStyle>());
    if (random.chance(0.5))
        brief.terrain[Terrain::Water].count = Target::exactly(random.integer(0, 5));
    if (random.chance(0.4) && !(brief.terrain[Terrain::Water].count && brief.terrain[Terrain::Water].count->max == 0))
        brief.terrain[Terrain::Water].share = Target::exactly(random.integer(8, 50));
    if (random.chance(0.4))
        brief.terrain[Terrain::Hill].count = Target::exactly(random.integer(0, 5));
    if (random.chance(0.25))
        brief.terrain[Terrain::Unused].share = Target::exactly(random.integer(5, 25));
    if (random.chance(0.4))
        brief.paths.complexity = Target::exactly(random.uniform(0.14, 0.42));
    return brief;
}

CoverTargets someFigures(const std::vector<Blob>& blobs, int code, double whole, double odds, Random& random) {
    std::vector<double> shares;
    std::vector<Place> places;
    double share = 0;
    for (const Blob& blob : blobs)
        if (blob.code == code) {
            share += shares.emplace_back(100 * blob.cells / whole);
            if (std::ranges::count(places, placeOf(blob.centroid)) == 0)
                places.push_back(placeOf(blob.centroid));
        }
    CoverTargets targets;
    if (random.chance(odds))
        targets.count = Target::exactly(static_cast<double>(shares.size()));
    if (random.chance(odds))
        targets.share = random.chance(0.5) ? Target::exactly(std::round(share))
                                           : Target::between(std::max(0.0, std::floor(share - 1)),
                                                             std::min(100.0, std::ceil(share + 1)));
    if (!shares.empty() && random.chance(odds / 2))
        targets.patchShare = Target::between(std::floor(std::ranges::min(shares)),
                                             random.chance(0.5) ? unbounded : std::ceil(std::ranges::max(shares)));
    if (random.chance(odds / 2))
        targets.location = places;
    return targets;
}

} // namespace

ParkBrief attainableBrief(std::uint64_t number) {
    Random random(number, "attainable brief");
    const ParkBrief source = sourceBrief(random);
    const Design park = generate({source});
    const Grid<Terrain>& terrain = park.grids->terrain;
    const auto cells = static_cast<double>(terrain.size());
    const double site = cells - static_cast<double>(std::ranges::count(terrain, Terrain::Unused));

    ParkBrief brief{.site = source.site};
    brief.seed = *source.seed + 1;
    const double odds = random.uniform(0.25, 0.8);
    for (const Terrain type : allOf<Terrain>())
        brief.terrain[type] = someFigures(terrainBlobs(*park.grids), static_cast<int>(type),
                                          type == Terrain::Unused ? cells : site, odds, random);
    for (const Attribute type : allOf<Attribute>())
        brief.attributes[type] = someFigures(attributeBlobs(*park.grids), static_cast<int>(type), site, odds, random);
    if (random.chance(odds))
        brief.paths.entrances = Target::exactly(static_cast<double>(park.plan->entrances.size()));
    if (random.chance(odds))
        brief.paths.spots = Target::exactly(static_cast<double>(park.plan->spots.size()));
    if (random.chance(odds))
        brief.paths.complexity =
            Target::exactly(std::ranges::find(park.score.figures, "paths.complexity", &Figure::key)->value);
    return brief;
}

} // namespace greensward::park_checks
