#pragma once

#include "ui/view3d/prepared_scene.h"

namespace greensward::ui {

/// A camera or the sun, as far as choosing and drawing models goes.
struct Lens {
    glm::mat4 viewProjection{1};
    /// A position; or, for the sun, the direction to it with w = 0.
    glm::vec4 eye{0};
    Vec3 right{1, 0, 0};
    Vec3 up{0, 1, 0};
    glm::vec2 viewport{1};
    /// The pixels that a metre spans, times its depth. For the sun every depth is 1.
    float focalPixels = 1;
};

/// Sizes are the pixels that a model's sphere spans.
struct DetailBudget {
    float leastPixels = 0;         ///< Anything smaller, apart from a tree, is left out.
    float largestSpritePixels = 0; ///< A smaller plant is a sprite.
    float leastFinePixels = 0;
    /// The largest models get the finest meshes, until there are this many of each.
    std::size_t fineModels = 0;
    std::size_t mediumModels = 0;
    /// Beyond this many sprites, the smallest are thinned out evenly.
    std::size_t sprites = 0;
};

struct Batch {
    Form form;
    Detail detail = Detail::Fine;
    std::vector<Instance> instances;
};

/// What a lens sees of a crowd, nearest first, so that most hidden leaves fail the depth test early.
struct DrawList {
    std::vector<Batch> batches;
    std::vector<std::uint32_t> sprites; ///< Indices into the crowd.
};

DrawList drawListOf(const Crowd& crowd, const Lens& lens, const DetailBudget& budget);

} // namespace greensward::ui
