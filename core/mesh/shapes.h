#pragma once

#include "core/mesh/mesh.h"

#include <functional>
#include <numbers>

// The solids that models are put together from. Textures are laid on at their true size.

namespace greensward {

inline constexpr float halfTurn = std::numbers::pi_v<float>;
inline constexpr float fullTurn = 2 * halfTurn;

/// `part` over `whole`.
inline float shareOf(int part, int whole) {
    return static_cast<float>(part) / static_cast<float>(whole);
}

/// A flat convex face, anticlockwise seen from its front. The texture's u runs along its first side.
void addFace(Mesh& mesh, const std::vector<Vec3>& corners, const Paint& paint);

/// The sides and the top of the solid between two anticlockwise rings with as many corners.
void addPrism(Mesh& mesh, const std::vector<Vec3>& bottom, const std::vector<Vec3>& top, const Paint& paint);

/// An upright box with the middle of its underside at `foot`.
void addBox(Mesh& mesh, Vec3 foot, Vec3 size, const Paint& paint);

/// A bar with upright sides, whose underside's centre line runs between two points.
void addBeam(Mesh& mesh, Vec3 from, Vec3 to, float width, float depth, const Paint& paint);

struct Joint {
    Vec3 position{0};
    float radius = 0;
};

/// A smooth open tube.
void addTube(Mesh& mesh, const std::vector<Joint>& joints, int sides, const Paint& paint);

/// Turns a profile of (radius, height) points, listed from the bottom up, about the vertical through `foot`.
/// It is smooth except where the profile bends sharply.
void addLathe(Mesh& mesh, Vec3 foot, const std::vector<glm::vec2>& profile, int sides, const Paint& paint);

void addBall(Mesh& mesh, Vec3 centre, float radius, int sides, const Paint& paint);

struct SheetPoint {
    Vec3 position{0};
    glm::vec2 metres{0}; ///< Where it lies on the texture.
};

/// A smooth surface over the unit square. Its front is the side from which u, then v, turn anticlockwise.
void addSheet(Mesh& mesh, int columns, int rows, const std::function<SheetPoint(float u, float v)>& pointAt,
              const Paint& paint);

/// The corners of a regular polygon with a side facing +x, anticlockwise.
std::vector<Vec3> regularRing(int corners, float radius, float height);
/// The corners of a rectangle, anticlockwise; the first side faces +x.
std::vector<Vec3> oblongRing(float length, float width, float height);

} // namespace greensward
