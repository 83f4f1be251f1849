#pragma once

#include "core/mesh/model_mesh.h"
#include "ui/view3d/ground_maps.h"
#include "ui/view3d/walk_route.h"

namespace greensward::ui {

/// What follows from a design's plan and relief.
struct Landform {
    Polygon outline;
    HeightField surface; ///< With the lakes full.
    Mesh draftTerrain;
    Mesh fineTerrain;
    float draftTolerance = 0; ///< How far `draftTerrain` may be from `surface`.
    Mesh lakes;               ///< A little larger than the lakes are.
    Mesh works;               ///< The plinth, the steps and the brickwork of the spots.
    Grid<Colour> floorShade;  ///< See `floorShadeOf`.
    Bounds bounds;
};

/// The per-instance attributes of shaders/model.vert.
struct Instance {
    Vec3 base{0};
    float shear = 0;
    Vec3 scale{1};
    glm::vec2 turn{1, 0};
    Vec3 tint{1};
};

/// Names one mesh, apart from its detail and season.
struct Form {
    ModelKind kind = ModelKind::Oak;
    std::uint8_t number = 0;

    static constexpr std::size_t count = enumCount<ModelKind> * formsPerKind;
    std::size_t index() const { return static_cast<std::size_t>(kind) * formsPerKind + number; }
    static Form at(std::size_t index) {
        return {static_cast<ModelKind>(index / formsPerKind), static_cast<std::uint8_t>(index % formsPerKind)};
    }
};

/// The diameter of the sphere, about the middle of its height, that holds a model of catalogue size.
float diameterOf(ModelKind kind);

/// A design's models, ready to be culled and drawn. The lists run in step.
struct Crowd {
    std::vector<glm::vec4> spheres; ///< Centre and radius.
    std::vector<Form> forms;
    std::vector<Instance> instances;
    Mesh bridges; ///< Each is built to its own span, so they are not in the lists.
    float top = 0;
    glm::vec2 extent{1};
};

/// Everything that is worked out from a design before OpenGL sees it. No part is null.
struct PreparedScene {
    DesignPtr design;
    Season season = Season::Summer;
    std::shared_ptr<const Landform> landform;
    std::shared_ptr<const Crowd> crowd;
    std::shared_ptr<const Grid<Colour>> colours;
    std::shared_ptr<const EdgeMap> edges;
    std::shared_ptr<const Grid<Colour>> relief;
    std::shared_ptr<const WalkRoute> route;

    /// True when the ground shows a mosaic's class colours, and not a landscape.
    bool showsClasses() const { return !design->isPark() && !design->models; }
    Bounds bounds() const;
};

using ScenePtr = std::shared_ptr<const PreparedScene>;

/// Parts of `previous`, which may be null, are shared wherever what they were made from is the same.
ScenePtr prepareScene(const DesignPtr& design, Season season, const ScenePtr& previous = {},
                      const Progress& progress = {});

} // namespace greensward::ui
