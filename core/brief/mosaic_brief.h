#pragma once

#include "core/base/colour.h"
#include "core/base/grid.h"
#include "core/brief/site_brief.h"

namespace greensward {

/// What a class may set a target for: MSI and flsgen's indices, in flsgen's units (cells).
enum class ClassIndex : std::uint8_t {
    Pland,
    Np,
    Msi,
    Area,
    AreaMean,
    Ca,
    Pd,
    Spi,
    Lpi,
    Mesh,
    Spli,
    Npro,
    Sden,
    Cohe,
    Divi
};
constexpr auto enumNames(ClassIndex) {
    return names("PLAND", "NP", "MSI", "AREA", "AREA_MN", "CA", "PD", "SPI", "LPI", "MESH", "SPLI", "NPRO", "SDEN",
                 "COHE", "DIVI");
}

/// The ground that a class's patches seek (`prefers`). It is a preference, not a target.
struct Habitat {
    std::optional<Target> elevation; ///< Metres.
    std::optional<Target> slope;     ///< Percent.
    std::optional<Place> aspect;     ///< The way the ground faces.

    bool operator==(const Habitat&) const = default;
};

/// A class of a mosaic, or a species of a park's woodland.
struct ClassBrief {
    std::string name;
    std::optional<Colour> colour;
    /// The catalogue's tree to plant. When empty, the one that `name` names.
    std::string species;
    EnumArray<ClassIndex, std::optional<Target>> targets;
    std::optional<std::vector<std::int64_t>> areas;
    Setting<bool> isSquare{false};
    Setting<bool> allDifferent{false};
    /// The standard deviation of patch areas over their mean, for the graph method.
    Setting<double> spread{0};
    Habitat prefers;

    bool operator==(const ClassBrief&) const = default;
};

enum class Method : std::uint8_t { Graph, Growth, Entropy };
constexpr auto enumNames(Method) {
    return names("graph", "growth", "entropy");
}

struct GrowthBrief {
    std::string guide;
    Setting<bool> invert{false};
    Setting<double> roughness{0.5};
    Setting<double> dependency{0.5};
    /// One number, or a range from which each patch draws its own.
    Setting<Target> gap{Target::exactly(2)};

    bool operator==(const GrowthBrief&) const = default;
};

struct EntropyBrief {
    Setting<int> classes{9};
    std::optional<Target> entropy;     ///< `S`
    std::optional<Target> edgeDensity; ///< `TED`
    Setting<bool> compact{false};

    bool operator==(const EntropyBrief&) const = default;
};

struct ForestBrief {
    Setting<double> treesPerHectare{200};
    /// The side, in cells, of the window from which a tree draws its species.
    Setting<int> blend{3};

    bool operator==(const ForestBrief&) const = default;
};

struct MosaicBrief {
    Setting<std::uint64_t> seed{1};
    std::string title;
    SiteBrief site{
        .columns = Setting(100), .rows = Setting(100), .cellSize = Setting(25.0), .maxHeight = Setting(120.0)};
    /// When not stated it follows from the targets: see `methodOf`.
    std::optional<Method> method;
    Setting<Neighbours> neighbours{Neighbours::Four};
    Setting<bool> refine{true};
    std::vector<ClassBrief> classes;
    std::optional<Target> nonFocalPland;
    GrowthBrief growth;
    EntropyBrief entropy;
    std::optional<ForestBrief> forest;

    bool operator==(const MosaicBrief&) const = default;
};

/// The stated method; else entropy when its keys are stated, graph when nothing but the classes' PLAND, NP and
/// MSI is stated, and growth otherwise.
Method methodOf(const MosaicBrief& brief);

} // namespace greensward
