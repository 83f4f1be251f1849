#include "core/gltf/glb.h"

#include "core/gltf/gltf_document.h"
#include "core/mesh/bridge_mesh.h"
#include "core/mesh/clip_mesh.h"
#include "core/mesh/model_mesh.h"
#include "core/mesh/site_meshes.h"
#include "core/mesh/terrain_mesh.h"
#include "core/scene/ground_texture.h"

#include <map>

namespace greensward {
namespace {

constexpr float terrainToleranceMetres = 0.015F;
constexpr std::size_t terrainTriangles = 400'000;
constexpr int groundTexturePixels = 2048;
constexpr std::size_t mostFineModels = 40'000;

void addSiteMesh(GltfDocument& document, const std::string& name, const Mesh& mesh, std::optional<int> material = {}) {
    if (!mesh.empty())
        document.addNode(name, document.addMesh(name, mesh, material));
}

void addSite(GltfDocument& document, const Design& design, const Progress& progress) {
    const HeightField ground = groundOf(design);
    const TerrainMesher mesher(ground);
    const Mesh terrain = mesher.mesh(mesher.toleranceWithin(terrainToleranceMetres, terrainTriangles));
    progress.report("Ground", 0.2);
    const Grid<Colour> colours = groundTexture(design, {.longSide = groundTexturePixels, .paths = false}, progress);
    addSiteMesh(document, "terrain", clipMesh(terrain, std::array{outlineOf(design)}),
                document.addTexturedMaterial("ground", colours));
    progress.report("Ground", 0.7);
    if (const Mesh water = waterMesh(design); !water.empty())
        addSiteMesh(document, "water", water, document.addWaterMaterial());
    addSiteMesh(document, "paths", pathMesh(design, terrain));
    addSiteMesh(document, "spots", inlayMesh(design, terrain));
    addSiteMesh(document, "steps", stepsMesh(design, ground));
}

Placement placementOf(const Model& model) {
    return {{model.x, model.y, model.z}, glm::radians(model.rotation), scaleOf(model)};
}

/// A glTF node cannot shear, and a bridge is built to its span: each of these needs a mesh of its own.
bool isOneOff(const Model& model) {
    return model.kind == ModelKind::Bridge || model.rise != 0;
}

void addOneOff(GltfDocument& document, const std::string& name, const Model& model, int form, int group) {
    Mesh mesh;
    if (model.kind == ModelKind::Bridge) {
        mesh = bridgeMesh(model);
    } else {
        Model atOrigin = model;
        atOrigin.x = atOrigin.y = atOrigin.z = atOrigin.rotation = 0;
        mesh.append(modelMesh(model.kind, form, Season::Summer, Detail::Medium), transformOf(atOrigin));
    }
    const Placement placement = placementOf(model);
    if (!mesh.empty())
        document.addNode(name, document.addMesh(name, mesh), {placement.position, placement.radians}, group);
}

/// The models of one kind and form, which share a mesh. A node's number is the model's place in the design's list.
void addModels(GltfDocument& document, const std::vector<Model>& all, const std::vector<std::size_t>& indices, int form,
               int group) {
    const ModelKind kind = all[indices[0]].kind;
    const std::string meshName = std::string(nameOf(kind)) + "_" + static_cast<char>('a' + form);
    const Detail detail = all.size() > mostFineModels && isPlant(kind) ? Detail::Medium : Detail::Fine;
    std::optional<int> mesh;
    std::vector<Placement> instances;
    for (const std::size_t index : indices) {
        const std::string name = std::string(nameOf(kind)) + "_" + std::to_string(index);
        if (isOneOff(all[index])) {
            addOneOff(document, name, all[index], form, group);
            continue;
        }
        if (!mesh)
            mesh = document.addMesh(meshName, modelMesh(kind, form, Season::Summer, detail));
        if (all.size() > mostGlbNodes)
            instances.push_back(placementOf(all[index]));
        else
            document.addNode(name, *mesh, placementOf(all[index]), group);
    }
    if (!instances.empty())
        document.addInstances(meshName, *mesh, instances, group);
}

} // namespace

std::string glbBytes(const Design& design, const Progress& progress) {
    GltfDocument document;
    addSite(document, design, progress);
    std::map<std::pair<ModelKind, int>, std::vector<std::size_t>> byForm;
    for (std::size_t index = 0; design.models && index < design.models->size(); ++index) {
        const Model& model = (*design.models)[index];
        byForm[{model.kind, formOf(model, design.brief)}].push_back(index);
    }
    EnumArray<ModelKind, std::optional<int>> groups;
    for (const auto& [key, indices] : byForm) {
        const auto [kind, form] = key;
        progress.report("Models", static_cast<double>(kind) / enumCount<ModelKind>);
        if (!groups[kind])
            groups[kind] = document.addGroup(std::string(nameOf(kind)));
        addModels(document, *design.models, indices, form, *groups[kind]);
    }
    return document.glb();
}

} // namespace greensward
