#pragma once

#include "core/base/rasterise.h"
#include "core/design/park_plan.h"

namespace greensward {

/// What the rules know of a place in the site. Distances are metres over `Survey::stature`, as exact as its samples.
struct Locale {
    Point position{0};
    const Zone* zone = nullptr;
    float toShore = 0;    ///< From either side.
    float toPath = 0;     ///< To any path, spot, approach or apron; 0 on one.
    float toEdge = 0;     ///< To where the attribute changes, or living ground ends.
    float toBoundary = 0; ///< Of the site.
    bool inView = false;  ///< Between a spot or a building and the water that it looks over.

    bool is(Terrain terrain) const { return zone->terrain == terrain; }
    bool has(Attribute attribute) const { return zone->attribute == attribute; }
    /// Land or hill.
    bool isSoil() const { return is(Terrain::Land) || is(Terrain::Hill); }
};

/// Rasters of a plan, a metre fine for all but the largest sites. The plan must outlive it.
class Survey {
public:
    Survey(const ParkPlan& plan, std::span<const Polygon> paving, Point extent);

    /// 1 in a park. In a garden too small for park trees it is less, and the planting is scaled down by it.
    double stature() const { return stature_; }
    /// Null outside the site.
    const Zone* zoneAt(Point point) const;
    /// Empty outside the site.
    std::optional<Locale> at(Point point) const;
    /// The furthest that a point lies from the sample that speaks for it.
    double tolerance() const { return glm::length(sampling_.spacing()) / 2; }
    /// The way to look from a point to see the most water, if there is any to see.
    std::optional<Point> bestView(Point from) const;
    /// The place of a zone that is furthest from its edges and paths.
    std::optional<Locale> heartOf(const Zone& zone) const;

private:
    std::optional<std::size_t> indexAt(Point point) const;
    void mark(Mask& mask, std::span<const Point> line) const;
    Grid<float> metresTo(const Mask& marked) const;
    void markOutline(Mask& mask, const Polygon& shape) const;
    Mask shoreSamples() const;
    Mask pavedSamples(std::span<const Polygon> paving) const;
    Mask edgeSamples() const;
    void keepView(Point from);

    const ParkPlan& plan_;
    double stature_;
    Sampling sampling_;
    Point samplesPerMetre_;
    Grid<int> zones_;
    Grid<float> toShore_;
    Grid<float> toPath_;
    Grid<float> toEdge_;
    Grid<float> toBoundary_;
    Mask views_;
};

} // namespace greensward
