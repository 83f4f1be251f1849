#include "core/base/polygon_ops.h"
#include "core/design/catalogue.h"
#include "core/pipeline/generate.h"
#include "core/scene/paving.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <gmock/gmock.h>
#include <set>

// What must hold of every generated park, checked with plain geometry that the planting does not use.

namespace greensward {
namespace {

/// Point-in-polygon tests that pass over the polygons whose bounds miss the point.
class Shapes {
public:
    void add(const Polygon& shape) { shapes_.emplace_back(boundsOf(shape.outer), shape); }
    /// The number of the first shape that holds the point, or -1.
    int find(Point point) const {
        for (std::size_t i = 0; i < shapes_.size(); ++i)
            if (shapes_[i].first.contains(point) && contains(shapes_[i].second, point))
                return static_cast<int>(i);
        return -1;
    }
    bool hold(Point point) const { return find(point) >= 0; }

private:
    std::vector<std::pair<Box, Polygon>> shapes_;
};

class Inspector {
public:
    explicit Inspector(const Design& design) : design_(design), plan_(*design.plan) {
        for (const Region& region : plan_.regions) {
            if (region.terrain == Terrain::Water) {
                lakes_.add(region.shape);
                levels_.push_back(region.waterLevel);
                noBuilding_.push_back(region.shape);
            }
        }
        for (const Path& path : plan_.paths) {
            for (const Polygon& shape : ribbon(path.line, path.width)) {
                paths_.add(shape);
                noBuilding_.push_back(shape);
            }
        }
        for (const Polygon& shape : pavingOf(plan_))
            paving_.add(shape);
    }

    std::set<std::string> faults() {
        for (const Model& model : *design_.models) {
            inspect(model);
            if (categoryOf(model.kind) == Category::Building)
                inspectBuilding(model);
        }
        return faults_;
    }

private:
    void expect(bool holds, const Model& model, std::string_view fault) {
        if (!holds)
            faults_.insert(fmt::format("{} {}", nameOf(model.kind), fault));
    }

    void inspect(const Model& model) {
        const Category category = categoryOf(model.kind);
        const int lake = lakes_.find(model.position());
        const bool mayBeWet =
            category == Category::Aquatic || category == Category::Rock || category == Category::Bridge;
        expect(contains(plan_.site, model.position()), model, "outside the site");
        expect(lake < 0 || mayBeWet, model, "in water");
        expect(lake >= 0 || category != Category::Aquatic, model, "on dry ground");
        const double surface = lake >= 0 ? levels_[lake] : design_.relief->ground.at(model.position());
        expect(std::abs(model.z - surface) < 0.02, model, "off the ground");
        if (category <= Category::Rock)
            expect(!paving_.hold(model.position()), model, "on paving");
        if (category != Category::Bridge && category != Category::Gate)
            expect(!paths_.hold(model.position()), model, "on a path");
    }

    void inspectBuilding(const Model& model) {
        const Polygon footprint{footprintOf(model)};
        expect(subtract({&footprint, 1}, {&plan_.site, 1}).empty(), model, "over the boundary");
        for (const Polygon& other : noBuilding_)
            expect(intersect({&footprint, 1}, {&other, 1}).empty(), model, "over water, a path or a building");
        noBuilding_.push_back(footprint);
    }

    const Design& design_;
    const ParkPlan& plan_;
    Shapes lakes_;
    std::vector<double> levels_;
    Shapes paths_;
    Shapes paving_;
    std::vector<Polygon> noBuilding_;
    std::set<std::string> faults_;
};

/// Every style, at several densities and with small, usual and large cells.
ParkBrief briefNumber(int number) {
    ParkBrief brief;
    brief.seed = 100 + number;
    brief.style = allOf<ParkStyle>()[number % enumCount<ParkStyle>];
    brief.site.columns = 14;
    brief.site.rows = 11;
    brief.site.cellSize = std::array{20.0, 10.0, 20.0, 28.0, 16.0}[number % 5];
    brief.planting.density = std::array{0.5, 1.0, 0.2, 0.7}[number / 6 % 4];
    return brief;
}

std::ptrdiff_t countOf(const Design& design, Category category) {
    return std::count_if(design.models->begin(), design.models->end(),
                         [&](const Model& model) { return categoryOf(model.kind) == category; });
}

class GeneratedPark : public testing::TestWithParam<int> {};

TEST_P(GeneratedPark, HasEveryModelInItsPlace) {
    const Design design = generate({briefNumber(GetParam())});
    EXPECT_THAT(Inspector(design).faults(), testing::IsEmpty());
    const ParkPlan& plan = *design.plan;
    EXPECT_GT(countOf(design, Category::Tree), 10);
    EXPECT_EQ(countOf(design, Category::Building), std::ssize(plan.buildings));
    EXPECT_EQ(countOf(design, Category::Gate), std::ssize(plan.entrances));
    EXPECT_EQ(countOf(design, Category::Bridge),
              std::count_if(plan.paths.begin(), plan.paths.end(), [](const Path& path) { return path.bridge; }));
}

INSTANTIATE_TEST_SUITE_P(Seeds, GeneratedPark, testing::Range(0, 60));

TEST(GeneratedBuildings, AreAsManyAsTheBriefCounts) {
    for (int number = 0; number < 12; ++number) {
        ParkBrief brief;
        brief.seed = number;
        brief.style = allOf<ParkStyle>()[number % enumCount<ParkStyle>];
        brief.attributes[Attribute::Buildings].count = Target::exactly(1 + number % 5);
        EXPECT_EQ(countOf(generate({brief}), Category::Building), 1 + number % 5) << "seed " << number;
    }
}

TEST(GeneratedBuildings, AreOfOneTraditionWithOneHall) {
    for (const ParkStyle style : allOf<ParkStyle>()) {
        SCOPED_TRACE(nameOf(style));
        ParkBrief brief;
        brief.style = style;
        brief.formality = 0;
        brief.site.cellSize = 12;
        brief.attributes[Attribute::Buildings].count = Target::exactly(4);
        const Design design = generate({brief});
        int halls = 0;
        for (const Building& building : design.plan->buildings) {
            const ModelKind kind = building.model.kind;
            if (style == ParkStyle::Chinese)
                EXPECT_THAT(kind, testing::AnyOf(ModelKind::Hall, ModelKind::Pavilion, ModelKind::Lookout));
            else
                EXPECT_NE(kind, ModelKind::Hall);
            halls += kind == ModelKind::Orangery || kind == ModelKind::Hall ? 1 : 0;
        }
        EXPECT_EQ(halls, 1);
    }
}

TEST(GeneratedBuildings, StandSquareInAFormalPark) {
    for (int seed = 0; seed < 6; ++seed) {
        ParkBrief brief;
        brief.seed = seed;
        brief.style = ParkStyle::Plaza;
        brief.site.columns = 12;
        brief.site.rows = 10;
        brief.site.cellSize = 10;
        const Design design = generate({brief});
        ASSERT_FALSE(design.plan->buildings.empty());
        for (const Building& building : design.plan->buildings)
            EXPECT_NEAR(std::remainder(building.model.rotation, 90), 0, 5) << "seed " << seed;
    }
}

TEST(SmallGarden, HasAWoodOfSmallTrees) {
    for (int seed = 0; seed < 4; ++seed) {
        SCOPED_TRACE(seed);
        ParkBrief brief;
        brief.seed = seed;
        brief.site.cellSize = 2;
        const Design design = generate({brief});
        EXPECT_THAT(Inspector(design).faults(), testing::IsEmpty());
        EXPECT_GE(countOf(design, Category::Tree), 15);
        for (const Model& model : *design.models)
            EXPECT_LT(model.height, 13);
    }
}

TEST(ParkInspection, FindsModelsThatAreOutOfPlace) {
    ParkBrief brief = briefNumber(0);
    brief.terrain[Terrain::Water].count = Target::exactly(1);
    Design design = generate({brief});
    const auto lake = std::find_if(design.plan->regions.begin(), design.plan->regions.end(),
                                   [](const Region& region) { return region.terrain == Terrain::Water; });
    const auto at = [](ModelKind kind, glm::vec2 place) { return Model{kind, place.x, place.y, -9, 0, 5, 5, 5}; };
    design.models = std::make_shared<std::vector<Model>>(
        std::vector{at(ModelKind::Oak, interiorPoint(lake->shape)), at(ModelKind::Pine, {-5, -5}),
                    at(ModelKind::Hall, design.plan->spots.at(0).position)});
    EXPECT_THAT(Inspector(design).faults(),
                testing::IsSupersetOf({"oak in water", "oak off the ground", "pine outside the site", "hall on a path",
                                       "hall over water, a path or a building"}));
}

} // namespace
} // namespace greensward
