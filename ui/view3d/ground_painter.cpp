#include "ui/view3d/ground_painter.h"

#include "core/scene/cover.h"

#include <glm/ext/matrix_transform.hpp>

namespace greensward::ui {

void GroundPainter::setScene(const ScenePtr& scene) {
    if (scene->landform != scene_.landform) {
        draftTerrain_ = GpuMesh(scene->landform->draftTerrain);
        fineTerrain_ = GpuMesh(scene->landform->fineTerrain);
        lakes_ = GpuMesh(scene->landform->lakes);
    }
    if (scene->colours != scene_.colours)
        colours_.upload(*scene->colours, Filter::Mipmapped);
    if (scene->edges != scene_.edges)
        edges_.upload(scene->edges->distances, Filter::Linear);
    if (scene->relief != scene_.relief)
        relief_.upload(*scene->relief, Filter::Linear);
    scene_ = *scene;
}

void GroundPainter::setFilters(bool quick) const {
    relief_.setFilter(quick ? Filter::Nearest : Filter::Linear);
    colours_.setFilter(quick ? Filter::Quick : (scene_.showsClasses() ? Filter::Blocky : Filter::Mipmapped));
}

void GroundPainter::draw(const Lens& lens, bool refined, float snow) const {
    const float natural = scene_.showsClasses() ? 0 : 1;
    picture_.use().set("viewProjection", lens.viewProjection).set("extent", glm::vec2(scene_.landform->surface.extent));
    picture_.set("edgeRange", scene_.edges->range).set("natural", natural).set("snow", snow * natural);
    picture_.set("pathColour", Vec3(pathColour.red, pathColour.green, pathColour.blue) / 255.0F);
    const GpuMesh& terrain = refined ? fineTerrain_ : draftTerrain_;
    terrain.bind();
    terrain.draw();
}

void GroundPainter::drawShadow(const Lens& lens) const {
    // The ground casts from a little lower than it is seen, so that its two meshes never shade each other.
    const float sunk = 3 * scene_.landform->draftTolerance;
    shadow_.use().set("viewProjection", glm::translate(lens.viewProjection, -upward * sunk));
    draftTerrain_.bind();
    draftTerrain_.draw();
}

void GroundPainter::drawLakes() const {
    lakes_.bind();
    lakes_.draw();
}

} // namespace greensward::ui
