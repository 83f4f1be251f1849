#include "core/mesh/shapes.h"

#include <algorithm>

namespace greensward {

void addFace(Mesh& mesh, const std::vector<Vec3>& corners, const Paint& paint) {
    Vec3 area(0);
    for (std::size_t i = 2; i < corners.size(); ++i)
        area += glm::cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
    const Vec3 normal = unit(area);
    const Vec3 along = unit(corners[1] - corners[0]);
    const Vec3 across = glm::cross(normal, along);
    const auto first = static_cast<std::uint32_t>(mesh.vertices.size());
    for (const Vec3 corner : corners) {
        const glm::vec2 metres(glm::dot(corner, along), glm::dot(corner, across));
        const std::uint32_t index = mesh.add({corner, normal, metres / repeatOf(paint.surface), paint});
        if (index >= first + 2)
            mesh.triangle(first, index - 1, index);
    }
}

void addPrism(Mesh& mesh, const std::vector<Vec3>& bottom, const std::vector<Vec3>& top, const Paint& paint) {
    for (std::size_t i = 0; i < bottom.size(); ++i) {
        const std::size_t next = (i + 1) % bottom.size();
        addFace(mesh, {bottom[i], bottom[next], top[next], top[i]}, paint);
    }
    addFace(mesh, top, paint);
}

void addBox(Mesh& mesh, Vec3 foot, Vec3 size, const Paint& paint) {
    const Vec3 half(size.x / 2, 0, 0);
    addBeam(mesh, foot - half, foot + half, size.y, size.z, paint);
}

void addBeam(Mesh& mesh, Vec3 from, Vec3 to, float width, float depth, const Paint& paint) {
    const Vec3 left = unit(glm::cross(upward, to - from)) * (width / 2);
    const std::vector<Vec3> bottom{from - left, to - left, to + left, from + left};
    std::vector<Vec3> top = bottom;
    for (Vec3& corner : top)
        corner.z += depth;
    addPrism(mesh, bottom, top, paint);
    if (std::min(from.z, to.z) > 1)
        addFace(mesh, {bottom.rbegin(), bottom.rend()}, paint);
}

void addTube(Mesh& mesh, const std::vector<Joint>& joints, int sides, const Paint& paint) {
    const float repeat = repeatOf(paint.surface);
    const float wraps = std::max(1.0F, std::round(fullTurn * joints[0].radius / repeat));
    Vec3 side(0.36F, 0.8F, 0.48F);
    float along = 0;
    for (std::size_t i = 0; i < joints.size(); ++i) {
        const Vec3 before = joints[i == 0 ? 0 : i - 1].position;
        const Vec3 tangent = unit(joints[std::min(i + 1, joints.size() - 1)].position - before);
        side = unit(side - tangent * glm::dot(side, tangent));
        along += glm::distance(before, joints[i].position);
        for (int corner = 0; corner <= sides; ++corner) {
            const Vec3 turn = heading(fullTurn * shareOf(corner, sides));
            const Vec3 normal = side * turn.x + glm::cross(tangent, side) * turn.y;
            mesh.add({joints[i].position + normal * joints[i].radius,
                      normal,
                      {wraps * shareOf(corner, sides), along / repeat},
                      paint});
        }
    }
    mesh.stitch(sides + 1, static_cast<int>(joints.size()));
}

void addLathe(Mesh& mesh, Vec3 foot, const std::vector<glm::vec2>& profile, int sides, const Paint& paint) {
    constexpr float smoothCosine = 0.7F;
    const auto normalOf = [&](std::size_t band) {
        const glm::vec2 step = profile[band + 1] - profile[band];
        return glm::normalize(glm::vec2(step.y, -step.x));
    };
    float widest = 0;
    for (const glm::vec2 point : profile)
        widest = std::max(widest, point.x);
    const float repeat = repeatOf(paint.surface);
    const float wraps = std::max(1.0F, std::round(fullTurn * widest / repeat));
    float along = 0;
    const auto addRing = [&](glm::vec2 point, std::size_t band, std::size_t neighbour) {
        glm::vec2 normal = normalOf(band);
        if (neighbour < profile.size() - 1 && glm::dot(normal, normalOf(neighbour)) > smoothCosine)
            normal = glm::normalize(normal + normalOf(neighbour));
        for (int corner = 0; corner <= sides; ++corner) {
            const Vec3 outward = heading(fullTurn * shareOf(corner, sides));
            mesh.add({foot + outward * point.x + upward * point.y,
                      outward * normal.x + upward * normal.y,
                      {wraps * shareOf(corner, sides), along / repeat},
                      paint});
        }
    };
    for (std::size_t band = 0; band + 1 < profile.size(); ++band) {
        addRing(profile[band], band, band - 1);
        along += glm::distance(profile[band], profile[band + 1]);
        addRing(profile[band + 1], band, band + 1);
        mesh.stitch(sides + 1, 2);
    }
}

void addBall(Mesh& mesh, Vec3 centre, float radius, int sides, const Paint& paint) {
    const int bands = std::max(4, sides / 2 + 1);
    std::vector<glm::vec2> profile;
    for (int band = 0; band <= bands; ++band)
        profile.emplace_back(radius * heading(halfTurn * (shareOf(band, bands) - 0.5F)));
    addLathe(mesh, centre, profile, sides, paint);
}

void addSheet(Mesh& mesh, int columns, int rows, const std::function<SheetPoint(float, float)>& pointAt,
              const Paint& paint) {
    // Normals are taken a little inside the square, because a sheet may narrow to a point at its edge.
    constexpr float step = 0.01F;
    for (int row = 0; row <= rows; ++row)
        for (int column = 0; column <= columns; ++column) {
            const SheetPoint point = pointAt(shareOf(column, columns), shareOf(row, rows));
            const float u = std::clamp(shareOf(column, columns), step, 1 - step);
            const float v = std::clamp(shareOf(row, rows), step, 1 - step);
            const Vec3 normal = glm::cross(pointAt(u + step, v).position - pointAt(u - step, v).position,
                                           pointAt(u, v + step).position - pointAt(u, v - step).position);
            mesh.add({point.position, unit(normal), point.metres / repeatOf(paint.surface), paint});
        }
    mesh.stitch(columns + 1, rows + 1);
}

std::vector<Vec3> regularRing(int corners, float radius, float height) {
    std::vector<Vec3> ring;
    for (int corner = 0; corner < corners; ++corner)
        ring.push_back(heading(halfTurn * shareOf(2 * corner - 1, corners)) * radius + upward * height);
    return ring;
}

std::vector<Vec3> oblongRing(float length, float width, float height) {
    const float x = length / 2;
    const float y = width / 2;
    return {{x, -y, height}, {x, y, height}, {-x, y, height}, {-x, -y, height}};
}

} // namespace greensward
