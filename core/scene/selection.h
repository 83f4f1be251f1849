#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

namespace greensward {

/// What the plan, the 3D view and the score point at together. It belongs to one design: see `carriedOver`.
struct Selection {
    enum class Kind : std::uint8_t {
        None,
        Region,    ///< `index` into `ParkPlan::regions`.
        Zone,      ///< Into `ParkPlan::zones`.
        Path,      ///< Into `ParkPlan::paths`.
        Entrance,  ///< Into `ParkPlan::entrances`.
        Spot,      ///< Into `ParkPlan::spots`.
        Model,     ///< Into `Design::models`.
        Patch,     ///< The patch of `Design::classes` that holds the cell with this index.
        Terrain,   ///< Every region of the `Terrain` with this code.
        Attribute, ///< Every zone of the `Attribute` with this code.
        Class,     ///< Every patch of the class with this index.
        Paths,     ///< All of them; `index` is 0.
        Entrances,
        Spots
    };
    Kind kind = Kind::None;
    int index = 0;

    bool empty() const { return kind == Kind::None; }
    bool operator==(const Selection&) const = default;
};

/// What is under a point: a structure, entrance, spot or path, else the lake, zone or patch. Plants are not picked.
/// Quick enough for the GUI thread.
Selection pick(const Design& design, Point point);

/// What a score line or a key of the brief is about, such as all water for "terrain.water.share". May be empty.
Selection selectionOfKey(const Design& design, std::string_view key);

/// How the keys that bear on a selection start, such as "terrain.water." or "classes.2."; empty when there are none.
std::string keyPrefixOf(const Design& design, Selection selection);

/// The selection to keep when the design is replaced: a whole type or class stays, one thing only if it is unchanged.
Selection carriedOver(Selection selection, const Design& from, const Design& to);

struct Description {
    std::string name;
    std::optional<double> area; ///< Square metres.
    /// Perimeter over that of a disc of the same area; the mean, for several things.
    std::optional<double> shapeIndex;
    std::optional<double> length; ///< Metres.
    /// The ground to highlight. Left empty for patches whose outline has over a million corners.
    std::vector<Polygon> outline;
};

/// Empty when the design does not hold the selection. The time grows with the cells of a patch or class, so a view
/// of a large mosaic calls it on a worker.
Description describe(const Design& design, Selection selection, const Progress& progress = {});

/// Such as "850 m²" or "1.24 ha".
std::string areaText(double squareMetres);

/// Such as "Lake · 1.24 ha · shape index 1.37".
std::string summaryOf(const Description& description);

} // namespace greensward
