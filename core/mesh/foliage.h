#pragma once

#include "core/mesh/recipe.h"

namespace greensward {

/// Radians. Shoots this far apart round a stem never line up.
inline constexpr float goldenAngle = 2.39996F;

/// The colour of a plant's leaves in the recipe's season.
Colour leafColour(const Recipe& recipe);

/// A little lighter and yellower, or darker and bluer, by up to `amount`.
Colour varied(Colour colour, Random& random, float amount);

/// A rounded mass of leaves. Cards take their normals from it and not from their own planes, so that a crown is lit
/// as one soft body.
struct LeafMass {
    Vec3 centre{0};
    Vec3 radii{1};

    Vec3 normalAt(Vec3 point) const { return unit((point - centre) / (radii * radii)); }
    /// 1 on top of the mass, and less inside and underneath it.
    float opennessAt(Vec3 point) const;
};

/// A square of leaves, `size` metres wide, turned at random about `facing`. It is lit as part of `clump` in `crown`.
void addLeafCard(Mesh& mesh, Vec3 centre, Vec3 facing, float size, const LeafMass& clump, const LeafMass& crown,
                 const Paint& paint, Random& random);

/// A band of foliage along a spine, from the texture's foot to its tip. `halfWidth` points to one edge.
/// With `sag`, the edges hang that far below the spine, so that the band shows from the side as well as from above.
void addLeafBand(Mesh& mesh, const std::vector<Vec3>& spine, Vec3 halfWidth, float sag, const LeafMass& crown,
                 const Paint& paint);

} // namespace greensward
