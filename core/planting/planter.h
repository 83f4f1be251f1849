#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"
#include "core/planting/clearance.h"
#include "core/planting/patterns.h"
#include "core/planting/style.h"
#include "core/planting/survey.h"

namespace greensward {

inline constexpr double matchedSet = 0.3;

struct Fit {
    double scale = 1;
    /// The share of its spread that it keeps to itself. At 1, neighbours just touch.
    double keeps = 0.6;
    double widestMetres = unbounded;
    /// Of the catalogue's variation in size. Trees in rows are bought as a matched set.
    double variety = 1;
    /// From a tree to any path, shore or wall. Unless stated, enough that its crown leaves most of a path open.
    std::optional<double> roomMetres;
};

/// Collects a park's models. The rules propose; it refuses whatever would stand on a path, in the wrong element,
/// outside the site or on top of something else, and sets the rest on the ground.
class Planter {
public:
    Planter(const ParkBrief& brief, const ParkPlan& plan, const Relief& relief, const Progress& progress);

    const ParkBrief& brief() const { return brief_; }
    const ParkPlan& plan() const { return plan_; }
    const Survey& survey() const { return survey_; }
    const PlantingStyle& style() const { return plantingStyle(*brief_.style); }
    Point extent() const { return relief_.ground.extent; }
    double formality() const { return formalityOf(brief_); }
    bool isFormal() const;
    /// 1 at the default density, 0 with no planting and 2 at the most.
    double abundance() const { return 2 * *brief_.planting.density; }
    Random stream(std::string_view rule) const { return {*brief_.seed, rule}; }
    double groundAt(Point point) const { return relief_.ground.at(point); }
    /// The water's surface in a lake, and the ground elsewhere.
    double surfaceAt(Point point) const;
    /// The exact region under a point; null outside the site.
    const Region* regionAt(Point point) const;

    /// Whether no tree, building or fountain is near.
    bool hasOpenSky(Point point, double room) const { return crowns_.isClear(point, room); }

    /// In a formal park, the mirror image of a point across the north-south axis, if the ground there is the same.
    /// Twin places are planted alike: what is proposed for the western one goes in both.
    std::optional<Point> twinOf(Point point) const;

    /// Visits a lattice over the site. On a site too large for the limit on models, the lattice is widened; in a small
    /// garden it is closer.
    void scatter(std::string_view rule, Lattice lattice, const std::function<void(const Locale&, Random&)>& visit);
    /// A random lattice, or rows in a formal park.
    Lattice loose(double spacing, double jitter = 1) const;

    /// Adds a structure as it is given, and keeps everything else off it.
    void build(const Model& model);
    /// Tries to stand a bench, lamp, statue or fountain on dry ground beside the paths.
    bool furnish(ModelKind kind, Point position, double degrees, double scale = 1);
    /// Tries to add a plant or a rock.
    bool plant(ModelKind kind, Point position, Random& random, const Fit& fit = {});
    /// Tries to add a length of hedge.
    bool plantHedge(Point from, Point to);

    /// Structures first.
    std::vector<Model> finished();

private:
    /// The region of a point that has `room` to every shore, path, structure and the boundary; else null.
    const Region* regionWithRoom(Point point, double room) const;
    bool placeFurniture(Model model);
    bool placePlant(Model model, const Fit& fit);
    /// Calls `place` for a model and then for its mirror image. One that would touch that image moves to the axis.
    bool placeWithTwin(Model model, double radius, const std::function<bool(const Model&)>& place);
    bool isOffPaving(Point point, double room) const;
    bool isFull() const;

    const ParkBrief& brief_;
    const ParkPlan& plan_;
    const Relief& relief_;
    const Progress& progress_;
    std::vector<Polygon> paving_;
    Survey survey_;
    std::vector<Box> regionBounds_;
    double widening_;
    Clearance obstacles_;
    Clearance kerbs_;
    Clearance crowns_;
    Clearance undergrowth_;
    std::vector<Model> structures_;
    std::vector<Model> plants_;
};

} // namespace greensward
