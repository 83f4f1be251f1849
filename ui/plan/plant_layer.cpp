#include "ui/plan/plant_layer.h"

#include "core/base/random.h"
#include "core/design/catalogue.h"
#include "core/planting/palette.h"
#include "core/scene/flowering.h"
#include "ui/common/convert.h"
#include "ui/plan/plan_colours.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace greensward::ui {
namespace {

/// Where the shadow of a point a metre up falls, in metres on the picture.
constexpr QPointF shadowPerMetre{0.115, 0.13};
constexpr double shadowOpacity = 0.27;
constexpr double washSpread = 1.9;
constexpr double spriteMargin = 1.1;
constexpr int largestSpritePixels = 256;
constexpr double fineFromPixels = 9;
constexpr double fineOnPaperFromPixels = 14;
/// Past these many plants in view they are drawn as specks in one raster.
constexpr std::size_t mostSprites = 60'000;
constexpr std::size_t mostVectorTrees = 9'000;
constexpr std::size_t mostVectorLowPlants = 50'000;
constexpr std::size_t mostCachedSymbols = 4'000;
constexpr std::size_t plantsBetweenChecks = 1024;

int variantOf(const Model& model) {
    return static_cast<int>(scramble(std::bit_cast<std::uint32_t>(model.rotation)) % symbolVariants);
}

/// The colour in which each plant is drawn.
class Colourist {
public:
    Colourist(const Design& design, const PlanLook& look) {
        for (const ModelKind kind : allOf<ModelKind>())
            colours_[kind] = plantColour(kind, look.season).rgb();
        if (design.isPark() && design.relief && look.layers[PlanLayer::Hillshade])
            ground_ = &design.relief->ground;
        if (design.isPark() || !design.classes)
            return;
        map_ = design.classes.get();
        cells_ = {map_->cells.columns(), map_->cells.rows(), design.frame().extent()};
        species_ = speciesOf(std::get<MosaicBrief>(design.brief).classes, *map_);
        for (std::size_t i = species_.size(); i-- > 0;)
            colours_[species_[i]] = toQColor(map_->classes[i].colour).rgb();
    }

    QRgb of(const Model& model) const {
        if (map_ != nullptr)
            if (const int index = map_->cells[cells_.cellAt(model.position())];
                index >= 0 && species_[index] == model.kind)
                return toQColor(map_->classes[index].colour).rgb();
        if (ground_ != nullptr && categoryOf(model.kind) == Category::Tree)
            return lit(colours_[model.kind], lightAt(model.position())).rgb();
        return colours_[model.kind];
    }

private:
    /// Crowns take the hillshade of their ground, or a wooded hill would look flat. A few steps keep sprites few.
    double lightAt(Point point) const {
        constexpr double spanMetres = 6;
        constexpr double step = 0.09;
        const Point reach = towardsLight * spanMetres;
        const double slope = (ground_->at(point - reach) - ground_->at(point + reach)) / (2 * spanMetres);
        return step * std::clamp(std::round(slope / step), -2.0, 2.0);
    }

    const HeightField* ground_ = nullptr;
    EnumArray<ModelKind, QRgb> colours_;
    const ClassMap* map_ = nullptr;
    Sampling cells_;
    std::vector<ModelKind> species_;
};

std::vector<const Model*> inView(const PlanCanvas& canvas, const Design& design, bool trees) {
    constexpr double widestReachMetres = 16;
    EnumArray<ModelKind, bool> wanted;
    for (const ModelKind kind : allOf<ModelKind>())
        wanted[kind] = categoryOf(kind) <= Category::Rock && (categoryOf(kind) == Category::Tree) == trees &&
                       kind != ModelKind::Hedge;
    const Box visible = canvas.camera.visible().grown(widestReachMetres);
    std::vector<const Model*> found;
    for (const Model& model : *design.models)
        if (wanted[model.kind] && visible.contains(model.position()))
            found.push_back(&model);
    return found;
}

/// Blends a soft disc, brightest at its upper left, into a premultiplied image.
void speck(QImage& image, QPointF centre, double radius, QRgb colour, double light) {
    const double reach = std::max(radius, 0.5);
    const double fringe = reach + 0.5;
    const double weight = radius * radius / (reach * reach);
    const int right = std::min(static_cast<int>(centre.x() + fringe), image.width() - 1);
    const int bottom = std::min(static_cast<int>(centre.y() + fringe), image.height() - 1);
    for (int y = std::max(static_cast<int>(centre.y() - fringe), 0); y <= bottom; ++y) {
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = std::max(static_cast<int>(centre.x() - fringe), 0); x <= right; ++x) {
            const double east = x + 0.5 - centre.x();
            const double south = y + 0.5 - centre.y();
            const double cover = weight * std::min(fringe - std::sqrt(east * east + south * south), 1.0);
            if (cover <= 0)
                continue;
            const double tone = light - 0.16 * (east + south) / fringe;
            const auto over = [&](double top, int under) {
                return qRound(std::min(top, 255.0) * cover + under * (1 - cover));
            };
            line[x] = qRgba(over(qRed(colour) * tone, qRed(line[x])), over(qGreen(colour) * tone, qGreen(line[x])),
                            over(qBlue(colour) * tone, qBlue(line[x])), over(255, qAlpha(line[x])));
        }
    }
}

void paintSpecks(const PlanCanvas& canvas, const Design& design, std::span<const Model* const> plants) {
    const Colourist colourist(design, canvas.look);
    const QRectF area =
        canvas.camera.toPicture(Box{Point(0), design.frame().extent()}.grown(8)) & QRectF({0, 0}, canvas.camera.size);
    const QRect pixels = QRectF(area.topLeft() * canvas.density, area.size() * canvas.density).toAlignedRect();
    if (pixels.isEmpty())
        return;
    QImage image(pixels.size(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    for (std::size_t i = 0; i < plants.size(); ++i) {
        if (i % plantsBetweenChecks == 0)
            canvas.progress.check();
        const Model& plant = *plants[i];
        speck(image, canvas.camera.toPicture(plant.position()) * canvas.density - pixels.topLeft(),
              plant.length / 2 * canvas.camera.scale * canvas.density, colourist.of(plant),
              0.93 + 0.035 * variantOf(plant));
    }
    canvas.painter.save();
    canvas.painter.setRenderHint(QPainter::LosslessImageRendering, false);
    canvas.painter.drawImage(QRectF(QPointF(pixels.topLeft()) / canvas.density, QSizeF(pixels.size()) / canvas.density),
                             image);
    canvas.painter.restore();
}

template <class Draw>
QImage spriteOf(int side, Draw draw) {
    QImage image(side, side, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    draw(painter, QPointF(side / 2.0, side / 2.0), side / 2.0 / spriteMargin);
    return image;
}

/// The side of the sprite to shrink to this many pixels: a power of two, or halfway between two.
int spriteSide(double pixels) {
    const auto power = static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::max(pixels, 3.0)) + 1));
    const int halfway = power * 3 / 4;
    return halfway >= pixels ? halfway : power;
}

QRectF spriteBox(QPointF centre, double radius) {
    const QPointF half(radius * spriteMargin, radius * spriteMargin);
    return {centre - half, centre + half};
}

/// The symbol's outline in one colour: the shadow of a crown, or the wash under a flower.
void paintBlot(const PlanCanvas& canvas, SymbolCache::Entry& entry, QPointF centre, double radius,
               const QColor& colour) {
    // A small sprite, enlarged, has a soft edge.
    constexpr int blotSide = 24;
    if (canvas.vector && radius <= fineOnPaperFromPixels) {
        // A disc takes far less room, and at this size looks the same.
        QPainterPath disc;
        disc.addEllipse(QPointF(), 0.92, 0.92);
        paintSymbol(canvas.painter, {{disc, colour}}, centre, radius, 0, false);
        return;
    }
    if (canvas.vector || radius > 2 * blotSide) {
        paintSymbol(canvas.painter, {{entry.symbol.front().path, colour}}, centre, radius, 0, false);
        return;
    }
    if (entry.blot.isNull())
        entry.blot = spriteOf(blotSide, [&](QPainter& painter, QPointF middle, double reach) {
            paintSymbol(painter, {{entry.symbol.front().path, colour}}, middle, reach, 0, false);
        });
    canvas.painter.drawImage(spriteBox(centre, radius), entry.blot);
}

void paintPlant(const PlanCanvas& canvas, SymbolCache::Entry& entry, QPointF centre, double radius) {
    const int side = spriteSide(2 * radius * spriteMargin * canvas.density);
    const auto weight = [](double reach) { return std::clamp(reach / 13, 0.35, 0.95); };
    if (canvas.vector || side > largestSpritePixels) {
        paintSymbol(canvas.painter, entry.symbol, centre, radius, canvas.vector ? 0.45 : 1.1,
                    radius > fineOnPaperFromPixels);
        return;
    }
    QImage& sprite = entry.sprites[side];
    if (sprite.isNull())
        sprite = spriteOf(side, [&](QPainter& painter, QPointF middle, double reach) {
            paintSymbol(painter, entry.symbol, middle, reach, weight(reach) * std::max(1.0, reach / 60),
                        2 * reach > fineFromPixels);
        });
    canvas.painter.drawImage(spriteBox(centre, radius), sprite);
}

/// A plant as it lies on the picture.
struct Stamp {
    const Model& plant;
    SymbolCache::Entry& entry;
    QPointF centre;
    double radius;
    QPointF fall; ///< From the plant to its shadow.
};

void forEachStamp(const PlanCanvas& canvas, const Design& design, std::span<const Model* const> plants,
                  SymbolCache& cache, const std::function<void(const Stamp&)>& visit) {
    const Colourist colourist(design, canvas.look);
    const QRectF picture({0, 0}, canvas.camera.size);
    for (std::size_t i = 0; i < plants.size(); ++i) {
        if (i % plantsBetweenChecks == 0)
            canvas.progress.check();
        const Model& plant = *plants[i];
        const QPointF centre = canvas.camera.toPicture(plant.position());
        const QPointF fall = shadowPerMetre * ((plant.height + 1.5) * canvas.camera.scale);
        const double radius = plant.length / 2 * canvas.camera.scale;
        if (picture.intersects(spriteBox(centre, washSpread * radius) | spriteBox(centre + fall, radius)))
            visit({plant, cache.entry(plant.kind, colourist.of(plant), canvas.look.season, variantOf(plant)), centre,
                   radius, fall});
    }
}

void paintShadow(const PlanCanvas& canvas, const Stamp& stamp) {
    paintBlot(canvas, stamp.entry, stamp.centre + stamp.fall, stamp.radius,
              faded(ink::shadow, shadowOpacity * stamp.entry.symbol.front().fill.alphaF()));
}

/// Shrubs and rocks cast shadows. Herbs lie on a wash of their own colour, which joins them into drifts.
void paintUnderlay(const PlanCanvas& canvas, const Stamp& stamp) {
    const Category category = categoryOf(stamp.plant.kind);
    if (category == Category::Shrub || category == Category::Rock)
        paintShadow(canvas, stamp);
    else if (stamp.plant.kind != ModelKind::Lotus)
        paintBlot(canvas, stamp.entry, stamp.centre, washSpread * stamp.radius,
                  faded(stamp.entry.symbol.front().fill, stamp.plant.kind == ModelKind::MeadowGrass ? 0.12 : 0.22));
}

void sortByHeight(std::vector<const Model*>& plants) {
    std::stable_sort(plants.begin(), plants.end(),
                     [](const Model* a, const Model* b) { return a->height < b->height; });
}

/// On paper the low plants of one kind are one mass: a rim or a wash, then its colour, then its blossom.
void paintMasses(const PlanCanvas& canvas, std::span<const Model* const> plants) {
    const auto addDisc = [&](QPainterPath& path, const Model& plant, double share, Point offset) {
        const double radius = plant.length / 2 * share;
        const int corners = std::clamp(static_cast<int>(radius * canvas.camera.scale * 1.6), 8, 20);
        path.setFillRule(Qt::WindingFill);
        Ring ring = circle(plant.position() + offset * radius, radius, corners);
        for (Point& corner : ring) {
            const QPointF at = canvas.camera.toPicture(corner);
            corner = {at.x(), at.y()};
        }
        addRing(path, ring);
    };
    EnumArray<ModelKind, std::array<QPainterPath, 3>> masses;
    for (const Model* plant : plants) {
        auto& [rim, body, blossom] = masses[plant->kind];
        const Category category = categoryOf(plant->kind);
        if (category == Category::Shrub || category == Category::Rock)
            addDisc(rim, *plant, 0.98, {0.06, -0.06});
        else if (plant->kind != ModelKind::Lotus)
            addDisc(rim, *plant, 1.5, {0, 0});
        addDisc(body, *plant, 0.78, {-0.1, 0.1});
        if (inFlower(plant->kind, canvas.look.season) &&
            (category == Category::Shrub || (plant->kind == ModelKind::Lotus && variantOf(*plant) == 0)))
            addDisc(blossom, *plant, 0.22, {-0.9, 0.5});
    }
    const InDots paper(canvas.painter);
    for (const ModelKind kind : allOf<ModelKind>()) {
        const QColor colour = plantColour(kind, canvas.look.season);
        const bool solid = categoryOf(kind) == Category::Shrub || categoryOf(kind) == Category::Rock;
        const std::array fills{solid ? lit(colour, -0.25) : faded(colour, 0.45), colour,
                               blend(toQColor(catalogueEntry(kind).accent), Qt::white, 0.3)};
        for (std::size_t layer = 0; layer < fills.size(); ++layer)
            if (!masses[kind][layer].isEmpty())
                canvas.painter.fillPath(paper.rounded(masses[kind][layer]), fills[layer]);
    }
}

} // namespace

SymbolCache::Entry& SymbolCache::entry(ModelKind kind, QRgb colour, Season season, int variant) {
    const std::uint64_t key = std::uint64_t{colour} << 32U | static_cast<unsigned>(kind) << 16U |
                              static_cast<unsigned>(season) << 8U | static_cast<unsigned>(variant);
    if (entries_.size() > mostCachedSymbols)
        entries_.clear();
    Entry& found = entries_[key];
    if (found.symbol.empty())
        found.symbol = plantSymbol(kind, colour, season, variant);
    return found;
}

void paintLowPlants(const PlanCanvas& canvas, const Design& design, SymbolCache& cache) {
    std::vector<const Model*> plants = inView(canvas, design, false);
    if (plants.size() > (canvas.vector ? mostVectorLowPlants : mostSprites)) {
        paintSpecks(canvas, design, plants);
    } else if (canvas.vector) {
        paintMasses(canvas, plants);
    } else {
        sortByHeight(plants);
        forEachStamp(canvas, design, plants, cache, [&](const Stamp& stamp) { paintUnderlay(canvas, stamp); });
        forEachStamp(canvas, design, plants, cache,
                     [&](const Stamp& stamp) { paintPlant(canvas, stamp.entry, stamp.centre, stamp.radius); });
    }
}

void paintTrees(const PlanCanvas& canvas, const Design& design, SymbolCache& cache) {
    std::vector<const Model*> trees = inView(canvas, design, true);
    if (trees.size() > (canvas.vector ? mostVectorTrees : mostSprites)) {
        paintSpecks(canvas, design, trees);
        return;
    }
    sortByHeight(trees);
    forEachStamp(canvas, design, trees, cache, [&](const Stamp& stamp) {
        paintShadow(canvas, stamp);
        paintPlant(canvas, stamp.entry, stamp.centre, stamp.radius);
    });
}

} // namespace greensward::ui
