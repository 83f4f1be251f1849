#include "core/mesh/model_mesh.h"

#include "core/mesh/bridge_mesh.h"
#include "core/mesh/recipe.h"

#include <algorithm>
#include <bit>
#include <glm/ext/matrix_transform.hpp>

namespace greensward {
namespace {

Mesh build(const Recipe& recipe) {
    using enum ModelKind;
    switch (recipe.kind) {
    case Spruce:
    case Larch:
        return whorledConifer(recipe);
    case Pine:
    case Birch:
    case Oak:
    case Willow:
    case Cherry:
    case Maple:
    case Lime:
    case Poplar:
    case Beech:
        return branchingTree(recipe);
    case Bamboo:
        return bambooClump(recipe);
    case Azalea:
    case Dogwood:
    case Juniper:
    case Box:
        return shrub(recipe);
    case Hedge:
        return hedge(recipe);
    case Lavender:
    case Coneflower:
    case Daisy:
    case Iris:
    case MeadowGrass:
    case FeatherGrass:
    case Reed:
        return perennial(recipe);
    case Lotus:
        return lotus(recipe);
    case Boulder:
    case StandingStone:
        return rock(recipe);
    case Pavilion:
        return recipe.form == chineseForm ? chinesePavilion(recipe) : gazebo(recipe);
    case Lookout:
        return recipe.form == chineseForm ? chineseLookout(recipe) : viewingTower(recipe);
    case Hall:
        return hall(recipe);
    case Rotunda:
        return rotunda(recipe);
    case Orangery:
        return orangery(recipe);
    case Statue:
        return statue(recipe);
    case Fountain:
        return fountain(recipe);
    case Wall:
        return wall(recipe);
    case Gate:
        return recipe.form == chineseForm ? roofedGate(recipe) : pieredGate(recipe);
    case Bridge:
        return bridgeMesh({.kind = Bridge,
                           .height = recipe.height(),
                           .length = 2 * recipe.radius(),
                           .width = static_cast<float>(recipe.entry().width)});
    case Bench:
        return bench(recipe);
    case Lamp:
        return lamp(recipe);
    }
    return {};
}

/// Growth is random, so the finished tree is brought to the height and spread that the plan draws. The corners of
/// leaf cards are empty, which is why the mesh may stand a little proud of both.
void fitToCatalogue(Mesh& mesh, const Recipe& recipe) {
    constexpr float proudHeight = 1.03F;
    constexpr float proudSpread = 1.1F;
    const Bounds bounds = boundsOf(mesh);
    const float across = proudSpread * 4 * recipe.radius() / (bounds.size().x + bounds.size().y);
    const Vec3 scale(across, across, proudHeight * recipe.height() / bounds.high.z);
    for (Vertex& vertex : mesh.vertices)
        vertex.position *= scale;
}

} // namespace

Mesh modelMesh(ModelKind kind, int form, Season season, Detail detail) {
    const Recipe recipe{kind, form, season, detail};
    Mesh mesh = build(recipe);
    if (categoryOf(kind) == Category::Tree)
        fitToCatalogue(mesh, recipe);
    return mesh;
}

int formOf(const Model& model, const Brief& brief) {
    using enum ModelKind;
    if (model.kind == Wall || model.kind == Gate || model.kind == Pavilion || model.kind == Lookout) {
        const auto* park = std::get_if<ParkBrief>(&brief);
        return park != nullptr && *park->style == ParkStyle::Chinese ? chineseForm : 0;
    }
    if (!isPlant(model.kind) && categoryOf(model.kind) != Category::Rock)
        return 0;
    return static_cast<int>(scramble(std::bit_cast<std::uint64_t>(std::array{model.x, model.y})) % formsPerKind);
}

Vec3 scaleOf(const Model& model) {
    constexpr float leastScale = 0.01F;
    const CatalogueEntry& entry = catalogueEntry(model.kind);
    const Vec3 standard(entry.length, entry.width > 0 ? entry.width : entry.length, entry.height);
    return glm::max(Vec3(model.length, model.width, model.height) / standard, leastScale);
}

glm::mat4 transformOf(const Model& model) {
    glm::mat4 shear(1);
    shear[0][2] = model.length > 0 ? model.rise / model.length : 0;
    return glm::scale(placedAt({model.x, model.y, model.z}, glm::radians(model.rotation)) * shear, scaleOf(model));
}

bool isPlant(ModelKind kind) {
    return categoryOf(kind) <= Category::Aquatic && kind != ModelKind::Hedge;
}

} // namespace greensward
