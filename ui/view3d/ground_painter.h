#pragma once

#include "ui/view3d/draw_list.h"
#include "ui/view3d/gl_objects.h"

namespace greensward::ui {

/// Draws a scene's terrain, with its paths, paving and water painted on.
class GroundPainter {
public:
    /// Uploads only what differs from the last scene.
    void setScene(const ScenePtr& scene);
    /// `quick` reads single texels, which will do when none is larger than a pixel.
    void setFilters(bool quick) const;

    /// `snow` runs from 0 to 1.
    void draw(const Lens& lens, bool refined, float snow) const;
    void drawShadow(const Lens& lens) const;
    /// The level surfaces of the lakes, with the program in use.
    void drawLakes() const;

private:
    Program picture_{"ground.vert", {"gbuffer.glsl", "ground.frag"}};
    Program shadow_{"ground.vert", {"depth_only.frag"}};
    Texture colours_{TextureUnit::GroundColours};
    Texture edges_{TextureUnit::GroundEdges};
    Texture relief_{TextureUnit::GroundRelief};
    GpuMesh draftTerrain_;
    GpuMesh fineTerrain_;
    GpuMesh lakes_;
    PreparedScene scene_;
};

} // namespace greensward::ui
