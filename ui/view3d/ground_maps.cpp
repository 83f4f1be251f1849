#include "ui/view3d/ground_maps.h"

#include "core/base/polygon_ops.h"
#include "core/design/catalogue.h"
#include "core/mesh/mesh.h"
#include "core/scene/cover.h"
#include "core/scene/panels.h"
#include "core/scene/paving.h"

#include <algorithm>

namespace greensward::ui {
namespace {

constexpr double edgeTexelMetres = 0.25;
constexpr int largestEdgeSide = 3072;
constexpr int reliefSide = 768;
constexpr int noiseSide = 256;
constexpr float deepestColourMetres = 2;

std::uint8_t byteOf(float share) {
    return static_cast<std::uint8_t>(std::lrint(std::clamp(share, 0.0F, 1.0F) * 255));
}

template <class Visit>
void forEachSample(const Sampling& sampling, const Box& box, const Visit& visit) {
    const Cell first = sampling.cellAt({box.low.x, box.high.y});
    const Cell last = sampling.cellAt({box.high.x, box.low.y});
    const Point spacing = sampling.spacing();
    for (int row = first.row; row <= last.row; ++row)
        for (int column = first.column; column <= last.column; ++column)
            visit(Cell{column, row}, Point(column + 0.5, sampling.rows - row - 0.5) * spacing);
}

/// Lowers each sample near the ring to its squared distance from it.
void measureFrom(const Ring& ring, const Sampling& sampling, double range, Grid<float>& squares) {
    const Polyline line = simplified(closed(ring), 0.01);
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
        // Short pieces keep the box of a long slanting side small.
        const Polyline pieces = resampled(std::array{line[i], line[i + 1]}, 4 * range);
        for (std::size_t piece = 0; piece + 1 < pieces.size(); ++piece) {
            const Point from = pieces[piece];
            const Point step = pieces[piece + 1] - from;
            const Point scaled = step / std::max(glm::dot(step, step), 1e-12);
            forEachSample(sampling, boundsOf(std::array{from, from + step}).grown(range), [&](Cell cell, Point point) {
                const Point offset = point - from - step * std::clamp(glm::dot(point - from, scaled), 0.0, 1.0);
                squares[cell] = std::min(squares[cell], static_cast<float>(glm::dot(offset, offset)));
            });
        }
    }
}

void drawDistances(EdgeMap& map, std::uint8_t Colour::*channel, const std::vector<Polygon>& polygons,
                   const Sampling& sampling) {
    const float far = map.range * map.range;
    Grid<float> squares(sampling.columns, sampling.rows, far);
    Mask inside(sampling.columns, sampling.rows);
    for (const Polygon& polygon : polygons) {
        fillPolygon<std::uint8_t>(inside, sampling.extent, polygon, 1);
        measureFrom(polygon.outer, sampling, map.range, squares);
        for (const Ring& hole : polygon.holes)
            measureFrom(hole, sampling, map.range, squares);
    }
    for (std::size_t i = 0; i < squares.size(); ++i) {
        const std::uint8_t outward = squares[i] < far ? byteOf(0.5F + 0.5F * std::sqrt(squares[i] / far)) : 255;
        map.distances[i].*channel = inside[i] != 0 ? static_cast<std::uint8_t>(255 - outward) : outward;
    }
}

/// The paved areas, less the lawns and beds let into them.
std::vector<Polygon> slabsOf(const ParkPlan& plan) {
    std::vector<Polygon> panels;
    for (Panel& panel : panelsOf(plan))
        panels.push_back(std::move(panel.shape));
    return subtract(unite(shapesOf(plan, Terrain::Paved)), unite(panels));
}

void drawGrain(EdgeMap& map, const Polygon& paved, const Sampling& sampling) {
    const std::uint8_t grain = byteOf(static_cast<float>(grainOf(paved) / 90));
    for (const Polygon& shape : buffered(std::array{paved}, map.range))
        forEachRun(shape, sampling, [&](int row, int first, int end) {
            for (int column = first; column < end; ++column)
                map.distances(column, row).alpha = grain;
        });
}

/// How much of the sky a model hides from the ground under its middle.
float shadeOf(Category category) {
    switch (category) {
    case Category::Tree:
        return 0.42F;
    case Category::Shrub:
    case Category::Rock:
    case Category::Building:
        return 0.6F;
    case Category::Flower:
    case Category::Grass:
    case Category::Statue:
        return 0.25F;
    default:
        return 0;
    }
}

Grid<float> opennessOf(const Design& design, const Sampling& sampling) {
    Grid<float> openness(sampling.columns, sampling.rows, 1);
    if (!design.models)
        return openness;
    for (const Model& model : *design.models) {
        const float shade = shadeOf(categoryOf(model.kind));
        const double radius = 0.36 * (model.length + model.width);
        if (shade > 0 && radius > 0)
            forEachSample(sampling, Box{model.position(), model.position()}.grown(radius), [&](Cell cell, Point point) {
                const Point offset = (point - model.position()) / radius;
                openness[cell] *= 1 - shade * static_cast<float>(std::max(0.0, 1 - glm::dot(offset, offset)));
            });
    }
    return openness;
}

Grid<Colour> drawNoise() {
    const auto octaves = [](float u, float v, int waves, int count, float gain, std::uint64_t seed) {
        float sum = 0;
        float weight = 1;
        for (int octave = 0; octave < count; ++octave, weight *= gain)
            sum += weight * (tilingNoise(glm::fract(u + 0.37F * static_cast<float>(octave)),
                                         glm::fract(v + 0.23F * static_cast<float>(octave)), waves << octave,
                                         waves << octave, seed + octave) -
                             0.5F);
        return sum;
    };
    Grid<Colour> map(noiseSide, noiseSide);
    for (std::size_t i = 0; i < map.size(); ++i) {
        const glm::vec2 uv = glm::vec2(map.cellAt(i).column, map.cellAt(i).row) / static_cast<float>(noiseSide);
        map[i] = {byteOf(0.5F + 0.3F * octaves(uv.x, uv.y, 32, 4, 1.15F, 10)),
                  byteOf(0.5F + 0.55F * octaves(uv.x, uv.y, 5, 6, 0.58F, 20)),
                  byteOf(0.5F + 0.6F * octaves(uv.x, uv.y, 16, 3, 0.7F, 30)),
                  byteOf(0.5F + 0.6F * octaves(uv.x, uv.y, 16, 3, 0.7F, 40))};
    }
    return map;
}

} // namespace

EdgeMap edgeMapOf(const Design& design, const Progress& progress) {
    if (!design.plan)
        return {Grid<Colour>(1, 1, rgb(0xffffff)), 1000};
    const ParkPlan& plan = *design.plan;
    const Point extent = design.frame().extent();
    const double side = std::max(extent.x, extent.y);
    const Sampling sampling =
        Sampling::over(extent, std::clamp(static_cast<int>(side / edgeTexelMetres), 64, largestEdgeSide));
    EdgeMap map{Grid<Colour>(sampling.columns, sampling.rows),
                static_cast<float>(std::max(2.0, 3 * sampling.spacing().x))};
    drawDistances(map, &Colour::red, pavingOf(plan), sampling);
    progress.check();
    drawDistances(map, &Colour::green, slabsOf(plan), sampling);
    for (const Polygon& shape : shapesOf(plan, Terrain::Paved))
        drawGrain(map, shape, sampling);
    progress.check();
    drawDistances(map, &Colour::blue, shapesOf(plan, Terrain::Water), sampling);
    return map;
}

Grid<Colour> reliefMapOf(const Design& design, const HeightField& surface, const Progress& progress) {
    if (!design.relief && !design.models)
        return {1, 1, Colour{128, 128, 255, 255}};
    const Sampling sampling = Sampling::over(surface.extent, reliefSide);
    const Grid<float> openness = opennessOf(design, sampling);
    Grid<float> heights(sampling.columns, sampling.rows);
    forEachSample(sampling, {{0, 0}, surface.extent},
                  [&](Cell cell, Point point) { heights[cell] = static_cast<float>(surface.at(point)); });
    progress.check();
    const glm::vec2 spacing(sampling.spacing());
    Grid<Colour> map(sampling.columns, sampling.rows);
    forEachSample(sampling, {{0, 0}, surface.extent}, [&](Cell cell, Point point) {
        const float height = heights[cell];
        const auto fall = [&](Cell step) {
            return heights.valueOr(cell - step, height) - heights.valueOr(cell + step, height);
        };
        const Vec3 normal = unit(Vec3(fall({1, 0}) / spacing.x, fall({0, -1}) / spacing.y, 2));
        const float depth =
            design.relief ? height - static_cast<float>(design.relief->ground.at(point)) : deepestColourMetres;
        map[cell] = {byteOf(0.502F + 0.5F * normal.x), byteOf(0.502F + 0.5F * normal.y),
                     byteOf(depth / deepestColourMetres), byteOf(0.3F + 0.7F * openness[cell])};
    });
    return map;
}

Grid<Colour> floorShadeOf(const Polygon& outline, Point extent) {
    constexpr int side = 256;
    const double margin = floorShadeMargin * std::max(extent.x, extent.y);
    const Sampling sampling = Sampling::over(extent + 2 * margin, side);
    Polygon moved{outline.outer};
    for (Point& corner : moved.outer)
        corner += margin;
    Grid<float> near(sampling.columns, sampling.rows);
    fillPolygon(near, sampling.extent, moved, 1.0F);
    Grid<float> far = near;
    blur(near, 2);
    blur(far, 7);
    Grid<Colour> map(sampling.columns, sampling.rows);
    for (std::size_t i = 0; i < map.size(); ++i)
        map[i].red = byteOf(near[i] + far[i]);
    return map;
}

const Grid<Colour>& noiseMap() {
    static const Grid<Colour> map = drawNoise();
    return map;
}

} // namespace greensward::ui
