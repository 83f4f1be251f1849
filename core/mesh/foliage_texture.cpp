#include "core/mesh/foliage_texture.h"

#include "core/base/geometry.h"
#include "core/base/random.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace greensward {
namespace {

constexpr double pi = std::numbers::pi;
constexpr Point middle{0.5, 0.5};

/// A stroke's half-width, from 0 to 1, at each share of its length.
using Outline = double (*)(double);

double oval(double along) {
    return std::sin(pi * std::pow(along, 0.8));
}
double lobed(double along) {
    return std::sqrt(std::sin(pi * along * along * 0.5 + pi * along * 0.5)) * (0.75 + 0.25 * std::cos(along * 8 * pi));
}
double tapered(double along) {
    return 1 - 0.75 * along;
}
double rounded(double along) {
    return 2 * std::sqrt(along * (1 - along));
}

/// The unit square, on which leaves and twigs are laid one over another.
class Sketch {
public:
    explicit Sketch(Surface surface)
        : random(1, nameOf(surface)), tiling_(surface == Surface::Clipped),
          pixels_(surfaceTexturePixels, surfaceTexturePixels, tiling_ ? rgb(0x707070) : Colour{215, 215, 205, 0}) {}

    /// One half of the stroke is a little darker, like a folded leaf.
    void stroke(Point from, Point to, double halfWidth, Outline outline, Colour colour) {
        const double length = glm::distance(from, to);
        const Point direction = unit(to - from);
        const Box box = boundsOf(std::array{from, to}).grown(halfWidth + 1.0 / side);
        const Colour folded = mix(colour, rgb(0), 0.1);
        for (int y = static_cast<int>(std::floor(box.low.y * side)); y <= box.high.y * side; ++y)
            for (int x = static_cast<int>(std::floor(box.low.x * side)); x <= box.high.x * side; ++x) {
                const Point offset = Point(x + 0.5, y + 0.5) / double{side} - from;
                const double along = glm::dot(offset, direction) / length;
                const double across = cross(direction, offset);
                if (along >= 0 && along <= 1 && std::abs(across) < halfWidth + 1.0 / side)
                    cover({x, y}, across > 0 ? colour : folded,
                          (halfWidth * outline(along) - std::abs(across)) * side + 0.5);
            }
    }

    void leaf(Point foot, double degrees, double length, double slimness, Outline outline) {
        stroke(foot, foot + directionOf(degrees) * length, length * slimness, outline, shade());
    }

    void twig(Point from, Point to, double halfWidth) { stroke(from, to, halfWidth, tapered, rgb(0xa88c80)); }

    /// Leaves differ in brightness, and the bright ones are yellower.
    Colour shade() { return mix(rgb(0xa4b0b4), rgb(0xfffff0), std::sqrt(random.uniform())); }

    Point within(double radius) {
        const double distance = radius * std::sqrt(random.uniform());
        return middle + directionOf(random.uniform(0, 360)) * distance;
    }

    Grid<Colour> finish() { return std::move(pixels_); }

    Random random;

private:
    static constexpr int side = surfaceTexturePixels;

    void cover(Cell cell, Colour colour, double amount) {
        if (tiling_)
            cell = {(cell.column + side) % side, (cell.row + side) % side};
        else if (std::min(cell.column, cell.row) < 1 || std::max(cell.column, cell.row) > side - 2)
            return;
        if (amount <= 0)
            return;
        Colour& pixel = pixels_[cell];
        const auto alpha = std::max(pixel.alpha, static_cast<std::uint8_t>(std::min(amount, 1.0) * 255));
        pixel = mix(pixel, colour, pixel.alpha == 0 ? 1 : amount);
        pixel.alpha = alpha;
    }

    bool tiling_;
    Grid<Colour> pixels_;
};

struct Spray {
    int shoots = 0;
    int leavesPerShoot = 0;
    double leafLength = 0;
    double slimness = 0;
    Outline outline = oval;
    int leaflets = 1;
    double fanDegrees = 0;
};

/// Leafy shoots that radiate from the middle, so that the card's square never shows.
void drawSpray(Sketch& sketch, const Spray& spray) {
    for (int shoot = 0; shoot < spray.shoots; ++shoot) {
        const double degrees = 137.5 * shoot + sketch.random.uniform(-12, 12);
        const double reach = (0.49 - spray.leafLength) * sketch.random.uniform(0.6, 1);
        const Point tip = middle + directionOf(degrees) * reach;
        const Point foot = middle + directionOf(degrees + 70) * 0.07;
        sketch.twig(foot + (tip - foot) * 0.3, tip, 0.003);
        for (int leaf = 0; leaf < spray.leavesPerShoot; ++leaf) {
            const Point node = foot + (tip - foot) * (0.1 + 0.9 * (leaf + 1) / spray.leavesPerShoot);
            const double turn = degrees + (leaf % 2 == 0 ? 1 : -1) * sketch.random.uniform(20, 85);
            const double length = spray.leafLength * sketch.random.uniform(0.7, 1.1);
            for (int leaflet = 0; leaflet < spray.leaflets; ++leaflet)
                sketch.leaf(node, turn + spray.fanDegrees * (leaflet - (spray.leaflets - 1) / 2.0), length,
                            spray.slimness, spray.outline);
        }
    }
}

/// Withies that hang from v = 0.
void drawStrands(Sketch& sketch, bool leafy) {
    constexpr int strands = 7;
    for (int strand = 0; strand < strands; ++strand) {
        const Point top(0.2 + 0.6 * strand / (strands - 1), 0);
        const Point tip(0.08 + 0.84 * strand / (strands - 1), sketch.random.uniform(0.6, 0.95));
        sketch.stroke(top, tip, 0.007, tapered, sketch.shade());
        for (int leaf = 0; leafy && leaf < 56; ++leaf)
            sketch.leaf(top + (tip - top) * (leaf / 56.0), 90 + sketch.random.uniform(-65, 65), 0.055, 0.13, oval);
    }
}

/// A conifer's branch, from the trunk at v = 0 to its tip.
void drawFrond(Sketch& sketch, bool leafy) {
    const auto shoot = [&](Point from, Point to) {
        const double degrees = degreesOf(to - from);
        sketch.stroke(from, to, leafy ? 0.011 : 0.005, tapered, mix(sketch.shade(), rgb(0), 0.15));
        const int needles = leafy ? static_cast<int>(glm::distance(from, to) * 110) : 0;
        for (int i = 0; i < needles; ++i) {
            const double along = (i + 0.5) / needles;
            sketch.stroke(from + (to - from) * along,
                          from + (to - from) * along +
                              directionOf(degrees + (i % 2 == 0 ? 42 : -42)) * sketch.random.uniform(0.025, 0.06),
                          0.006, tapered, mix(rgb(0x98a4a8), sketch.shade(), 0.3 + along));
        }
    };
    constexpr int pairs = 12;
    for (int pair = 0; pair < pairs; ++pair)
        for (const double hand : {-1.0, 1.0}) {
            const double along = 0.04 + 0.8 * (pair + sketch.random.uniform(0, 0.6)) / pairs;
            const double length = 0.56 * std::min(0.45 + 2 * along, 1.35 * (1 - along)) * sketch.random.uniform(0.7, 1);
            shoot({0.5, along}, Point(0.5, along) + directionOf(90 + hand * 52) * length);
        }
    shoot({0.5, 0}, {0.5, 0.95});
}

void drawTufts(Sketch& sketch) {
    for (int tuft = 0; tuft < 30; ++tuft) {
        const Point centre = sketch.within(0.39);
        sketch.twig(middle, centre, 0.004);
        for (int needle = 0; needle < 26; ++needle)
            sketch.leaf(centre, degreesOf(centre - middle) + sketch.random.uniform(-130, 130),
                        sketch.random.uniform(0.06, 0.1), 0.05, tapered);
    }
}

void drawTwig(Sketch& sketch, Point from, double degrees, double length, int forks) {
    const Point to = from + directionOf(degrees) * length;
    sketch.stroke(from, to, 0.0028 + 0.0012 * forks, tapered, sketch.shade());
    for (int fork = 0; forks > 0 && fork < 2; ++fork)
        drawTwig(sketch, from + (to - from) * (fork == 0 ? 1.0 : 0.55), degrees + sketch.random.uniform(-50, 50),
                 length * 0.7, forks - 1);
}

void drawFlowers(Sketch& sketch, int flowers, int petals, double radius, Colour eye) {
    for (int flower = 0; flower < flowers; ++flower) {
        const Point centre = sketch.within(0.48 - radius);
        const Colour colour = mix(rgb(0xe6d8dc), rgb(0xffffff), sketch.random.uniform());
        const double turn = sketch.random.uniform(0, 360);
        for (int petal = 0; petal < petals; ++petal)
            sketch.stroke(centre, centre + directionOf(turn + 360.0 * petal / petals) * radius, radius * 2 / petals,
                          rounded, colour);
        sketch.stroke(centre - Point(radius * 0.28, 0), centre + Point(radius * 0.28, 0), radius * 0.28, rounded, eye);
    }
}

void drawBlades(Sketch& sketch) {
    constexpr int joints = 6;
    for (int blade = 0; blade < 46; ++blade) {
        const double lean = sketch.random.uniform(-1, 1);
        const double height = sketch.random.uniform(0.5, 0.98) * (1 - 0.3 * lean * lean);
        const Colour colour = sketch.shade();
        const auto at = [&](double t) {
            return Point(0.5 + lean * (0.2 + 0.28 * t * t), height * t * (1.25 - 0.25 * t));
        };
        for (int joint = 0; joint < joints; ++joint) {
            const double t = static_cast<double>(joint) / joints;
            sketch.stroke(
                at(t), at(t + 1.1 / joints), 0.011 * (1 - 0.7 * t), [](double) { return 1.0; },
                mix(colour, rgb(0), 0.14 * (1 - t)));
        }
    }
}

/// Flower spikes or plumes in the upper half, on stalks too thin to take their colour.
void drawSpikes(Sketch& sketch) {
    for (int spike = 0; spike < 17; ++spike) {
        const double lean = sketch.random.uniform(-1, 1);
        const Point foot(0.5 + 0.36 * lean, sketch.random.uniform(0.42, 0.72));
        sketch.stroke({0.5 + 0.12 * lean, 0}, foot, 0.004, tapered, rgb(0x90b070));
        for (int floret = 0; floret < 14; ++floret)
            sketch.leaf(foot + directionOf(90 - 20 * lean) * (0.015 * floret),
                        90 - 20 * lean + sketch.random.uniform(-45, 45), 0.05, 0.2, oval);
    }
}

void drawClipped(Sketch& sketch) {
    for (int leaf = 0; leaf < 1500; ++leaf) {
        const Point foot{sketch.random.uniform(), sketch.random.uniform()};
        sketch.leaf(foot, sketch.random.uniform(0, 360), 0.05, 0.28, oval);
    }
}

} // namespace

Grid<Colour> drawFoliage(Surface surface) {
    Sketch sketch(surface);
    switch (surface) {
    case Surface::OvalLeaves:
        drawSpray(sketch, {19, 12, 0.068, 0.33, oval});
        break;
    case Surface::LobedLeaves:
        drawSpray(sketch, {18, 12, 0.074, 0.33, lobed});
        break;
    case Surface::PalmateLeaves:
        drawSpray(sketch, {14, 6, 0.07, 0.16, oval, 5, 42});
        break;
    case Surface::SmallLeaves:
        drawSpray(sketch, {20, 12, 0.058, 0.35, oval});
        break;
    case Surface::LanceLeaves:
        drawSpray(sketch, {10, 4, 0.16, 0.075, oval, 3, 28});
        break;
    case Surface::Strands:
    case Surface::BareStrands:
        drawStrands(sketch, surface == Surface::Strands);
        break;
    case Surface::Frond:
    case Surface::BareFrond:
        drawFrond(sketch, surface == Surface::Frond);
        break;
    case Surface::NeedleTufts:
        drawTufts(sketch);
        break;
    case Surface::Twigs:
        for (int twig = 0; twig < 6; ++twig)
            drawTwig(sketch, middle, 60 * twig + sketch.random.uniform(-20, 20), 0.19, 3);
        break;
    case Surface::Blossom:
        drawFlowers(sketch, 120, 5, 0.036, rgb(0xe0a8a8));
        break;
    case Surface::Daisies:
        drawFlowers(sketch, 30, 11, 0.052, rgb(0xa07820));
        break;
    case Surface::Blades:
        drawBlades(sketch);
        break;
    case Surface::Spikes:
        drawSpikes(sketch);
        break;
    default:
        drawClipped(sketch);
    }
    return sketch.finish();
}

} // namespace greensward
