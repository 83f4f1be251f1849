#pragma once

#include "core/brief/mosaic_brief.h"

namespace greensward {

/// The values are the codes of terrain.tif.
enum class Terrain : std::uint8_t { Unused, Water, Land, Paved, Hill };
constexpr auto enumNames(Terrain) {
    return names("unused", "water", "land", "paved", "hill");
}

/// The values are the codes of attributes.tif.
enum class Attribute : std::uint8_t { Open, Grass, Shrubs, Trees, Buildings };
constexpr auto enumNames(Attribute) {
    return names("open", "grass", "shrubs", "trees", "buildings");
}

/// A bundle of defaults: layout, plants and buildings. Stated targets override it.
enum class ParkStyle : std::uint8_t { Natural, Chinese, English, Plaza, Wetland, Woodland };
constexpr auto enumNames(ParkStyle) {
    return names("natural", "chinese", "english", "plaza", "wetland", "woodland");
}

/// The targets of one terrain type or one attribute.
struct CoverTargets {
    std::optional<Target> count;
    std::optional<Target> share;
    std::optional<Target> patchShare;
    std::vector<Place> location;

    bool operator==(const CoverTargets&) const = default;
};

struct PathsBrief {
    std::optional<Target> entrances;
    std::optional<Target> spots;
    /// The grid's edges that carry a path, over those that could.
    std::optional<Target> complexity;
    Setting<double> width{4};

    bool operator==(const PathsBrief&) const = default;
};

struct PlantingBrief {
    Setting<double> density{0.5};
    std::vector<ClassBrief> species;

    bool operator==(const PlantingBrief&) const = default;
};

/// The genetic search's settings (`search`), after Liu 2024, A.3.
struct SearchBrief {
    Setting<int> population{24};
    Setting<int> generations{30};
    Setting<double> crossover{0.9};
    Setting<double> mutation{0.7};
    Setting<double> evolution{0.5};

    bool operator==(const SearchBrief&) const = default;
};

template <class Type>
struct PinnedCell {
    Cell cell;
    Type type{};

    bool operator==(const PinnedCell&) const = default;
};

/// A stage that stays as it is in the design that the search starts from.
enum class Lock : std::uint8_t { Terrain, Paths, Attributes };
constexpr auto enumNames(Lock) {
    return names("terrain", "paths", "attributes");
}

/// What the designer has fixed (`pins`). The search works round it.
struct Pins {
    std::vector<PinnedCell<Terrain>> terrain;
    std::vector<PinnedCell<Attribute>> attributes;
    /// Metres from the grid's south-west corner. Each goes to the nearest place that can take it.
    std::vector<Point> entrances;
    std::vector<Point> spots;
    EnumArray<Lock, bool> locked;

    bool operator==(const Pins&) const = default;
};

struct ParkBrief {
    Setting<std::uint64_t> seed{1};
    std::string title;
    Setting<ParkStyle> style{ParkStyle::Natural};
    /// 0 for sweeping naturalistic curves, 1 for straight formal geometry. When not stated, the style's.
    Setting<double> formality{0};
    SiteBrief site;
    EnumArray<Terrain, CoverTargets> terrain;
    /// `terrain.water.islands`: pieces of dry ground that water surrounds.
    std::optional<Target> islands;
    EnumArray<Attribute, CoverTargets> attributes;
    PathsBrief paths;
    PlantingBrief planting;
    SearchBrief search;
    Pins pins;

    bool operator==(const ParkBrief&) const = default;
};

/// The stated formality, else that of the brief's style.
inline double formalityOf(const ParkBrief& brief) {
    return brief.formality.stated().value_or(*brief.style == ParkStyle::Plaza ? 0.9 : brief.formality.fallback());
}

} // namespace greensward
