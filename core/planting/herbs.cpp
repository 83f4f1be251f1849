#include "core/planting/rules.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

/// Chooses the low plant, if any, for each place.
class Herbalist {
public:
    explicit Herbalist(const Planter& planter)
        : planter_(planter), style_(planter.style()), richness_(std::sqrt(planter.abundance())),
          drifts_(planter.stream("drifts")), kinds_(planter.stream("flower kinds")),
          margins_(planter.stream("margins")), rafts_(planter.stream("rafts")) {}

    std::optional<ModelKind> inWater(const Locale& at, Random& random) const {
        constexpr double deepestLotusMetres = 20;
        constexpr double bridgeRoomMetres = 2;
        const bool planted = at.has(Attribute::Grass);
        const double reeds = richness_ * (planted               ? 0.3 + 0.6 * style_.reeds
                                          : planter_.isFormal() ? 0
                                                                : 0.7 * style_.reeds);
        if (at.toPath < bridgeRoomMetres || at.toShore > deepestLotusMetres)
            return std::nullopt;
        if (at.toShore < 9 && !at.inView && at.toShore < 1 + 11 * (reeds - massing(margins_, at.position, 34)) &&
            massing(margins_, at.position, 34) < reeds)
            return ModelKind::Reed;
        if (at.toShore < 2 || (!planted && (at.toShore > 10 || massing(drifts_, at.position, 60) >= style_.lotus)))
            return std::nullopt;
        // A raft thins out towards its rim, deep water and the end of its zone.
        const double share = 0.62 * richness_ * (1 - std::pow(at.toShore / deepestLotusMetres, 3)) *
                             std::min(1.0, 0.3 + at.toEdge / 6.0);
        return random.chance(5 * (share - massing(rafts_, at.position, 15))) ? std::optional(ModelKind::Lotus)
                                                                             : std::nullopt;
    }

    std::optional<ModelKind> onSoil(const Locale& at, Random& random) const {
        if (at.has(Attribute::Trees) || at.has(Attribute::Shrubs))
            return std::nullopt;
        if (at.toShore < 2.8 && !planter_.isFormal() && massing(margins_, at.position, 34) < 0.22 * richness_)
            return ModelKind::Iris;
        if (at.has(Attribute::Grass))
            return planter_.isFormal() && at.is(Terrain::Land) ? inParterre(at) : inMeadow(at, random);
        // Lawns are left clear, but for borders by the paths of gardens. A formal park borders its paths from end to
        // end.
        if (planter_.isFormal())
            return at.is(Terrain::Land) && at.toPath < 1 + 1.6 * richness_ ? std::optional(style_.flowers.front())
                                                                           : std::nullopt;
        const double borders = richness_ * (at.has(Attribute::Buildings) ? 0.6 : 0.06 + 0.3 * planter_.formality());
        if (at.is(Terrain::Land) && at.toPath < 3.4 && massing(drifts_, at.position, 30) < borders)
            return flowerAt(at, 14);
        return std::nullopt;
    }

private:
    ModelKind flowerAt(const Locale& at, double patchMetres) const {
        return patchStream(kinds_, at.position, patchMetres).pick(style_.flowers);
    }

    std::optional<ModelKind> inMeadow(const Locale& at, Random& random) const {
        const bool rough = at.is(Terrain::Hill);
        // Flowers are planted where they are seen, and thin out far from any path.
        const double share = (rough ? 0.11 : 0.22) * richness_ * std::clamp(1.3 - at.toPath / 45.0, 0.55, 1.0);
        if (std::optional<Random> drift = driftAt(drifts_, at.position, std::min(at.toPath, at.toEdge), share)) {
            constexpr double strays = 0.14;
            if (rough)
                return drift->chance(0.6) ? ModelKind::FeatherGrass : ModelKind::Daisy;
            return (random.chance(strays) ? random : *drift).pick(style_.flowers);
        }
        constexpr double thickestTufts = 0.62;
        const double draw = random.uniform() / richness_;
        if (draw < thickestTufts && draw < thickestTufts * std::pow(massing(margins_, at.position, 13), 5))
            return ModelKind::MeadowGrass;
        return std::nullopt;
    }

    /// Bands of one flower each follow the paths and edges.
    std::optional<ModelKind> inParterre(const Locale& at) const {
        constexpr double bandMetres = 9;
        const double band = (std::min({at.toEdge, at.toPath, at.toBoundary}) - 1.5) / bandMetres;
        if (band < 0 || band - std::floor(band) > 0.36 * richness_)
            return std::nullopt;
        const std::size_t first = Random(kinds_).index(style_.flowers.size());
        return style_.flowers[(first + static_cast<std::size_t>(band)) % style_.flowers.size()];
    }

    const Planter& planter_;
    const PlantingStyle& style_;
    double richness_;
    Random drifts_;
    Random kinds_;
    Random margins_;
    Random rafts_;
};

} // namespace

void plantHerbs(Planter& planter) {
    constexpr double clumpScale = 1.4;
    const Herbalist herbalist(planter);
    planter.scatter("herbs", planter.loose(1.25, 0.5), [&](const Locale& at, Random& random) {
        if (at.is(Terrain::Paved))
            return;
        const bool wet = at.is(Terrain::Water);
        if (const auto kind = wet ? herbalist.inWater(at, random) : herbalist.onSoil(at, random))
            planter.plant(*kind, at.position, random, {.scale = wet ? 1 : clumpScale, .keeps = wet ? 0.5 : 0.28});
    });
}

} // namespace greensward
