#pragma once

#include "ui/view3d/viewpoints.h"

namespace greensward::ui {

/// Moves the camera as the user asks, and keeps it near the site and above the ground.
/// Places in the picture run from (0, 0) at the bottom left to (1, 1).
class Navigator {
public:
    /// A preset view is fitted to a new outline; a camera that the user has moved stays, unless the site's size
    /// changes.
    void setScene(ScenePtr scene);
    void setAspect(float aspect);
    void showViewpoint(Viewpoint viewpoint);

    const ScenePtr& scene() const { return scene_; }
    const Camera& camera() const { return camera_; }
    Vec3 rayThrough(glm::vec2 place) const;

    /// From the air the site follows the pointer; on foot the camera turns its head.
    void turn(glm::vec2 drag);
    /// The ground under `from` comes to lie under `to`.
    void pan(glm::vec2 from, glm::vec2 to);
    /// Towards what is under `place`, for positive notches of a wheel. On foot it walks instead.
    void zoom(glm::vec2 place, float notches);
    /// Along the walk, or straight ahead where there are no paths; backwards for a negative distance.
    /// From the air it first lands.
    void walk(float metres);

private:
    Vec3 pointUnder(glm::vec2 place) const;
    void joinWalk();
    void roam(float metres);
    void moved();

    ScenePtr scene_;
    float aspect_ = 1;
    Camera camera_;
    std::optional<Viewpoint> preset_ = Viewpoint::Aerial;
    float walked_ = 0;
};

} // namespace greensward::ui
