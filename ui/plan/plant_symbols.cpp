#include "ui/plan/plant_symbols.h"

#include "core/base/random.h"
#include "core/design/catalogue.h"
#include "core/scene/flowering.h"
#include "ui/common/convert.h"
#include "ui/plan/plan_canvas.h"
#include "ui/plan/plan_colours.h"

#include <QPaintEngine>
#include <cmath>

namespace greensward::ui {
namespace {

constexpr QPointF sunward{towardsLight.x, -towardsLight.y};

QPointF polar(double degrees, double radius) {
    return toQPoint(directionOf(degrees) * radius);
}

/// The rim of a crown: `lobes` bays `depth` deep, whose radii differ by up to `unevenness`.
struct Rim {
    int lobes = 10;
    double depth = 0.12;
    double unevenness = 0.1;
    bool spiky = false;
};

/// Draws the layers of one symbol from one stream.
class Draughtsman {
public:
    Draughtsman(const QColor& colour, Random random) : colour_(colour), random_(random) {}

    Symbol finished() { return std::move(symbol_); }

    /// The crown in shade, outlined, with two smaller ones towards the light.
    void dome(const Rim& rim) {
        add(outline(rim, {}, 1), lit(colour_, -0.2), faded(lit(colour_, -0.55), 0.75));
        add(outline(rim, sunward * 0.11, 0.85), colour_);
        add(outline({rim.lobes * 3 / 4, rim.depth * 1.4, rim.unevenness * 1.6, rim.spiky}, sunward * 0.27, 0.56),
            lit(colour_, 0.15));
    }

    /// A softer dome, so that many together read as one mass.
    void cushion(const Rim& rim) {
        add(outline(rim, {}, 1), lit(colour_, -0.07), faded(lit(colour_, -0.4), 0.3));
        add(outline(rim, sunward * 0.16, 0.7), lit(colour_, 0.06));
    }

    /// Whorls of branches that close in to the top.
    void spire(const Rim& rim) {
        add(outline(rim, {}, 1), lit(colour_, -0.16), faded(lit(colour_, -0.55), 0.7));
        add(outline(rim, sunward * 0.08, 0.76), lit(colour_, 0.04));
        add(outline({rim.lobes * 2 / 3, rim.depth * 1.3, rim.unevenness, true}, sunward * 0.12, 0.44),
            lit(colour_, 0.2));
    }

    /// Masses of leaves that catch the light, or flowers.
    void dabs(int count, double radius, const QColor& colour, const Rim& rim = {5, 0.2, 0.2}, bool fine = true) {
        QPainterPath path;
        path.setFillRule(Qt::WindingFill);
        const double turn = random_.uniform(0, 360);
        for (int i = 0; i < count; ++i) {
            const QPointF centre = polar(turn + 137.5 * i, (0.86 - radius) * std::sqrt((i + 0.6) / count));
            path.addPath(outline(rim, centre + sunward * 0.07, radius * random_.uniform(0.7, 1.15)));
        }
        symbol_.push_back({path, colour, {}, fine});
    }

    /// Lines from near the middle to near the rim, bent by `sweep` degrees.
    void rays(int count, double from, double to, double sweep, const QColor& colour, bool fine = true) {
        QPainterPath path;
        for (int i = 0; i < count; ++i) {
            const double degrees = 360.0 * (i + random_.uniform(0, 0.7)) / count;
            const double end = to * random_.uniform(0.8, 1);
            path.moveTo(polar(degrees, from * random_.uniform(0.5, 1.5)));
            path.quadTo(polar(degrees, (from + end) / 2), polar(degrees + sweep, end));
        }
        symbol_.push_back({path, {}, colour, fine});
    }

    /// Limbs that fork twice.
    void branches(int count, double reach, const QColor& colour, bool fine = true) {
        QPainterPath path;
        for (int i = 0; i < count; ++i) {
            const double degrees = 360.0 * (i + random_.uniform(0, 0.6)) / count;
            const QPointF fork = polar(degrees, reach * random_.uniform(0.35, 0.5));
            path.moveTo(0, 0);
            path.lineTo(fork);
            for (const double side : {-1.0, 1.0}) {
                const double bough = degrees + side * random_.uniform(50, 110) / count;
                const QPointF tip = polar(bough, reach * 0.72);
                path.moveTo(fork);
                path.lineTo(tip);
                path.lineTo(polar(bough + side * 30 / count, reach * random_.uniform(0.88, 1)));
                path.moveTo(tip);
                path.lineTo(polar(bough - side * 55 / count, reach * random_.uniform(0.82, 0.95)));
            }
        }
        symbol_.push_back({path, {}, colour, fine});
    }

    void flat(const Rim& rim, const QColor& fill, const QColor& line = {}) { add(outline(rim, {}, 1), fill, line); }

    /// A stone with a lit top.
    void facets() {
        QPolygonF base;
        QPolygonF top;
        constexpr int corners = 7;
        for (int i = 0; i < corners; ++i) {
            const double degrees = 360.0 * (i + random_.uniform(0, 0.6)) / corners;
            base << polar(degrees, random_.uniform(0.68, 1));
            top << base.back() * random_.uniform(0.5, 0.75) + sunward * 0.17;
        }
        for (const QPolygonF* corner : {&base, &top}) {
            QPainterPath path;
            path.addPolygon(*corner);
            path.closeSubpath();
            add(path, corner == &top ? blend(colour_, Qt::white, 0.35) : lit(colour_, -0.18),
                corner == &top ? QColor() : lit(colour_, -0.55));
        }
    }

    /// Round floating leaves.
    void pads() {
        QPainterPath path;
        path.setFillRule(Qt::WindingFill);
        const double turn = random_.uniform(0, 360);
        for (int i = 0; i < 4; ++i) {
            const double radius = random_.uniform(0.3, 0.46);
            path.addEllipse(polar(turn + 90 * i + random_.uniform(-15, 15), 0.98 - radius), radius, radius);
        }
        add(path, lit(colour_, 0.12), faded(lit(colour_, -0.35), 0.6));
    }

private:
    void add(const QPainterPath& path, const QColor& fill, const QColor& line = {}) {
        symbol_.push_back({path, fill, line});
    }

    QPainterPath outline(const Rim& rim, QPointF centre, double radius) {
        const double turn = random_.uniform(0, 360);
        std::vector<std::pair<double, double>> notches;
        for (int i = 0; i < rim.lobes; ++i) {
            const double degrees = turn + 360.0 * (i + random_.uniform(-0.28, 0.28)) / rim.lobes;
            notches.emplace_back(degrees, radius * (1 - rim.unevenness * random_.uniform()));
        }
        notches.emplace_back(notches.front().first + 360, notches.front().second);
        QPainterPath path(centre + polar(notches[0].first, notches[0].second * (1 - rim.depth)));
        for (int i = 0; i < rim.lobes; ++i) {
            const auto [from, inner] = notches[i];
            const auto [to, outer] = notches[i + 1];
            const QPointF end = centre + polar(to, outer * (1 - rim.depth));
            if (rim.spiky) {
                path.lineTo(centre + polar((from + to) / 2, inner));
                path.lineTo(end);
            } else {
                const double bulge = (inner + outer) / 2 * (1 + rim.depth / 3 + 1.6 / (rim.lobes * rim.lobes));
                path.cubicTo(centre + polar(from + 0.18 * (to - from), bulge),
                             centre + polar(to - 0.18 * (to - from), bulge), end);
            }
        }
        path.closeSubpath();
        return path;
    }

    QColor colour_;
    Random random_;
    Symbol symbol_;
};

void drawTree(Draughtsman& pen, ModelKind kind, const QColor& colour, bool flowering) {
    const QColor glint = faded(lit(colour, 0.36), 0.6);
    const QColor vein = faded(lit(colour, -0.6), 0.42);
    switch (kind) {
    case ModelKind::Spruce:
        pen.spire({17, 0.27, 0.1, true});
        return pen.rays(11, 0.1, 0.8, 0, vein);
    case ModelKind::Larch:
        pen.spire({26, 0.22, 0.14, true});
        return pen.rays(15, 0.15, 0.85, 0, glint);
    case ModelKind::Pine:
        pen.dome({24, 0.16, 0.18, true});
        return pen.dabs(6, 0.27, glint, {9, 0.45, 0.15, true});
    case ModelKind::Bamboo:
        pen.spire({11, 0.5, 0.2, true});
        return;
    case ModelKind::Willow:
        pen.dome({30, 0.1, 0.12});
        pen.rays(24, 0.2, 0.94, 13, faded(lit(colour, -0.45), 0.5), false);
        return pen.rays(16, 0.15, 0.8, 13, glint);
    case ModelKind::Birch:
        pen.dome({17, 0.1, 0.16});
        return pen.dabs(16, 0.085, faded(lit(colour, 0.55), 0.75));
    case ModelKind::Poplar:
        pen.dome({12, 0.05, 0.04});
        return pen.rays(8, 0.1, 0.7, 0, vein);
    case ModelKind::Cherry:
        pen.dome({12, 0.12, 0.12});
        pen.dabs(13, 0.1, faded(blend(colour, Qt::white, flowering ? 0.55 : 0.25), 0.8));
        return pen.branches(4, 0.6, vein);
    case ModelKind::Maple:
        pen.dome({21, 0.14, 0.15, true});
        return pen.branches(5, 0.7, vein);
    case ModelKind::Lime:
        pen.dome({16, 0.06, 0.04});
        return pen.branches(5, 0.66, vein);
    case ModelKind::Beech:
        pen.dome({15, 0.09, 0.1});
        pen.dabs(9, 0.15, faded(glint, 0.4));
        return pen.branches(5, 0.72, vein);
    default:
        pen.dome({11, 0.15, 0.15});
        pen.dabs(7, 0.2, faded(glint, 0.42));
        return pen.branches(4, 0.7, vein);
    }
}

void drawLowPlant(Draughtsman& pen, const CatalogueEntry& entry, const QColor& colour, Season season, int variant) {
    const bool flowering = inFlower(entry.kind, season);
    const QColor blossom = toQColor(entry.accent);
    if (entry.kind == ModelKind::Lotus) {
        pen.pads();
        if (flowering && variant % 2 == 0)
            pen.dabs(1, 0.3, blossom, {7, 0.35, 0.1, true}, false);
    } else if (entry.kind == ModelKind::Juniper) {
        pen.cushion({13, 0.24, 0.15, true});
    } else if (entry.category == Category::Shrub) {
        pen.cushion(entry.kind == ModelKind::Box ? Rim{8, 0.02, 0} : Rim{9, 0.15, 0.14});
        if (flowering)
            pen.dabs(variant % 2 == 0 ? 9 : 5, 0.12, faded(blend(blossom, Qt::white, 0.4), 0.85), {5, 0.2, 0.2}, false);
    } else if (entry.category == Category::Flower) {
        pen.flat({7, 0.2, 0.2}, faded(colour, 0.88));
        pen.dabs(4, 0.14, faded(lit(toQColor(entry.colour), 0.05), 0.55));
        pen.dabs(4, 0.13, faded(blend(colour, Qt::white, 0.45), 0.9));
    } else {
        const bool plumed = flowering && entry.kind == ModelKind::FeatherGrass;
        pen.flat({12, 0.45, 0.25, true}, faded(plumed ? blend(colour, blossom, 0.55) : lit(colour, -0.04), 0.9));
        pen.rays(9, 0.1, 0.95, 10, faded(lit(colour, -0.4), 0.55));
    }
}

} // namespace

Symbol plantSymbol(ModelKind kind, const QColor& colour, Season season, int variant) {
    constexpr double tintPerVariant = 0.04;
    const CatalogueEntry& entry = catalogueEntry(kind);
    const QColor tint = lit(colour, tintPerVariant * (variant - (symbolVariants - 1) / 2.0));
    Draughtsman pen(tint, Random(variant, nameOf(kind)));
    if (entry.category == Category::Rock) {
        pen.facets();
    } else if (entry.category != Category::Tree) {
        drawLowPlant(pen, entry, tint, season, variant);
    } else if (season == Season::Winter && !entry.evergreen) {
        pen.flat({14, 0.06, 0.08}, faded(tint, 0.24), faded(tint, 0.4));
        pen.branches(7, 0.95, lit(tint, -0.35), false);
    } else {
        drawTree(pen, kind, tint, inFlower(kind, season));
    }
    return pen.finished();
}

void paintSymbol(QPainter& painter, const Symbol& symbol, QPointF centre, double radius, double linePixels, bool fine) {
    const QTransform place(radius, 0, 0, radius, centre.x(), centre.y());
    std::optional<InDots> paper;
    if (painter.paintEngine()->type() != QPaintEngine::Raster)
        paper.emplace(painter);
    QColor under = Qt::white;
    for (const Mark& mark : symbol) {
        if (mark.fine && !fine)
            continue;
        if (mark.fill.isValid() && !mark.fine)
            under = blend(under, faded(mark.fill, 1), mark.fill.alphaF());
        // On paper every line is opaque, for the reason that `PlanCanvas::faintPen` gives.
        const QColor line = paper ? blend(under, faded(mark.line, 1), mark.line.alphaF()) : mark.line;
        painter.setBrush(mark.fill.isValid() ? QBrush(mark.fill) : QBrush());
        painter.setPen(QPen(line, paper ? paper->length(linePixels) : linePixels,
                            mark.line.isValid() ? Qt::SolidLine : Qt::NoPen, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPath(paper ? paper->rounded(place.map(mark.path)) : place.map(mark.path));
    }
}

} // namespace greensward::ui
