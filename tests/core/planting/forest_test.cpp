#include "core/design/catalogue.h"
#include "core/planting/forest.h"
#include "core/planting/palette.h"
#include "core/planting/style.h"
#include "tests/core/scene/sample_designs.h"

#include <cmath>
#include <gmock/gmock.h>
#include <set>

namespace greensward {
namespace {

/// 600 m by 400 m on ground that rises 1 m in 10 to the east: spruce in the west, birch in the middle and
/// background in the east.
struct Stand {
    Design design =
        samples::mosaic(std::vector(40, std::string(20, 's') + std::string(20, 'b') + std::string(20, '.')));
    MosaicBrief brief = std::get<MosaicBrief>(design.brief);
    HeightField ground{Grid<float>(600, 1), {600, 400}};

    explicit Stand(double treesPerHectare = 200, int blend = 1) {
        brief.forest.emplace();
        brief.forest->treesPerHectare = treesPerHectare;
        brief.forest->blend = blend;
        for (int column = 0; column < 600; ++column)
            ground.samples(column, 0) = (static_cast<float>(column) + 0.5F) / 10;
    }

    std::vector<Model> trees() const { return plantForest(brief, *design.classes, ground); }
};

TEST(Forest, HasTheStatedDensityOnItsClassesAndStandsOnTheGround) {
    for (const double density : {30.0, 200.0, 1500.0}) {
        const std::vector<Model> trees = Stand(density).trees();
        EXPECT_NEAR(static_cast<double>(trees.size()), 16 * density, 0.02 * 16 * density);
        for (const Model& tree : trees) {
            ASSERT_EQ(tree.kind, tree.x < 200 ? ModelKind::Spruce : ModelKind::Birch);
            ASSERT_LT(tree.x, 400);
            ASSERT_NEAR(tree.z, tree.x / 10, 0.051);
        }
    }
}

TEST(Forest, KeepsItsTreesApartWithoutRows) {
    const std::vector<Model> trees = Stand(100).trees();
    double closest = unbounded;
    std::array<int, 5> acrossPlot{};
    for (std::size_t i = 0; i < trees.size(); ++i) {
        ++acrossPlot.at(static_cast<std::size_t>(std::fmod(trees[i].x, 10) / 2));
        for (std::size_t j = 0; j < i; ++j)
            closest = std::min(closest, glm::distance(trees[i].position(), trees[j].position()));
    }
    EXPECT_GE(closest, 4.99);
    EXPECT_THAT(acrossPlot, testing::Each(testing::Gt(1600 / 10)));
}

TEST(Forest, MixesSpeciesAtABorderInTheSharesOfItsWindow) {
    // A window of five cells on the last column of spruce holds two columns of birch.
    std::array<double, 4> birches{};
    std::array<double, 4> all{};
    for (const Model& tree : Stand(3000, 5).trees()) {
        if (const int back = 19 - static_cast<int>(tree.x / 10); back >= 0 && back < 4) {
            ++all[back];
            birches[back] += tree.kind == ModelKind::Birch ? 1 : 0;
        }
    }
    EXPECT_NEAR(birches[0] / all[0], 0.4, 0.05);
    EXPECT_NEAR(birches[1] / all[1], 0.2, 0.05);
    EXPECT_EQ(birches[2] + birches[3], 0);
}

TEST(Forest, DrawsHeightsFromEachSpeciesStatistics) {
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (const Model& tree : Stand(400).trees()) {
        if (tree.kind == ModelKind::Spruce) {
            ++count;
            sum += tree.height;
            squares += tree.height * tree.height;
        }
    }
    const CatalogueEntry& spruce = catalogueEntry(ModelKind::Spruce);
    const double mean = sum / count;
    EXPECT_NEAR(mean, spruce.height, 0.2);
    EXPECT_NEAR(std::sqrt(squares / count - mean * mean) / mean, spruce.variation, 0.015);
}

TEST(Forest, DependsOnTheSeedAlone) {
    Stand other;
    other.brief.seed = 2;
    EXPECT_EQ(Stand().trees(), Stand().trees());
    EXPECT_NE(Stand().trees(), other.trees());
}

TEST(Forest, PastTheLimitOnModelsIsRefusedByName) {
    EXPECT_THAT([] { Stand(400'000).trees(); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr("limit of 5 million models")));
}

TEST(Species, ComeFromTheBriefThenTheNameAndAreOtherwiseDistinct) {
    const ClassMap map{.classes = {{"Dry wood"}, {"Spruces"}, {"class 3"}, {"class 4"}}};
    const std::vector<ClassBrief> briefs{{.name = "Dry wood", .species = "birch"}};
    const std::vector<ModelKind> species = speciesOf(briefs, map);
    EXPECT_EQ(species[0], ModelKind::Birch);
    EXPECT_EQ(species[1], ModelKind::Spruce);
    EXPECT_EQ(std::set(species.begin(), species.end()).size(), 4U);
}

TEST(Species, OfEveryStylesWoodlandAddUpToTheWhole) {
    for (const ParkStyle style : allOf<ParkStyle>()) {
        double total = 0;
        for (const SpeciesShare& species : plantingStyle(style).woodland)
            total += species.share;
        EXPECT_DOUBLE_EQ(total, 100) << nameOf(style);
    }
}

} // namespace
} // namespace greensward
