#pragma once

#include "ui/view3d/draw_list.h"
#include "ui/view3d/gl_objects.h"

#include <optional>

namespace greensward::ui {

enum class Pass : std::uint8_t { Picture, Shadow };

/// Draws a scene's models: near ones as instanced meshes, and distant plants as sprites, which it takes from their
/// finest meshes. Meshes and sprites are made when first needed, and kept until the season changes.
class ModelPainter {
public:
    ModelPainter();

    /// Changes the bound framebuffer.
    void setCrowd(std::shared_ptr<const Crowd> crowd, Season season);
    /// A `refined` picture will be averaged down, so its sprites are dithered to cover parts of a pixel.
    void draw(const Lens& lens, DetailBudget budget, Pass pass, bool refined, const Progress& progress);
    /// Draws a mesh that is already in its place.
    void drawInPlace(const GpuMesh& mesh, const Lens& lens, Pass pass);

private:
    const GpuMesh& meshOf(Form form, Detail detail);
    void useMeshProgram(const Program& program, const glm::mat4& viewProjection,
                        const glm::mat3& normalSpace = glm::mat3(1));
    void drawInstances(const GpuMesh& mesh, std::span<const Instance> instances);
    void drawSprites(std::span<const std::uint32_t> sprites, const Lens& lens, Pass pass, bool dithered);
    void bakeMissingSprites();
    void bakeSprites(Form form, int firstTile);
    void uploadSprites();

    Program meshPicture_;
    Program meshShadow_;
    Program meshBake_;
    Program spritePicture_;
    Program spriteShadow_;
    Texture surfaces_{TextureUnit::Surfaces};
    Texture spriteColours_{TextureUnit::SpriteColours};
    Texture spriteNormals_{TextureUnit::SpriteNormals};
    Texture spriteDepths_{TextureUnit::Spare};
    Framebuffer atlas_;
    GlName instances_{GlKind::Buffer};
    GlName spriteArray_{GlKind::VertexArray};
    GlName spritePoints_{GlKind::Buffer};
    GlName spriteOrder_{GlKind::Buffer};
    float largestPointPixels_ = 0;

    std::shared_ptr<const Crowd> crowd_;
    std::optional<Season> season_;
    GpuMesh bridges_;
    std::array<std::optional<GpuMesh>, Form::count * enumCount<Detail>> meshes_;
    std::array<std::optional<int>, Form::count> firstTiles_;
    int tilesUsed_ = 0;
};

} // namespace greensward::ui
