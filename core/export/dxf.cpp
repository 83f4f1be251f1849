#include "core/design/catalogue.h"
#include "core/export/vectors.h"
#include "core/io/drawing.h"
#include "core/io/patch_polygons.h"
#include "core/scene/contours.h"
#include "core/scene/paving.h"

#include <fmt/core.h>
#include <glm/common.hpp>

namespace greensward {
namespace {

constexpr int symbolCorners = 24;
/// The height of lettering, as a share of the site's longer side.
constexpr double letteringShare = 0.012;
constexpr double lineSpacing = 1.8;

void addOutline(CadLayer& layer, const Polygon& polygon, double elevation = 0) {
    layer.lines.push_back({polygon.outer, true, elevation});
    for (const Ring& hole : polygon.holes)
        layer.lines.push_back({hole, true, elevation});
}

void addParkLayers(CadDrawing& drawing, const ParkPlan& plan) {
    CadLayer boundary{"boundary", CadColour::Red};
    addOutline(boundary, plan.site);
    CadLayer water{"water", CadColour::Blue};
    for (const Region& region : plan.regions)
        if (region.terrain == Terrain::Water)
            addOutline(water, region.shape, region.waterLevel);
    CadLayer zones{"zones", CadColour::Grey};
    for (const Zone& zone : plan.zones)
        if (zone.terrain != Terrain::Water)
            addOutline(zones, zone.shape);
    CadLayer paths{"paths", CadColour::Yellow};
    for (const Path& path : plan.paths)
        paths.lines.push_back({path.line});
    CadLayer paving{"paving", CadColour::Ink};
    for (const Polygon& paved : pavingOf(plan))
        addOutline(paving, paved);
    drawing.layers.insert(drawing.layers.end(), {boundary, water, zones, paths, paving});
}

/// Users' names may hold what a layer's name cannot, so the layers are numbered and the legend names them.
void addMosaicLayers(CadDrawing& drawing, const ClassMap& map, const Frame& frame) {
    constexpr std::array colours{CadColour::Green, CadColour::Yellow, CadColour::Blue, CadColour::Magenta,
                                 CadColour::Brown};
    const Point extent = frame.extent();
    drawing.layers.push_back({"boundary", CadColour::Red, {{rectangle(extent / 2.0, 0, extent.x, extent.y), true}}});
    const std::size_t first = drawing.layers.size();
    for (std::size_t i = 0; i < map.classes.size(); ++i)
        drawing.layers.push_back({fmt::format("class_{}", i), colours[i % colours.size()]});
    for (const PatchPolygon& patch : patchPolygons(map, frame))
        addOutline(drawing.layers[first + patch.classIndex], patch.shape);
}

CadLayer contourLayer(const Design& design, const Progress& progress) {
    CadLayer layer{"contours", CadColour::Brown};
    for (Contour& contour : contoursOf(design, progress))
        layer.lines.push_back({std::move(contour.line), false, contour.level});
    return layer;
}

bool isPlant(ModelKind kind) {
    return !catalogueEntry(kind).botanicalName.empty();
}

CadBlock symbolOf(ModelKind kind) {
    const Category category = categoryOf(kind);
    const bool round = (isPlant(kind) && kind != ModelKind::Hedge) || category == Category::Rock ||
                       category == Category::Statue || kind == ModelKind::Rotunda || kind == ModelKind::Lamp;
    return {std::string(nameOf(kind)),
            {{round ? circle(Point(0), 0.5, symbolCorners) : rectangle(Point(0), 0, 1, 1), true}}};
}

/// Each kind is a block, so that CAD counts them and one redefinition restyles them all.
void addModels(CadDrawing& drawing, const std::vector<Model>& models) {
    constexpr double leastMetres = 0.01;
    CadLayer planting{"planting", CadColour::Green};
    CadLayer structures{"structures", CadColour::Magenta};
    EnumArray<ModelKind, bool> used;
    for (const Model& model : models) {
        used[model.kind] = true;
        (isPlant(model.kind) ? planting : structures)
            .inserts.push_back({nameOf(model.kind), model.position(), model.z, model.rotation,
                                glm::max(Point(model.length, model.width), leastMetres)});
    }
    for (const ModelKind kind : allOf<ModelKind>())
        if (used[kind])
            drawing.blocks.push_back(symbolOf(kind));
    drawing.layers.push_back(std::move(planting));
    drawing.layers.push_back(std::move(structures));
}

/// The title and a mosaic's legend, down from the north-west corner.
CadLayer labelLayer(const Design& design) {
    std::vector<std::string> lines{titleOf(design.brief)};
    for (std::size_t i = 0; !design.isPark() && i < design.classes->classes.size(); ++i)
        lines.push_back(fmt::format("class_{}: {}", i, design.classes->classes[i].name));
    std::erase(lines, std::string());
    const Point extent = design.frame().extent();
    const double height = letteringShare * std::max(extent.x, extent.y);
    CadLayer layer{"labels", CadColour::Ink};
    Point position(height, extent.y);
    for (std::string& line : lines)
        layer.texts.push_back({std::move(line), position -= Point(0, lineSpacing * height), height});
    return layer;
}

} // namespace

std::string planDxf(const Design& design, const Progress& progress) {
    const Frame& frame = design.frame();
    CadDrawing drawing{.origin = frame.geographic ? Point(0) : frame.origin * (frame.cellMetres / frame.cellUnits)};
    if (design.plan)
        addParkLayers(drawing, *design.plan);
    else
        addMosaicLayers(drawing, *design.classes, frame);
    if (design.relief)
        drawing.layers.push_back(contourLayer(design, progress));
    if (design.models)
        addModels(drawing, *design.models);
    drawing.layers.push_back(labelLayer(design));
    progress.check();
    return dxfBytes(drawing);
}

} // namespace greensward
