#pragma once

#include "core/design/design.h"
#include "core/mesh/mesh.h"

namespace greensward {

enum class Detail : std::uint8_t { Fine, Medium, Coarse };
constexpr auto enumNames(Detail) {
    return names("fine", "medium", "coarse");
}

/// Each kind is built in this many forms: two individuals of a plant or a rock; a western and a Chinese wall, gate,
/// pavilion or lookout.
inline constexpr int formsPerKind = 2;

/// A model at its catalogue size, standing at the origin and facing +x. Whatever is rigid reaches below z = 0, so
/// that it does not float on a slope. The same arguments give the same mesh.
Mesh modelMesh(ModelKind kind, int form, Season season, Detail detail);

/// The form that a placed model takes. It depends on the model's place and not on its index, so it outlasts edits.
int formOf(const Model& model, const Brief& brief);

/// The model's size over its catalogue size, along its own axes.
Vec3 scaleOf(const Model& model);

/// From `modelMesh` to the site: scaled, sheared by `rise`, turned and moved. Not for bridges: see `bridgeMesh`.
glm::mat4 transformOf(const Model& model);

/// True for whatever grows, apart from hedges, which are built like walls.
bool isPlant(ModelKind kind);

} // namespace greensward
