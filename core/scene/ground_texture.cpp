#include "core/scene/ground_texture.h"

#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/scene/cover.h"
#include "core/scene/coverage.h"
#include "core/scene/panels.h"
#include "core/scene/paving.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/vec3.hpp>

namespace greensward {
namespace {

using Tone = glm::vec3;

constexpr Colour outsideColour = rgb(0x8f9c72);
constexpr Colour plazaColour = rgb(0xc4baa6);
constexpr Colour soilColour = rgb(0x5d5038);
constexpr Colour rockColour = rgb(0x8f8a7b);
constexpr Colour bankColour = rgb(0x8a8a5e);
constexpr Colour shallowColour = rgb(0x6f9c96);
constexpr Colour deepColour = rgb(0x356579);
constexpr Colour forestFloorColour = rgb(0x55653a);
constexpr Colour clearingColour = rgb(0x8a9f58);
constexpr double blendMetres = 1.6;
constexpr float bankMetres = 2.2F;
constexpr float deepMetres = 22;
constexpr float bareFromSlope = 0.6F;
constexpr float bareAtSlope = 1.4F;

Tone toneOf(Colour colour) {
    return {colour.red, colour.green, colour.blue};
}

Colour colourOf(Tone tone) {
    const Tone whole = glm::clamp(tone, 0.0F, 255.0F) + 0.5F;
    return {static_cast<std::uint8_t>(whole.x), static_cast<std::uint8_t>(whole.y), static_cast<std::uint8_t>(whole.z)};
}

Colour turfColour(Terrain terrain, Attribute attribute) {
    constexpr EnumArray<Attribute, Colour> land{
        {rgb(0x7da24e), rgb(0x97a857), rgb(0x668443), rgb(0x56703b), rgb(0x7fa552)}};
    constexpr EnumArray<Attribute, Colour> hill{
        {rgb(0x8c9f59), rgb(0x9fa55e), rgb(0x798a4c), rgb(0x586b3d), rgb(0x86a056)}};
    return terrain == Terrain::Hill ? hill[attribute] : land[terrain == Terrain::Land ? attribute : Attribute::Open];
}

/// What the season makes of living ground; `wooded` ground is covered in leaves in autumn.
Colour inSeason(Colour summer, Season season, bool wooded = false) {
    switch (season) {
    case Season::Spring:
        return mix(summer, rgb(0x8fbf55), 0.28);
    case Season::Autumn:
        return wooded ? mix(summer, rgb(0x96672f), 0.6) : mix(summer, rgb(0xb09c52), 0.38);
    case Season::Winter:
        return mix(summer, rgb(0xedf1f5), wooded ? 0.76 : 0.9);
    case Season::Summer:
        break;
    }
    return summer;
}

/// The three channels of a picture that is being blended.
class Wash {
public:
    Wash(const Sampling& sampling, Colour colour) : sampling_(sampling) {
        for (int channel = 0; channel < 3; ++channel)
            channels_[channel] = Grid<float>(sampling.columns, sampling.rows, toneOf(colour)[channel]);
    }

    void fill(const Polygon& shape, Colour colour) {
        forEachRun(shape, sampling_, [&](int row, int first, int end) {
            for (int channel = 0; channel < 3; ++channel)
                std::fill_n(&channels_[channel](first, row), end - first, toneOf(colour)[channel]);
        });
    }

    void set(std::size_t index, Tone tone) {
        for (int channel = 0; channel < 3; ++channel)
            channels_[channel][index] = tone[channel];
    }

    Tone at(std::size_t index) const { return {channels_[0][index], channels_[1][index], channels_[2][index]}; }

    void soften(double metres) {
        const auto radius = static_cast<int>(std::lround(metres / sampling_.spacing().x));
        parallelFor(channels_.size(), [&](std::size_t channel) { blur(channels_[channel], radius); });
    }

    /// The wash at the size of the finished picture, with a fine grain.
    Grid<Colour> enlarged(const Sampling& fine) const {
        constexpr float grain = 0.035F;
        const std::vector<Tap> across = tapsOf(sampling_.columns, fine.columns);
        const std::vector<Tap> down = tapsOf(sampling_.rows, fine.rows);
        Grid<Colour> picture(fine.columns, fine.rows);
        parallelFor(fine.rows, [&](std::size_t row) {
            std::vector<Tone> line(sampling_.columns);
            for (std::size_t column = 0; column < line.size(); ++column)
                line[column] = glm::mix(at(down[row].before * line.size() + column),
                                        at(down[row].after * line.size() + column), down[row].weight);
            std::size_t i = row * across.size();
            for (const Tap& tap : across) {
                const float speck = 1 + grain * (static_cast<float>(scramble(i) >> 56U) / 255 - 0.5F);
                picture[i++] = colourOf(glm::mix(line[tap.before], line[tap.after], tap.weight) * speck);
            }
        });
        return picture;
    }

    const Sampling& sampling() const { return sampling_; }

private:
    Sampling sampling_;
    std::array<Grid<float>, 3> channels_;
};

/// Varies living ground between lush and dry, and bares it where it is steep.
void weather(Wash& wash, const Relief* relief, Season season, double wavelengthMetres) {
    const Sampling& sampling = wash.sampling();
    const Tone dryness = season == Season::Winter ? Tone(0.04F) : Tone(0.24F, 0.15F, 0.1F);
    const Grid<float> mottle = mottleOver(sampling, wavelengthMetres, 4);
    const Grid<float> heights =
        relief != nullptr ? resized(relief->ground.samples, sampling.columns, sampling.rows) : Grid<float>();
    parallelFor(sampling.rows, [&](std::size_t row) {
        for (Cell cell{0, static_cast<int>(row)}; cell.column < sampling.columns; ++cell.column) {
            const std::size_t i = mottle.indexOf(cell);
            Tone tone = wash.at(i) * (1.0F + dryness * mottle[i]);
            if (!heights.empty()) {
                const auto slope = static_cast<float>(glm::length(gradientAt(heights, sampling.spacing(), cell)));
                const float bare = glm::smoothstep(bareFromSlope, bareAtSlope, slope * (1 + mottle[i]));
                tone = glm::mix(tone, toneOf(rockColour), 0.8F * bare);
            }
            wash.set(i, tone);
        }
    });
}

/// Blending is the costly part, and what is soft loses nothing at half the size.
Sampling washSampling(const Sampling& picture) {
    return Sampling::over(picture.extent, std::max(picture.columns, picture.rows) / 2 + 1);
}

/// Lays a material with a crisp edge. `toneAt` gives its colour at a cell.
template <class ToneAt>
void lay(Grid<Colour>& picture, Point extent, std::span<const Polygon> shapes, ToneAt toneAt) {
    if (shapes.empty())
        return;
    const Grid<std::uint8_t> coverage = coverageOf(shapes, {picture.columns(), picture.rows(), extent});
    for (int row = 0; row < picture.rows(); ++row)
        for (Cell cell{0, row}; cell.column < picture.columns(); ++cell.column)
            if (coverage[cell] > 0)
                picture[cell] = colourOf(
                    glm::mix(toneOf(picture[cell]), toneAt(cell), static_cast<float>(coverage[cell]) / fullCoverage));
}

/// Metres to the nearest shore, from either side.
Grid<float> distanceToShore(std::span<const Polygon> lakes, const Sampling& sampling) {
    Mask wet(sampling.columns, sampling.rows);
    for (const Polygon& lake : lakes)
        fillPolygon<std::uint8_t>(wet, sampling.extent, lake, 1);
    Mask shore(wet.columns(), wet.rows());
    for (int row = 1; row < wet.rows(); ++row)
        for (int column = 1; column < wet.columns(); ++column)
            shore(column, row) = wet(column, row) != wet(column - 1, row) || wet(column, row) != wet(column, row - 1);
    Grid<float> distance = distanceTo(shore);
    for (float& value : distance)
        value *= static_cast<float>(sampling.spacing().x);
    return distance;
}

void layBanks(Wash& wash, const Grid<float>& toShore, Season season) {
    const Tone bank = toneOf(inSeason(bankColour, season));
    for (std::size_t i = 0; i < toShore.size(); ++i)
        if (toShore[i] < bankMetres)
            wash.set(i, glm::mix(wash.at(i), bank, 0.7F * (1 - glm::smoothstep(0.0F, bankMetres, toShore[i]))));
}

void layPaving(Grid<Colour>& picture, const Design& design, std::span<const Polygon> plazas,
               const GroundOptions& options) {
    const auto pave = [&](std::span<const Polygon> shapes, Colour colour) {
        lay(picture, design.frame().extent(), shapes, [tone = toneOf(colour)](Cell) { return tone; });
    };
    pave(plazas, plazaColour);
    if (!design.plan)
        return;
    std::vector<Polygon> lawns;
    std::vector<Polygon> beds;
    for (Panel& panel : panelsOf(*design.plan))
        (panel.bed ? beds : lawns).push_back(std::move(panel.shape));
    pave(lawns, inSeason(turfColour(Terrain::Land, Attribute::Open), options.season));
    pave(beds, options.season == Season::Winter ? inSeason(soilColour, options.season) : soilColour);
    if (options.paths)
        pave(pavingOf(*design.plan), pathColour);
}

Grid<Colour> parkTexture(const Design& design, const Sampling& sampling, const GroundOptions& options,
                         const Progress& progress) {
    constexpr double mottleMetres = 34;
    Wash wash(washSampling(sampling), inSeason(outsideColour, options.season));
    std::vector<Polygon> lakes;
    std::vector<Polygon> plazas;
    for (const Zone& zone : zonesSoFar(design)) {
        const bool wooded = zone.attribute == Attribute::Trees && zone.terrain != Terrain::Paved;
        wash.fill(zone.shape, inSeason(turfColour(zone.terrain, zone.attribute), options.season, wooded));
        if (zone.terrain == Terrain::Water || zone.terrain == Terrain::Paved)
            (zone.terrain == Terrain::Water ? lakes : plazas).push_back(zone.shape);
    }
    wash.soften(blendMetres);
    progress.check();
    weather(wash, design.relief.get(), options.season, mottleMetres);
    const Grid<float> toShore = distanceToShore(lakes, wash.sampling());
    layBanks(wash, toShore, options.season);
    progress.check();
    Grid<Colour> picture = wash.enlarged(sampling);
    lay(picture, sampling.extent, lakes, [&](Cell cell) {
        const auto away = static_cast<float>(interpolate(toShore, sampling.extent, sampling.centreOf(cell)));
        return glm::mix(toneOf(shallowColour), toneOf(deepColour),
                        glm::smoothstep(-deepMetres, deepMetres, away) * 2 - 1);
    });
    progress.check();
    layPaving(picture, design, plazas, options);
    return picture;
}

/// The colour of the class under each sample.
template <class ColourOfClass>
Grid<Colour> classPicture(const ClassMap& map, const Sampling& sampling, ColourOfClass colourOfClass) {
    Grid<Colour> picture(sampling.columns, sampling.rows);
    std::ranges::transform(classesAt(map, sampling), picture.begin(), colourOfClass);
    return picture;
}

Grid<Colour> forestTexture(const Design& design, const Sampling& sampling, Season season) {
    constexpr double classTint = 0.16;
    constexpr double mottlesAcross = 14;
    const ClassMap& map = *design.classes;
    const Grid<Colour> flat = classPicture(map, washSampling(sampling), [&](int index) {
        if (index < 0)
            return inSeason(index == noDataClass ? outsideColour : clearingColour, season);
        return inSeason(mix(forestFloorColour, map.classes[index].colour, classTint), season, true);
    });
    Wash wash(washSampling(sampling), outsideColour);
    for (std::size_t i = 0; i < flat.size(); ++i)
        wash.set(i, toneOf(flat[i]));
    wash.soften(design.frame().cellMetres.x / 2);
    weather(wash, design.relief.get(), season, std::max(sampling.extent.x, sampling.extent.y) / mottlesAcross);
    return wash.enlarged(sampling);
}

} // namespace

Grid<Colour> groundTexture(const Design& design, const GroundOptions& options, const Progress& progress) {
    const Sampling sampling = Sampling::over(design.frame().extent(), options.longSide);
    if (design.isPark())
        return parkTexture(design, sampling, options, progress);
    if (!design.classes || design.classes->cells.empty())
        return {sampling.columns, sampling.rows, outsideColour};
    if (std::get<MosaicBrief>(design.brief).forest)
        return forestTexture(design, sampling, options.season);
    return classPicture(*design.classes, sampling, [&](int index) {
        return index >= 0             ? design.classes->classes[index].colour
               : index == noDataClass ? noDataColour
                                      : backgroundColour;
    });
}

} // namespace greensward
