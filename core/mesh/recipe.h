#pragma once

#include "core/base/random.h"
#include "core/design/catalogue.h"
#include "core/mesh/model_mesh.h"
#include "core/mesh/shapes.h"
#include "core/scene/flowering.h"

// Shared by the files that build models.

namespace greensward {

/// How far the foundations of a structure reach below its base.
inline constexpr float footingMetres = 1.5F;

/// The form of a pavilion, a lookout, a wall or a gate in a Chinese garden.
inline constexpr int chineseForm = 1;

/// What to build.
struct Recipe {
    ModelKind kind = ModelKind::Oak;
    int form = 0;
    Season season = Season::Summer;
    Detail detail = Detail::Fine;

    const CatalogueEntry& entry() const { return catalogueEntry(kind); }
    float height() const { return static_cast<float>(entry().height); }
    float radius() const { return static_cast<float>(entry().length / 2); }
    bool bare() const { return season == Season::Winter && !entry().evergreen; }
    bool inFlower() const { return greensward::inFlower(kind, season); }
    /// The same at every detail and in every season, so that a plant keeps its shape.
    Random random() const { return {static_cast<std::uint64_t>(form) + 1, nameOf(kind)}; }

    template <class T>
    T byDetail(T fine, T medium, T coarse) const {
        return detail == Detail::Fine ? fine : (detail == Detail::Medium ? medium : coarse);
    }
};

inline float between(Random& random, float low, float high) {
    return static_cast<float>(random.uniform(low, high));
}

inline Vec3 anyDirection(Random& random) {
    const float z = between(random, -1, 1);
    return heading(between(random, 0, fullTurn)) * std::sqrt(1 - z * z) + upward * z;
}

/// A stone platform with steps down its +x side, which end `front` metres from the middle.
void addPlatform(Mesh& mesh, const std::vector<Vec3>& rim, float front, float stairWidth);

Mesh branchingTree(const Recipe& recipe);
Mesh whorledConifer(const Recipe& recipe);
Mesh bambooClump(const Recipe& recipe);
Mesh shrub(const Recipe& recipe);
Mesh hedge(const Recipe& recipe);
Mesh perennial(const Recipe& recipe);
Mesh lotus(const Recipe& recipe);
Mesh rock(const Recipe& recipe);
Mesh gazebo(const Recipe& recipe);
Mesh viewingTower(const Recipe& recipe);
Mesh chinesePavilion(const Recipe& recipe);
Mesh chineseLookout(const Recipe& recipe);
Mesh hall(const Recipe& recipe);
Mesh roofedGate(const Recipe& recipe);
Mesh rotunda(const Recipe& recipe);
Mesh orangery(const Recipe& recipe);
Mesh pieredGate(const Recipe& recipe);
Mesh wall(const Recipe& recipe);
Mesh statue(const Recipe& recipe);
Mesh fountain(const Recipe& recipe);
Mesh bench(const Recipe& recipe);
Mesh lamp(const Recipe& recipe);

} // namespace greensward
