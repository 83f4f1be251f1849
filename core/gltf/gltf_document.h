#pragma once

#include "core/mesh/mesh.h"

#include <memory>
#include <optional>
#include <string>

namespace greensward {

/// Where one copy of a mesh stands, in the site's own axes.
struct Placement {
    Vec3 position{0};
    float radians = 0;
    Vec3 scale{1};
};

/// A glTF 2.0 scene that is being put together. It takes the site's axes, in which z is up, and writes glTF's.
class GltfDocument {
public:
    GltfDocument();
    ~GltfDocument();

    /// These return the new thing's index.
    int addTexturedMaterial(const std::string& name, const Grid<Colour>& texture);
    int addWaterMaterial();
    /// Without a `material`, each surface of the mesh gets its own, and vertex colours tint it.
    int addMesh(const std::string& name, const Mesh& mesh, std::optional<int> material = {});
    /// An empty node at the top of the scene.
    int addGroup(const std::string& name);

    void addNode(const std::string& name, int mesh, const Placement& placement = {}, std::optional<int> group = {});
    /// One node for any number of copies, by EXT_mesh_gpu_instancing.
    void addInstances(const std::string& name, int mesh, std::span<const Placement> placements, int group);

    std::string glb() const;

private:
    class Writer;
    std::unique_ptr<Writer> writer_;
};

} // namespace greensward
