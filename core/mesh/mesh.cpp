#include "core/mesh/mesh.h"

#include <glm/ext/matrix_transform.hpp>
#include <glm/mat3x3.hpp>
#include <glm/matrix.hpp>

namespace greensward {

std::uint32_t Mesh::add(const Vertex& vertex) {
    vertices.push_back(vertex);
    return static_cast<std::uint32_t>(vertices.size() - 1);
}

void Mesh::triangle(std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    constexpr float leastSquaredArea = 1e-14F;
    const Vec3 face =
        glm::cross(vertices[b].position - vertices[a].position, vertices[c].position - vertices[a].position);
    if (glm::dot(face, face) < leastSquaredArea)
        return;
    if (glm::dot(face, vertices[a].normal + vertices[b].normal + vertices[c].normal) < 0)
        std::swap(b, c);
    indices.insert(indices.end(), {a, b, c});
}

void Mesh::stitch(int columns, int rows) {
    const auto across = static_cast<std::uint32_t>(columns);
    const auto first = static_cast<std::uint32_t>(vertices.size()) - across * rows;
    for (int row = 0; row + 1 < rows; ++row)
        for (int column = 0; column + 1 < columns; ++column) {
            const std::uint32_t corner = first + row * across + column;
            triangle(corner, corner + 1, corner + across + 1);
            triangle(corner, corner + across + 1, corner + across);
        }
}

void Mesh::append(const Mesh& other, const glm::mat4& transform) {
    const auto first = static_cast<std::uint32_t>(vertices.size());
    const glm::mat3 forNormals = glm::transpose(glm::inverse(glm::mat3(transform)));
    for (const Vertex& vertex : other.vertices)
        add({Vec3(transform * glm::vec4(vertex.position, 1)), unit(forNormals * vertex.normal), vertex.uv,
             vertex.paint});
    for (const std::uint32_t index : other.indices)
        indices.push_back(first + index);
}

Bounds boundsOf(const Mesh& mesh) {
    if (mesh.vertices.empty())
        return {};
    Bounds bounds{mesh.vertices[0].position, mesh.vertices[0].position};
    for (const Vertex& vertex : mesh.vertices)
        bounds = {glm::min(bounds.low, vertex.position), glm::max(bounds.high, vertex.position)};
    return bounds;
}

glm::mat4 placedAt(Vec3 position, float radians) {
    return glm::rotate(glm::translate(glm::mat4(1), position), radians, upward);
}

Vec3 unit(Vec3 vector) {
    const float length = glm::length(vector);
    return length > 1e-12F ? vector / length : upward;
}

Vec3 heading(float radians) {
    return {std::cos(radians), std::sin(radians), 0};
}

} // namespace greensward
