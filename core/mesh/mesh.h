#pragma once

#include "core/mesh/surface.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/mat4x4.hpp>
#include <glm/trigonometric.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace greensward {

/// Metres east, north and up.
using Vec3 = glm::vec3;
inline constexpr Vec3 upward{0, 0, 1};

struct Paint {
    Colour colour = rgb(0xffffff);
    Surface surface = Surface::Plain;
    /// The share of the sky's light that reaches the face, from 0 to 1.
    float openness = 1;

    Paint shaded(float share) const { return {colour, surface, openness * share}; }
};

struct Vertex {
    Vec3 position{0};
    Vec3 normal = upward;
    glm::vec2 uv{0};
    Paint paint;
};

struct Bounds {
    Vec3 low{0};
    Vec3 high{0};

    Vec3 size() const { return high - low; }
    Vec3 centre() const { return (low + high) * 0.5F; }
    Vec3 corner(int index) const {
        return {(index & 1) != 0 ? high.x : low.x, (index & 2) != 0 ? high.y : low.y,
                (index & 4) != 0 ? high.z : low.z};
    }
};

/// Triangles that run anticlockwise seen from the side their normals point to. A triangle has one surface.
struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;

    std::size_t triangles() const { return indices.size() / 3; }
    bool empty() const { return indices.empty(); }

    std::uint32_t add(const Vertex& vertex);
    /// Takes the corners in either order. A triangle with no area is left out.
    void triangle(std::uint32_t a, std::uint32_t b, std::uint32_t c);
    /// Joins the last `columns` × `rows` vertices, which were added row by row.
    void stitch(int columns, int rows);
    void append(const Mesh& other, const glm::mat4& transform = glm::mat4(1));
};

Bounds boundsOf(const Mesh& mesh);

/// Turns about the vertical, then moves.
glm::mat4 placedAt(Vec3 position, float radians = 0);

/// The unit vector along `vector`; up when it has no length.
Vec3 unit(Vec3 vector);

/// The level unit vector at this angle from east.
Vec3 heading(float radians);

} // namespace greensward
