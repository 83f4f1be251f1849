#include "core/design/catalogue.h"
#include "core/planting/buildings.h"
#include "core/planting/clearance.h"
#include "core/planting/park_planting.h"
#include "core/planting/patterns.h"
#include "tests/core/scene/sample_designs.h"

#include <gmock/gmock.h>

namespace greensward {
namespace {

struct Garden {
    ParkBrief brief;
    ParkPlan plan = samples::parkPlan();
    std::optional<ClassMap> woodland;

    std::vector<Model> models(const std::function<bool(const Model&)>& wanted = {}) const {
        static const Relief relief = samples::parkRelief();
        std::vector<Model> all = plantPark(brief, plan, relief, woodland ? &*woodland : nullptr);
        std::erase_if(all, [&](const Model& model) { return wanted && !wanted(model); });
        return all;
    }
    std::vector<Model> models(ModelKind kind) const {
        return models([&](const Model& model) { return model.kind == kind; });
    }
    std::vector<Model> models(Category category, const Box& box = {Point(0), samples::extent}) const {
        return models(
            [&](const Model& model) { return categoryOf(model.kind) == category && box.contains(model.position()); });
    }
};

double shareUnderCrowns(const std::vector<Model>& trees, const Box& box) {
    Mask shade(240, 160);
    for (const Model& tree : trees)
        fillPolygon<std::uint8_t>(shade, samples::extent, {circle(tree.position(), tree.length / 2)}, 1);
    double shaded = 0;
    forEachRun(samples::polygonOf(box), {240, 160, samples::extent}, [&](int row, int first, int end) {
        shaded += static_cast<double>(std::count(&shade(first, row), &shade(first, row) + (end - first), 1));
    });
    return shaded / (box.size().x * box.size().y);
}

TEST(Planting, ClosesTheWoodlandsCanopyAndLeavesTheLawnOpen) {
    for (int seed = 1; seed <= 5; ++seed) {
        Garden garden;
        garden.brief.seed = seed;
        const std::vector<Model> trees = garden.models(Category::Tree);
        EXPECT_GT(shareUnderCrowns(trees, samples::wood.grown(-4)), 0.7) << seed;
        EXPECT_LT(shareUnderCrowns(trees, {{95, 70}, {158, 145}}), 0.3) << seed;
    }
}

TEST(Planting, KeepsTheViewFromASpotToTheLake) {
    const Polyline sight{samples::spotCentre, samples::lakeCentre};
    for (int seed = 1; seed <= 8; ++seed) {
        Garden garden;
        garden.brief.seed = seed;
        garden.brief.planting.density = 1;
        for (const Model& tree : garden.models(Category::Tree))
            EXPECT_GT(glm::distance(tree.position(), nearestOn(sight, tree.position()).position), 3) << seed;
    }
}

TEST(Planting, GrowsWithDensityWhileTheStructuresStay) {
    Garden garden;
    const std::vector<Model> benches = garden.models(Category::Furniture);
    std::vector<std::size_t> trees;
    for (const double density : {0.0, 0.1, 0.3, 0.5, 0.75, 1.0}) {
        garden.brief.planting.density = density;
        trees.push_back(garden.models(Category::Tree).size());
        EXPECT_EQ(garden.models(Category::Furniture), benches);
    }
    EXPECT_EQ(trees.front(), 0U);
    EXPECT_EQ(std::adjacent_find(trees.begin(), trees.end(), std::greater_equal<>()), trees.end());
}

TEST(Planting, FarFromAnEditStaysExactlyAsItWas) {
    const auto inTheWest = [](const Model& model) { return model.x < 110; };
    Garden edited;
    edited.plan = samples::parkPlan(Attribute::Shrubs, Attribute::Trees);
    EXPECT_NE(edited.models(), Garden().models());
    EXPECT_EQ(edited.models(inTheWest), Garden().models(inTheWest));
}

TEST(Planting, GivesStatedSpeciesTheirGroundAndTheirShareOfTheTrees) {
    Garden garden;
    garden.woodland = ClassMap{Grid<std::int16_t>(24, 16, noDataClass), {{"oak"}, {"birch"}}};
    fillPolygon<std::int16_t>(garden.woodland->cells, samples::extent, samples::polygonOf(samples::wood), 1);
    fillPolygon<std::int16_t>(garden.woodland->cells, samples::extent, samples::polygonOf({{0, 0}, {60, 50}}), 0);
    const std::vector<Model> trees = garden.models(Category::Tree, samples::wood);
    double oaks = 0;
    for (const Model& tree : trees) {
        EXPECT_EQ(tree.kind, tree.x < 60 ? ModelKind::Oak : ModelKind::Birch);
        oaks += tree.kind == ModelKind::Oak ? 1 : 0;
    }
    EXPECT_NEAR(oaks / static_cast<double>(trees.size()), 0.6, 0.05);
}

TEST(Planting, SetsTreesOnPavingInRows) {
    Garden garden;
    garden.plan = samples::parkPlan(Attribute::Trees);
    std::map<long, int> rows;
    for (const Model& tree : garden.models(Category::Tree, samples::plaza))
        ++rows[std::lround(tree.y * 10)];
    EXPECT_THAT(rows, testing::SizeIs(testing::Ge(4)));
    EXPECT_THAT(rows, testing::Each(testing::Pair(testing::_, testing::Ge(7))));
}

TEST(Planting, MirrorsAFormalParkWhereItsPlanIsSymmetrical) {
    Garden garden;
    garden.brief.style = ParkStyle::Plaza;
    const Box band{{0, 54}, {240, 72}};
    const std::vector<Model> trees = garden.models(Category::Tree, band);
    ASSERT_GT(trees.size(), 20U);
    const auto mirrored = std::count_if(trees.begin(), trees.end(), [&](const Model& tree) {
        return std::any_of(trees.begin(), trees.end(), [&](const Model& other) {
            return other.kind == tree.kind && glm::distance(other.position(), Point(240 - tree.x, tree.y)) < 0.01;
        });
    });
    EXPECT_GT(static_cast<double>(mirrored), 0.9 * static_cast<double>(trees.size()));
}

TEST(Planting, GivesEachKindOfZoneItsOwnElements) {
    const Box lake = Box{samples::lakeCentre, samples::lakeCentre}.grown(samples::lakeRadius);
    const Box hill = Box{samples::hillCentre, samples::hillCentre}.grown(samples::hillRadius);
    const auto countWith = [](std::size_t zone, Attribute attribute, Category category, const Box& box) {
        Garden garden;
        garden.plan.zones[zone].attribute = attribute;
        return garden.models(category, box).size();
    };
    EXPECT_GT(countWith(0, Attribute::Grass, Category::Aquatic, lake), 200U);
    EXPECT_GT(countWith(0, Attribute::Shrubs, Category::Rock, lake), 10U);
    EXPECT_GT(countWith(1, Attribute::Open, Category::Rock, hill), 8U);
    EXPECT_GT(countWith(1, Attribute::Shrubs, Category::Shrub, hill), 100U);
    EXPECT_GT(countWith(1, Attribute::Trees, Category::Tree, hill), 40U);
    EXPECT_GT(countWith(2, Attribute::Shrubs, Category::Shrub, samples::plaza), 100U);
    EXPECT_EQ(countWith(2, Attribute::Open, Category::Statue, samples::plaza), 1U);
    EXPECT_GT(countWith(3, Attribute::Grass, Category::Flower, samples::wood), 100U);
}

TEST(Enclosure, WallsTheWholeBoundaryButItsGates) {
    const Garden garden;
    double length = 0;
    for (const Model& wall : garden.models(ModelKind::Wall)) {
        length += wall.length;
        EXPECT_GT(std::abs(wall.y - 60), 3.4);
    }
    const std::vector<Model> gates = garden.models(ModelKind::Gate);
    ASSERT_EQ(gates.size(), 2U);
    EXPECT_EQ(gates[1].rotation, 180);
    EXPECT_NEAR(length + gates[0].width + gates[1].width, 800, 4);
}

TEST(Enclosure, SpansEachBridgeFromOnePathsEndToTheOther) {
    Garden garden;
    garden.plan.paths.push_back({.line = {{60, 76}, {60, 144}}, .width = 3, .bridge = true, .levels = {2.0, 2.6}});
    const std::vector<Model> bridges = garden.models(ModelKind::Bridge);
    ASSERT_EQ(bridges.size(), 1U);
    EXPECT_FLOAT_EQ(bridges[0].rotation, 90);
    EXPECT_FLOAT_EQ(bridges[0].length, 68);
    EXPECT_FLOAT_EQ(bridges[0].z, samples::waterLevel);
    EXPECT_NEAR(bridges[0].z + bridges[0].height + bridges[0].rise / 2, 2.6, 1e-5);
}

TEST(Buildings, AHallFacesItsPathWithTwoStatuesInFront) {
    Garden garden;
    garden.brief.style = ParkStyle::Chinese;
    garden.plan = samples::parkPlan(Attribute::Buildings, Attribute::Buildings);
    garden.plan.buildings = siteBuildings(garden.brief, garden.plan);
    ASSERT_EQ(garden.plan.buildings.size(), 2U);
    const Building& hall = garden.plan.buildings[0];
    EXPECT_EQ(hall.model.kind, ModelKind::Hall);
    EXPECT_TRUE(samples::plaza.contains(hall.model.position()));
    EXPECT_FLOAT_EQ(hall.model.rotation, 90);
    EXPECT_DOUBLE_EQ(hall.approach.back().y, 60);
    EXPECT_EQ(garden.plan.buildings[1].model.kind, ModelKind::Lookout);

    const std::vector<Model> statues = garden.models(ModelKind::Statue);
    ASSERT_EQ(statues.size(), 2U);
    EXPECT_GT(statues[0].y, hall.model.y + hall.model.length / 2);
    EXPECT_NEAR(statues[0].x + statues[1].x, 2 * hall.model.x, 1e-3);
}

TEST(Buildings, ThatAreCountedStandOneToAClearing) {
    Garden garden;
    garden.plan = samples::parkPlan(Attribute::Buildings);
    garden.plan.zones[4].attribute = Attribute::Buildings;
    EXPECT_GT(siteBuildings(garden.brief, garden.plan).size(), 2U);
    garden.brief.attributes[Attribute::Buildings].count = Target::exactly(1);
    EXPECT_EQ(siteBuildings(garden.brief, garden.plan).size(), 1U);
}

TEST(Clearance, AgreesWithMeasuringToEveryLine) {
    Random random(1, "lines");
    const auto anywhere = [&] { return Point{random.uniform(-10, 110), random.uniform(-10, 110)}; };
    Clearance clearance({{0, 0}, {100, 100}}, 4);
    std::vector<Polyline> lines;
    for (int i = 0; i < 8; ++i)
        clearance.addLine(lines.emplace_back(Polyline{anywhere(), anywhere()}), 1.5);
    for (int i = 0; i < 2000; ++i) {
        const Point point = anywhere();
        const double room = random.uniform(0, 6);
        EXPECT_EQ(clearance.isClear(point, room), std::all_of(lines.begin(), lines.end(), [&](const Polyline& line) {
                      return glm::distance(point, nearestOn(line, point).position) >= room + 1.5;
                  }));
    }
}

TEST(Patterns, MassesCoverAboutTheShareThatIsAsked) {
    const Random stream(1, "masses");
    for (const double share : {0.15, 0.5, 0.8}) {
        double inside = 0;
        double all = 0;
        forEachPoint({3, 0, 1}, {{0, 0}, {400, 400}}, stream, [&](Point point, Random&) {
            ++all;
            inside += massing(stream, point, 15) < share ? 1 : 0;
        });
        EXPECT_NEAR(inside / all, share, 0.05);
    }
}

} // namespace
} // namespace greensward
