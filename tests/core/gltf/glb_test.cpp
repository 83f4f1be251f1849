#include "core/gltf/glb.h"
#include "core/mesh/mesh.h"
#include "tests/core/mesh/sample_park.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>
#include <map>
#include <sstream>

namespace greensward {
namespace {

using testing::HasSubstr;
using namespace testing_files;

/// Runs Assimp's command-line tool beside the design's glb file, and gives what it wrote to "out.obj" or printed.
std::string assimpOn(const Design& design, const std::string& arguments) {
    const TemporaryFolder folder;
    writeText(folder / "design.glb", glbBytes(design));
    const std::string command = "cd '" + folder.path().string() + "' && assimp " + arguments + " > printed.txt 2>&1";
    EXPECT_EQ(std::system(command.c_str()), 0) << readText(folder / "printed.txt");
    return readText(folder / (std::filesystem::exists(folder / "out.obj") ? "out.obj" : "printed.txt"));
}

/// The box round the meshes of each kind, in glTF's axes, once Assimp has applied every transform.
std::map<std::string, Bounds> nodesOf(const Design& design) {
    std::istringstream file(assimpOn(design, "export design.glb out.obj"));
    std::vector<Vec3> points;
    std::map<std::string, Bounds> nodes;
    std::string node;
    for (std::string line; std::getline(file, line);) {
        std::istringstream words(line);
        std::string word;
        words >> word;
        if (word == "v") {
            Vec3& point = points.emplace_back();
            words >> point.x >> point.y >> point.z;
        } else if (word == "g") {
            words >> node;
            node.resize(std::min(node.size(), node.find_first_of("_-")));
        } else if (word == "f") {
            while (words >> word) {
                const Vec3 point = points.at(std::stoul(word) - 1);
                Bounds& bounds = nodes.try_emplace(node, Bounds{point, point}).first->second;
                bounds = {glm::min(bounds.low, point), glm::max(bounds.high, point)};
            }
        }
    }
    return nodes;
}

Design furnishedPark() {
    Model wall = sample::modelAt(ModelKind::Wall, {80, 2});
    wall.rise = 1;
    Model tallLamp = sample::modelAt(ModelKind::Lamp, {100, 90});
    tallLamp.height = 6;
    return sample::park({sample::bridge(), sample::modelAt(ModelKind::Orangery, {100, 20}, 90), wall, tallLamp,
                         sample::modelAt(ModelKind::Oak, {20, 80}), sample::modelAt(ModelKind::Oak, {50, 80}),
                         sample::modelAt(ModelKind::Bench, {90, 50}, 90)});
}

TEST(Glb, AssimpFindsEverythingInMetresWithNorthAlongMinusZ) {
    const auto nodes = nodesOf(furnishedPark());
    EXPECT_THAT(nodes, testing::UnorderedElementsAre(
                           testing::Key("terrain"), testing::Key("water"), testing::Key("paths"), testing::Key("steps"),
                           testing::Key("bridge"), testing::Key("orangery"), testing::Key("wall"), testing::Key("lamp"),
                           testing::Key("oak"), testing::Key("bench")));
    EXPECT_LT(glm::distance(nodes.at("terrain").low, Vec3(0, 0, -100)), 0.05);
    EXPECT_LT(glm::distance(nodes.at("terrain").high, Vec3(160, 9, 0)), 0.05);
    EXPECT_LT(glm::distance(nodes.at("water").centre(), Vec3(45, 1.5, -32)), 0.01);
    EXPECT_NEAR(nodes.at("paths").size().x, 160, 0.01);
    EXPECT_NEAR(nodes.at("bridge").centre().z, -sample::pathY, 0.01);
    EXPECT_NEAR(nodes.at("lamp").centre().z, -90, 0.1);
    EXPECT_NEAR(nodes.at("lamp").high.y, sample::groundAt({100, 90}) + 6, 0.01);
    EXPECT_NEAR(nodes.at("orangery").size().x, 18, 0.01) << "facing north, its long front runs from west to east";
    EXPECT_NEAR(nodes.at("wall").size().y, 1.85 + 1.5 + 1, 0.05) << "its railing, its footing and its rise";
    EXPECT_NEAR(nodes.at("oak").size().x, 30 + 14, 3);
}

TEST(Glb, HasANodeForEachModelAndTexturedMaterials) {
    const std::string info = assimpOn(furnishedPark(), "info design.glb -r");
    for (const char* node : {"bridge_0", "orangery_1", "wall_2", "lamp_3", "oak_4", "oak_5", "bench_6"})
        EXPECT_THAT(info, HasSubstr(node));
    for (const char* material : {"'ground'", "'water'", "'lobed_leaves'", "'bark'", "'masonry'"})
        EXPECT_THAT(info, HasSubstr(material));
    EXPECT_THAT(info, testing::ContainsRegex("Textures \\(embed.\\): +[1-9]"));
}

TEST(Glb, AMosaicWithNoReliefIsItsMapOnALevelSheet) {
    Design design{MosaicBrief{}};
    design.site = std::make_shared<Site>(Site{{30, 2, Point(10)}});
    design.classes = std::make_shared<ClassMap>(ClassMap{Grid<std::int16_t>(30, 2, 0), {{"heath", rgb(0x884488)}}});
    const auto nodes = nodesOf(design);
    ASSERT_EQ(nodes.size(), 1U);
    EXPECT_EQ(nodes.begin()->second.size(), Vec3(300, 0, 20));
}

TEST(Glb, AVeryLargeForestIsInstanced) {
    const std::string bytes =
        glbBytes(sample::park(std::vector(mostGlbNodes + 1, sample::modelAt(ModelKind::Pine, {9, 9}))));
    EXPECT_NE(bytes.find("EXT_mesh_gpu_instancing"), std::string::npos);
    EXPECT_NE(bytes.find("\"count\":" + std::to_string(mostGlbNodes + 1)), std::string::npos);
    EXPECT_LT(bytes.size(), 100 * mostGlbNodes);
}

} // namespace
} // namespace greensward
