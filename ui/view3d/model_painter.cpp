#include "ui/view3d/model_painter.h"

#include "core/base/parallel.h"
#include "core/design/catalogue.h"
#include "core/mesh/shapes.h"

#include <QOpenGLExtraFunctions>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace greensward::ui {
namespace {

constexpr int batchesPerWait = 24;
constexpr int elevations = 5;
constexpr int tilesAcross = 16;
constexpr int tilePixels = 128;
constexpr QSize atlasSize(tilesAcross* tilePixels, tilesAcross* tilePixels);
static_assert(static_cast<int>(ModelKind::Reed) * formsPerKind * elevations <= tilesAcross * tilesAcross,
              "Every plant must fit the atlas");

/// The attributes of shaders/sprite.vert.
struct SpritePoint {
    Vec3 centre{0};
    glm::vec2 size{0};
    float tile = 0;
    Vec3 tint{1};
};

std::string atlasDefines() {
    return define("ELEVATIONS", elevations) + define("TILES", tilesAcross) + define("TILE_PIXELS", tilePixels);
}

void uploadSurfaces(const Texture& texture) {
    constexpr auto layers = static_cast<GLsizei>(enumCount<Surface>);
    std::vector<std::vector<Grid<Colour>>> chains(layers);
    parallelFor(chains.size(),
                [&](std::size_t layer) { chains[layer] = mipmapsOf(textureOf(static_cast<Surface>(layer))); });
    texture.bind(GL_TEXTURE_2D_ARRAY);
    for (std::size_t level = 0; level < chains[0].size(); ++level) {
        std::vector<Colour> pixels;
        for (const auto& chain : chains)
            pixels.insert(pixels.end(), chain[level].begin(), chain[level].end());
        const int side = chains[0][level].columns();
        gl().glTexImage3D(GL_TEXTURE_2D_ARRAY, static_cast<GLint>(level), GL_RGBA8, side, side, layers, 0, GL_RGBA,
                          GL_UNSIGNED_BYTE, pixels.data());
    }
    gl().glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
}

} // namespace

ModelPainter::ModelPainter()
    : meshPicture_("model.vert", {"gbuffer.glsl", "model.frag"}),
      meshShadow_("model.vert", {"gbuffer.glsl", "model.frag"}, define("SHADOW")),
      meshBake_("model.vert", {"gbuffer.glsl", "model.frag"}, define("BAKE")),
      spritePicture_("sprite.vert", {"gbuffer.glsl", "sprite.frag"}, atlasDefines()),
      spriteShadow_("sprite.vert", {"gbuffer.glsl", "sprite.frag"}, atlasDefines() + define("SHADOW")) {
    uploadSurfaces(surfaces_);
    spriteColours_.allocate(atlasSize, GL_RGBA8, Filter::Quick);
    spriteNormals_.allocate(atlasSize, GL_RGBA8, Filter::Quick);
    spriteDepths_.allocate(atlasSize, GL_DEPTH_COMPONENT32F, Filter::Nearest);
    atlas_.attach({&spriteColours_, &spriteNormals_}, &spriteDepths_);
    std::array<float, 2> pointSizes{};
    gl().glGetFloatv(GL_POINT_SIZE_RANGE, pointSizes.data());
    largestPointPixels_ = pointSizes[1];
    gl().glEnable(GL_PROGRAM_POINT_SIZE);
}

void ModelPainter::setCrowd(std::shared_ptr<const Crowd> crowd, Season season) {
    if (crowd == crowd_ && season == season_)
        return;
    if (season != season_) {
        meshes_ = {};
        firstTiles_ = {};
        tilesUsed_ = 0;
    }
    crowd_ = std::move(crowd);
    season_ = season;
    bridges_ = GpuMesh(crowd_->bridges);
    bakeMissingSprites();
    uploadSprites();
}

const GpuMesh& ModelPainter::meshOf(Form form, Detail detail) {
    std::optional<GpuMesh>& mesh = meshes_[form.index() * enumCount<Detail> + static_cast<std::size_t>(detail)];
    if (!mesh)
        mesh.emplace(modelMesh(form.kind, form.number, *season_, detail));
    return *mesh;
}

void ModelPainter::bakeMissingSprites() {
    std::array<bool, Form::count> present{};
    for (const Form form : crowd_->forms)
        present[form.index()] = true;
    const int tilesBefore = tilesUsed_;
    atlas_.bind(atlasSize);
    gl().glClearColor(0, 0, 0, 0);
    if (tilesUsed_ == 0)
        gl().glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (std::size_t index = 0; index < Form::count; ++index)
        if (present[index] && !firstTiles_[index] && isPlant(Form::at(index).kind)) {
            firstTiles_[index] = tilesUsed_;
            bakeSprites(Form::at(index), tilesUsed_);
            tilesUsed_ += elevations;
        }
    if (tilesUsed_ > tilesBefore)
        for (const Texture* texture : {&spriteColours_, &spriteNormals_}) {
            texture->bind();
            gl().glGenerateMipmap(GL_TEXTURE_2D);
        }
}

void ModelPainter::bakeSprites(Form form, int firstTile) {
    const float radius = diameterOf(form.kind) / 2;
    const Vec3 centre = upward * static_cast<float>(catalogueEntry(form.kind).height / 2);
    const GpuMesh& mesh = meshOf(form, Detail::Fine);
    for (int step = 0; step < elevations; ++step) {
        const Camera camera{centre, 0, -halfTurn / 2 * shareOf(2 * step + 1, 2 * elevations)};
        const glm::mat4 view = glm::lookAt(centre, centre + camera.forward(), camera.up());
        const int tile = firstTile + step;
        gl().glViewport(tile % tilesAcross * tilePixels, tile / tilesAcross * tilePixels, tilePixels, tilePixels);
        useMeshProgram(meshBake_, glm::ortho(-radius, radius, -radius, radius, -radius, radius) * view,
                       glm::mat3(view));
        drawInstances(mesh, std::array{Instance{}});
    }
}

void ModelPainter::uploadSprites() {
    std::vector<SpritePoint> points;
    points.reserve(crowd_->forms.size());
    for (std::size_t i = 0; i < crowd_->forms.size(); ++i) {
        const Instance& instance = crowd_->instances[i];
        const Form form = crowd_->forms[i];
        const glm::vec2 scale(std::copysign(instance.scale.x, instance.turn.x), instance.scale.z);
        points.push_back({crowd_->spheres[i], scale * diameterOf(form.kind),
                          static_cast<float>(firstTiles_[form.index()].value_or(0)), instance.tint});
    }
    gl().glBindVertexArray(spriteArray_.id());
    fillBuffer(GL_ARRAY_BUFFER, spritePoints_, std::as_bytes(std::span(points)), GL_STATIC_DRAW);
    pointAttributes({{0, 3, offsetof(SpritePoint, centre)},
                     {1, 2, offsetof(SpritePoint, size)},
                     {2, 1, offsetof(SpritePoint, tile)},
                     {3, 3, offsetof(SpritePoint, tint)}},
                    sizeof(SpritePoint));
}

void ModelPainter::useMeshProgram(const Program& program, const glm::mat4& viewProjection,
                                  const glm::mat3& normalSpace) {
    program.use()
        .set("viewProjection", viewProjection)
        .set("normalSpace", normalSpace)
        .set("firstFoliage", static_cast<float>(firstFoliage))
        .set("firstBand", static_cast<float>(firstBand));
}

void ModelPainter::drawInstances(const GpuMesh& mesh, std::span<const Instance> instances) {
    mesh.bind();
    fillBuffer(GL_ARRAY_BUFFER, instances_, std::as_bytes(instances), GL_STREAM_DRAW);
    pointAttributes({{6, 4, offsetof(Instance, base)},
                     {7, 3, offsetof(Instance, scale)},
                     {8, 2, offsetof(Instance, turn)},
                     {9, 3, offsetof(Instance, tint)}},
                    sizeof(Instance), true);
    mesh.draw(instances.size());
}

void ModelPainter::drawSprites(std::span<const std::uint32_t> sprites, const Lens& lens, Pass pass, bool dithered) {
    if (sprites.empty())
        return;
    const Program& program = (pass == Pass::Shadow ? spriteShadow_ : spritePicture_).use();
    program.set("viewProjection", lens.viewProjection)
        .set("eye", lens.eye)
        .set("cameraRight", lens.right)
        .set("cameraUp", lens.up);
    program.set("viewport", lens.viewport).set("focalPixels", lens.focalPixels).set("dither", dithered ? 1.0F : 0.0F);
    std::array<GLint, 4> viewport{};
    gl().glGetIntegerv(GL_VIEWPORT, viewport.data());
    program.set("viewportCorner", glm::vec2(viewport[0], viewport[1])).set("extent", crowd_->extent);
    gl().glBindVertexArray(spriteArray_.id());
    fillBuffer(GL_ELEMENT_ARRAY_BUFFER, spriteOrder_, std::as_bytes(sprites), GL_STREAM_DRAW);
    gl().glDrawElements(GL_POINTS, static_cast<GLsizei>(sprites.size()), GL_UNSIGNED_INT, nullptr);
}

void ModelPainter::drawInPlace(const GpuMesh& mesh, const Lens& lens, Pass pass) {
    useMeshProgram(pass == Pass::Shadow ? meshShadow_ : meshPicture_, lens.viewProjection);
    drawInstances(mesh, std::array{Instance{}});
}

void ModelPainter::draw(const Lens& lens, DetailBudget budget, Pass pass, bool refined, const Progress& progress) {
    budget.largestSpritePixels = std::min(budget.largestSpritePixels, largestPointPixels_);
    surfaces_.bind(GL_TEXTURE_2D_ARRAY);
    gl().glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAG_FILTER, refined ? GL_LINEAR : GL_NEAREST);
    const DrawList list = drawListOf(*crowd_, lens, budget);
    drawInPlace(bridges_, lens, pass);
    int drawn = 0;
    for (const Batch& batch : list.batches) {
        // Work that is queued cannot be called off, so a slow picture never queues much.
        if (refined && ++drawn % batchesPerWait == 0)
            gl().glFinish();
        progress.check();
        drawInstances(meshOf(batch.form, batch.detail), batch.instances);
    }
    drawSprites(list.sprites, lens, pass, refined);
}

} // namespace greensward::ui
