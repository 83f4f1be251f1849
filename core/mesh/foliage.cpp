#include "core/mesh/foliage.h"

#include <algorithm>

namespace greensward {

Colour leafColour(const Recipe& recipe) {
    const CatalogueEntry& entry = recipe.entry();
    switch (recipe.season) {
    case Season::Spring:
        return mix(entry.colour, rgb(0xb4d060), entry.evergreen || recipe.kind == ModelKind::Maple ? 0.08 : 0.36);
    case Season::Autumn:
        return entry.evergreen ? entry.colour : mix(entry.autumn, entry.colour, recipe.form == 0 ? 0.05 : 0.3);
    case Season::Winter:
        return entry.evergreen ? mix(entry.colour, rgb(0x3c4a40), 0.2) : mix(entry.autumn, rgb(0x8f7f6a), 0.7);
    default:
        return entry.colour;
    }
}

Colour varied(Colour colour, Random& random, float amount) {
    const float shift = between(random, -amount, amount);
    const auto scaled = [](std::uint8_t channel, float factor) {
        return static_cast<std::uint8_t>(std::min(255.0F, static_cast<float>(channel) * factor));
    };
    return {scaled(colour.red, 1 + 1.3F * shift), scaled(colour.green, 1 + shift),
            scaled(colour.blue, 1 + 0.4F * shift)};
}

float LeafMass::opennessAt(Vec3 point) const {
    const Vec3 offset = (point - centre) / radii;
    return std::clamp(0.22F + 0.62F * std::min(glm::length(offset), 1.1F) + 0.26F * offset.z, 0.2F, 1.0F);
}

void addLeafCard(Mesh& mesh, Vec3 centre, Vec3 facing, float size, const LeafMass& clump, const LeafMass& crown,
                 const Paint& paint, Random& random) {
    const Vec3 right = unit(glm::cross(facing, anyDirection(random)));
    const Vec3 up = unit(glm::cross(facing, right));
    const Vec3 scatter = anyDirection(random) * 0.25F + upward * 0.25F;
    for (const glm::vec2 uv : {glm::vec2(0, 0), glm::vec2(1, 0), glm::vec2(0, 1), glm::vec2(1, 1)}) {
        const Vec3 corner = centre + (right * (uv.x - 0.5F) + up * (uv.y - 0.5F)) * size;
        const Vec3 lit = glm::mix(centre, corner, 0.6F);
        const Vec3 normal = unit(crown.normalAt(lit) * 0.6F + clump.normalAt(lit) * 0.6F + scatter);
        mesh.add({corner, normal, uv, paint.shaded(crown.opennessAt(lit) * (0.55F + 0.45F * clump.opennessAt(lit)))});
    }
    mesh.stitch(2, 2);
}

void addLeafBand(Mesh& mesh, const std::vector<Vec3>& spine, Vec3 halfWidth, float sag, const LeafMass& crown,
                 const Paint& paint) {
    const int columns = sag > 0 ? 3 : 2;
    const int rows = static_cast<int>(spine.size());
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column) {
            const glm::vec2 uv(shareOf(column, columns - 1), shareOf(row, rows - 1));
            const float side = 2 * uv.x - 1;
            const Vec3 point = spine[row] + halfWidth * side - upward * (sag * std::abs(side));
            const Vec3 normal = unit(crown.normalAt(point) + upward * 0.65F + unit(halfWidth) * (0.3F * side));
            mesh.add({point, normal, uv, paint.shaded(crown.opennessAt(point))});
        }
    mesh.stitch(columns, rows);
}

} // namespace greensward
