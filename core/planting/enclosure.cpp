#include "core/base/polygon_ops.h"
#include "core/planting/rules.h"
#include "core/planting/specimen.h"

#include <algorithm>
#include <cmath>

namespace greensward {
namespace {

constexpr double wallInsetMetres = 0.35;
constexpr double wallToleranceMetres = 0.1;
constexpr double wallPieceMetres = 4;
constexpr double shortestWallMetres = 0.25;
constexpr double gatePiersMetres = 3;
constexpr double leastGateScale = 0.65;
constexpr double parapetsMetres = 0.6;

Model gateAt(const Planter& planter, const Entrance& entrance) {
    double width = *planter.brief().paths.width;
    for (const Path& path : planter.plan().paths)
        if (path.line.front() == entrance.position || path.line.back() == entrance.position)
            width = path.width;
    const double scale = std::max(planter.survey().stature(), leastGateScale);
    Model gate = standardModel(ModelKind::Gate, entrance.position, entrance.inward, scale);
    gate = standardModel(ModelKind::Gate, entrance.position + directionOf(entrance.inward) * (gate.length / 2.0),
                         entrance.inward, scale);
    gate.width = static_cast<float>(width + scale * gatePiersMetres);
    gate.z = static_cast<float>(planter.groundAt(gate.position()));
    return gate;
}

/// The parts of a straight run, as distances along it, that no gate takes.
std::vector<std::pair<double, double>> partsBetweenGates(Point from, Point to, std::span<const Model> gates) {
    const double length = glm::distance(from, to);
    const Point direction = unit(to - from);
    std::vector<std::pair<double, double>> gaps{{length, length}};
    for (const Model& gate : gates) {
        const double aside = cross(direction, gate.position() - from);
        const double middle = glm::dot(direction, gate.position() - from);
        if (const double squared = gate.width * gate.width / 4 - aside * aside; squared > 0)
            gaps.emplace_back(middle - std::sqrt(squared), middle + std::sqrt(squared));
    }
    std::sort(gaps.begin(), gaps.end());
    std::vector<std::pair<double, double>> parts;
    double reached = 0;
    for (const auto& [start, end] : gaps) {
        if (start <= length && start - reached >= shortestWallMetres)
            parts.emplace_back(reached, start);
        reached = std::max(reached, end);
    }
    return parts;
}

void buildWall(Planter& planter, Point from, Point to) {
    const Polyline joints = resampled(std::array{from, to}, wallPieceMetres);
    for (std::size_t i = 1; i < joints.size(); ++i) {
        Model wall = standardModel(ModelKind::Wall, (joints[i - 1] + joints[i]) * 0.5, degreesOf(to - from));
        const Region* region = planter.regionAt(wall.position());
        if (region == nullptr || region->terrain == Terrain::Water)
            continue;
        wall.length = static_cast<float>(glm::distance(joints[i - 1], joints[i]));
        wall.z = static_cast<float>(planter.groundAt(wall.position()));
        wall.rise = static_cast<float>(planter.groundAt(joints[i]) - planter.groundAt(joints[i - 1]));
        planter.build(wall);
    }
}

void buildWallAlong(Planter& planter, const Ring& ring, std::span<const Model> gates) {
    const Polyline line = simplified(closed(ring), wallToleranceMetres);
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Point direction = unit(line[i] - line[i - 1]);
        for (const auto& [start, end] : partsBetweenGates(line[i - 1], line[i], gates))
            buildWall(planter, line[i - 1] + direction * start, line[i - 1] + direction * end);
    }
}

Model bridgeOf(const Planter& planter, const Path& path) {
    const Point from = path.line.front();
    const Point to = path.line.back();
    const double start = path.levels.empty() ? planter.groundAt(from) : path.levels.front();
    const double end = path.levels.empty() ? planter.groundAt(to) : path.levels.back();
    Model bridge = standardModel(ModelKind::Bridge, (from + to) * 0.5, degreesOf(to - from));
    bridge.z = static_cast<float>(planter.surfaceAt(bridge.position()));
    bridge.height = static_cast<float>((start + end) / 2 - bridge.z);
    bridge.length = static_cast<float>(glm::distance(from, to));
    bridge.width = static_cast<float>(path.width + parapetsMetres);
    bridge.rise = static_cast<float>(end - start);
    return bridge;
}

} // namespace

void buildEnclosure(Planter& planter) {
    const ParkPlan& plan = planter.plan();
    std::vector<Model> gates;
    for (const Entrance& entrance : plan.entrances)
        planter.build(gates.emplace_back(gateAt(planter, entrance)));
    for (const Path& path : plan.paths)
        if (path.bridge)
            planter.build(bridgeOf(planter, path));
    for (const Polygon& inside : buffered({&plan.site, 1}, -wallInsetMetres)) {
        buildWallAlong(planter, inside.outer, gates);
        for (const Ring& hole : inside.holes)
            buildWallAlong(planter, hole, gates);
    }
}

} // namespace greensward
