#include "ui/view3d/renderer.h"

#include "ui/view3d/ground_painter.h"
#include "ui/view3d/model_painter.h"
#include "ui/view3d/shadow_maps.h"
#include "ui/view3d/sunlight.h"
#include "ui/view3d/turf.h"

#include <QOpenGLExtraFunctions>
#include <glm/ext/matrix_transform.hpp>

namespace greensward::ui {
namespace {

constexpr int tilePixels = 2048;
constexpr float clearDayMetres = 3200;
constexpr Vec3 darkFloor{0.012F, 0.014F, 0.016F};
constexpr Vec3 floorUnderLandscape{0.8F, 0.79F, 0.76F};
/// Darker, or a map's pale background would run into it.
constexpr Vec3 floorUnderMap{0.3F, 0.32F, 0.35F};

struct Settings {
    int samplesAcross = 1;
    int reflectionShrink = 1;
    int reflectionSteps = 0;
    DetailBudget models;
};

constexpr Settings draftSettings{1, 2, 12, {2.5F, 230, 420, 10, 110, 80'000}};
constexpr Settings refinedSettings{2, 1, 40, {2, 160, 90, 220, 500, 500'000}};
constexpr DetailBudget shadowBudget{3, 200, 200, 60, 300, 600'000};

/// One part of a picture: its corner and size within the picture's unit square, from the bottom left.
struct Tile {
    glm::vec4 share{0, 0, 1, 1};
    QSize pixels;
};

/// The textures that one size of picture is drawn through.
struct Targets {
    Texture colours{TextureUnit::Colours};
    Texture normals{TextureUnit::Normals};
    Texture depths{TextureUnit::Depths};
    Texture lit{TextureUnit::Lit};
    Texture depthTest{TextureUnit::Spare};
    Texture picture{TextureUnit::Spare};
    Framebuffer surfaces;
    Framebuffer lighting;
    Framebuffer output;
    QSize samples;

    void prepare(QSize pixels, int samplesAcross) {
        if (samples != pixels * samplesAcross) {
            samples = pixels * samplesAcross;
            colours.allocate(samples, GL_RGBA8, Filter::Nearest);
            normals.allocate(samples, GL_RGBA8, Filter::Nearest);
            depths.allocate(samples, GL_R32F, Filter::Nearest);
            lit.allocate(samples, GL_RGBA8, samplesAcross > 1 ? Filter::Linear : Filter::Nearest);
            depthTest.allocate(samples, GL_DEPTH_COMPONENT32F, Filter::Nearest);
            picture.allocate(pixels, GL_RGBA8, Filter::Nearest);
            surfaces.attach({&colours, &normals, &depths}, &depthTest);
            lighting.attach({&lit}, &depthTest);
            output.attach({&picture}, nullptr);
        }
        for (const Texture* texture : {&colours, &normals, &depths, &lit})
            texture->bind();
    }
};

std::string airDefines() {
    return define("SHADOW_PIXELS", ShadowMaps::sidePixels);
}

Lens lensOf(const Shot& shot, const Tile& tile, QSize samples) {
    const Camera& camera = shot.camera;
    const glm::vec2 corner(tile.share.x, tile.share.y);
    const glm::vec2 size(tile.share.z, tile.share.w);
    const glm::mat4 crop =
        glm::translate(glm::scale(glm::mat4(1), Vec3(1.0F / size, 1)), Vec3(1.0F - 2.0F * corner - size, 0));
    const glm::vec2 viewport(samples.width(), samples.height());
    return {crop * camera.viewProjection(shot.aspect(), shot.scene->bounds()),
            {camera.eye, 1},
            camera.right(),
            camera.up(),
            viewport,
            viewport.y / size.y / (2 * camera.halfView(shot.aspect()).y)};
}

} // namespace

class Renderer::Passes {
public:
    Passes() {
        noise_.upload(noiseMap(), Filter::Mipmapped);
        gl().glEnable(GL_DEPTH_TEST);
    }

    /// Uploads the scene and brings the shadows up to date.
    void begin(const Shot& shot, Quality quality, const Progress& progress) {
        gl().glDepthFunc(GL_LESS);
        gl().glDepthMask(GL_TRUE);
        upload(shot.scene);
        shot_ = shot;
        light_ = sunlightOf({shot.hour, shot.scene->season});
        chooseFilters(quality);
        const auto casters = [&](const Lens& lens) { drawCasters(lens, progress); };
        shadows_.coverSite(shot.scene->bounds(), light_.toSun, casters);
        if (quality == Quality::Refined) {
            shadows_.coverNear(shot.scene->bounds(), shot.camera, casters);
            turf_ = GpuMesh(turfBefore(*shot.scene, shot.camera));
        }
    }

    void drawLit(const Tile& tile, Quality quality, const Progress& progress) {
        const bool refined = quality == Quality::Refined;
        const Settings& settings = refined ? refinedSettings : draftSettings;
        Targets& targets = targetsOf(quality);
        targets.prepare(tile.pixels, settings.samplesAcross);
        targets.surfaces.bind(targets.samples);
        gl().glDepthFunc(GL_LESS);
        gl().glDepthMask(GL_TRUE);
        gl().glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        const Lens lens = lensOf(shot_, tile, targets.samples);
        models_.draw(lens, settings.models, Pass::Picture, refined, progress);
        models_.drawInPlace(works_, lens, Pass::Picture);
        if (refined)
            models_.drawInPlace(turf_, lens, Pass::Picture);
        ground_.draw(lens, refined, light_.snow);
        if (refined)
            gl().glFinish();
        progress.check();

        targets.lighting.bind(targets.samples);
        gl().glDepthMask(GL_FALSE);
        drawLight(refined ? refinedLight_ : draftLight_, tile);
        drawBackdrop(tile);
    }

    /// Needs the lit picture of the whole view, at any size.
    void drawReflections(QSize pixels, Quality quality) {
        const Settings& settings = quality == Quality::Refined ? refinedSettings : draftSettings;
        const QSize size = (pixels / settings.reflectionShrink).expandedTo({1, 1});
        if (size != reflectionSize_) {
            reflectionSize_ = size;
            reflections_.allocate(size, GL_RGBA8, Filter::Linear);
            mirror_.attach({&reflections_}, nullptr);
        }
        mirror_.bind(size);
        gl().glClear(GL_COLOR_BUFFER_BIT);
        useAir(reflection_, {})
            .set("viewProjection", lensOf(shot_, {}, size).viewProjection)
            .set("steps", settings.reflectionSteps);
        ground_.drawLakes();
    }

    void resolve(const Tile& tile, Quality quality, QImage& image, QPoint corner) {
        targetsOf(quality).output.bind(tile.pixels);
        resolve_.use().set("tile", tile.share);
        coverScreen(GL_ALWAYS);
        gl().glPixelStorei(GL_PACK_ROW_LENGTH, image.width());
        gl().glReadPixels(0, 0, tile.pixels.width(), tile.pixels.height(), GL_RGBA, GL_UNSIGNED_INT_8_8_8_8_REV,
                          image.scanLine(corner.y()) + sizeof(QRgb) * corner.x());
    }

private:
    Targets& targetsOf(Quality quality) { return targets_[static_cast<std::size_t>(quality)]; }

    void upload(const ScenePtr& scene) {
        const bool newLand = !shot_.scene || scene->landform != shot_.scene->landform;
        if (newLand) {
            works_ = GpuMesh(scene->landform->works);
            floorShade_.upload(scene->landform->floorShade, Filter::Linear);
        }
        ground_.setScene(scene);
        models_.setCrowd(scene->crowd, scene->season);
        if (newLand || scene->crowd != shot_.scene->crowd || scene->season != shot_.scene->season)
            shadows_.forget();
    }

    /// From far off a texel is no larger than a pixel, so a draft need not blend them.
    void chooseFilters(Quality quality) {
        const bool quick =
            quality == Quality::Draft && shot_.camera.reach > 0.5F * glm::length(shot_.scene->bounds().size());
        shadows_.setFilter(quick ? Filter::Nearest : Filter::Linear);
        floorShade_.setFilter(quick ? Filter::Nearest : Filter::Linear);
        noise_.setFilter(quick ? Filter::Quick : Filter::Mipmapped);
        ground_.setFilters(quick);
    }

    void drawCasters(const Lens& lens, const Progress& progress) {
        ground_.drawShadow(lens);
        models_.drawInPlace(works_, lens, Pass::Shadow);
        models_.draw(lens, shadowBudget, Pass::Shadow, false, progress);
    }

    const Program& useAir(const Program& program, const Tile& tile) {
        const glm::mat3 crop({tile.share.z, 0, 0}, {0, tile.share.w, 0}, {tile.share.x, tile.share.y, 1});
        program.use().set("eye", shot_.camera.eye).set("toRay", shot_.camera.rays(shot_.aspect()) * crop);
        program.set("toSun", light_.toSun).set("sunColour", light_.sun).set("skylight", light_.skylight);
        program.set("zenithColour", light_.zenith).set("horizonColour", light_.horizon);
        shadows_.describeTo(program);
        return program;
    }

    void drawLight(const Program& program, const Tile& tile) {
        // The haze thins as the camera backs away, so that a whole forest is as clear as a whole park.
        useAir(program, tile)
            .set("hazeMetres", clearDayMetres + 70 * shot_.camera.reach)
            .set("snow", light_.snow)
            .set("adaptation", adaptationOf(*shot_.scene, shot_.camera));
        coverScreen(GL_GREATER);
    }

    void drawBackdrop(const Tile& tile) {
        const Camera& camera = shot_.camera;
        const Bounds bounds = shot_.scene->bounds();
        const float side = glm::length(bounds.size());
        const bool skyShows = (camera.rays(shot_.aspect()) * Vec3(0.5F, 1, 1)).z > 0;
        const Program& program = useAir(skyShows ? skyBackdrop_ : floorBackdrop_, tile);
        program.set("floorLevel", bounds.low.z)
            .set("floorMetres", 0.25F * side + 1.15F * camera.reach)
            .set("countryColour", light_.country);
        program.set("floorColour",
                    shot_.darkFloor ? darkFloor : (shot_.scene->showsClasses() ? floorUnderMap : floorUnderLandscape));
        const glm::vec2 extent(shot_.scene->landform->surface.extent);
        const float margin = floorShadeMargin * std::max(extent.x, extent.y);
        program.set("shadedFloor", glm::vec4(-margin, extent.y + margin, (extent + 2 * margin) * glm::vec2(1, -1)));
        program.set("immersion", 1 - glm::smoothstep(0.0F, 0.035F * side, camera.reach * -camera.forward().z));
        coverScreen(GL_LEQUAL);
    }

    /// The triangle lies on the far plane, so the depth test tells the model from what is behind it.
    void coverScreen(GLenum depthTest) {
        gl().glDepthFunc(depthTest);
        gl().glBindVertexArray(noVertices_.id());
        gl().glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    Program draftLight_{"screen.vert", {"air.glsl", "light.frag"}, airDefines()};
    Program refinedLight_{"screen.vert", {"air.glsl", "light.frag"}, airDefines() + define("REFINED")};
    Program floorBackdrop_{"screen.vert", {"air.glsl", "backdrop.frag"}, airDefines()};
    Program skyBackdrop_{"screen.vert", {"air.glsl", "backdrop.frag"}, airDefines() + define("SKY")};
    Program reflection_{"ground.vert", {"air.glsl", "reflection.frag"}, airDefines()};
    Program resolve_{"screen.vert", {"resolve.frag"}};
    GlName noVertices_{GlKind::VertexArray};
    Texture noise_{TextureUnit::Noise};
    Texture floorShade_{TextureUnit::FloorShade};
    Texture reflections_{TextureUnit::Reflections};
    Framebuffer mirror_;
    QSize reflectionSize_;
    std::array<Targets, 2> targets_;
    GpuMesh works_;
    GpuMesh turf_;
    GroundPainter ground_;
    ModelPainter models_;
    ShadowMaps shadows_;
    Shot shot_;
    Sunlight light_;
};

Renderer::Renderer() : passes_(std::make_unique<Passes>()) {}

Renderer::~Renderer() = default;

QImage Renderer::draw(const Shot& shot, Quality quality, const Progress& progress) {
    QImage image(shot.size, QImage::Format_RGB32);
    if (image.isNull())
        throw SystemError("There is not enough memory for a picture of this size");
    passes_->begin(shot, quality, progress);
    // Reflections come from one picture of the whole view, so that they run on across the tiles.
    const bool tiled = image.width() > tilePixels || image.height() > tilePixels;
    const Tile whole{.pixels = tiled ? shot.size.scaled(tilePixels, tilePixels, Qt::KeepAspectRatio).expandedTo({1, 1})
                                     : shot.size};
    passes_->drawLit(whole, tiled ? Quality::Draft : quality, progress);
    passes_->drawReflections(whole.pixels, quality);
    if (!tiled) {
        passes_->resolve(whole, quality, image, {});
        return image;
    }
    const int across = (image.width() + tilePixels - 1) / tilePixels;
    const int down = (image.height() + tilePixels - 1) / tilePixels;
    const QSize pixels((image.width() + across - 1) / across, (image.height() + down - 1) / down);
    const glm::vec2 size(image.width(), image.height());
    for (int index = 0; index < across * down; ++index) {
        progress.report("Drawing", static_cast<double>(index) / (across * down));
        const QPoint corner(std::min(index % across * pixels.width(), image.width() - pixels.width()),
                            std::min(index / across * pixels.height(), image.height() - pixels.height()));
        const Tile tile{
            glm::vec4(corner.x(), image.height() - corner.y() - pixels.height(), pixels.width(), pixels.height()) /
                glm::vec4(size, size),
            pixels};
        passes_->drawLit(tile, quality, progress);
        passes_->resolve(tile, quality, image, corner);
    }
    return image;
}

} // namespace greensward::ui
