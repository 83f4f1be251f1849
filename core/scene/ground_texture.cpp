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
constexpr Colour pathColour = rgb(0xd6c8a8);
constexpr Colour soilColour = rgb(0x5d5038);
constexpr Colour rockColour = rgb(0x8f8a7b);
constexpr Colour bankColour = rgb(0x8a8a5e);
constexpr Colour shallowColour = rgb(0x6f9c96);
constexpr Colour deepColour = rgb(0x356579);
constexpr Colour forestFloorColour = rgb(0x55653a);
constexpr Colour clearingColour = rgb(0x8a9f58);
constexpr double blendMetres = 1.6;
constexpr float bankMetres = 1.8F;
constexpr float deepMetres = 16;
constexpr float bareFromSlope = 0.5F;
constexpr float bareAtSlope = 1.0F;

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

    /// Lays a material with a crisp edge.
    void lay(std::span<const Polygon> shapes, Colour colour) {
        if (shapes.empty())
            return;
        const Grid<float> coverage = coverageOf(shapes, sampling_);
        for (std::size_t i = 0; i < coverage.size(); ++i)
            if (coverage[i] > 0)
                set(i, glm::mix(at(i), toneOf(colour), std::min(coverage[i], 1.0F)));
    }

    /// The finished picture, with a fine grain.
    Grid<Colour> grained() const {
        constexpr float grain = 0.035F;
        Grid<Colour> picture(sampling_.columns, sampling_.rows);
        for (std::size_t i = 0; i < picture.size(); ++i)
            picture[i] = colourOf(at(i) * (1 + grain * (static_cast<float>(scramble(i) >> 56U) / 255 - 0.5F)));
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

void flood(Wash& wash, std::span<const Polygon> lakes, Season season) {
    if (lakes.empty())
        return;
    const Grid<float> wet = coverageOf(lakes, wash.sampling());
    Mask shore(wet.columns(), wet.rows());
    for (int row = 1; row < wet.rows(); ++row)
        for (int column = 1; column < wet.columns(); ++column) {
            const bool here = wet(column, row) > 0.5F;
            shore(column, row) = here != (wet(column - 1, row) > 0.5F) || here != (wet(column, row - 1) > 0.5F);
        }
    const Grid<float> distance = distanceTo(shore);
    const auto metres = static_cast<float>(wash.sampling().spacing().x);
    const Tone bank = toneOf(inSeason(bankColour, season));
    for (std::size_t i = 0; i < wet.size(); ++i) {
        const float away = distance[i] * metres;
        if (wet[i] == 0 && away > bankMetres)
            continue;
        const Tone land = glm::mix(wash.at(i), bank, 0.7F * (1 - glm::smoothstep(0.0F, bankMetres, away)));
        const Tone water = glm::mix(toneOf(shallowColour), toneOf(deepColour), std::sqrt(std::min(away / deepMetres, 1.0F)));
        wash.set(i, glm::mix(land, water, std::min(wet[i], 1.0F)));
    }
}

void layPanels(Wash& wash, const ParkPlan& plan, Season season) {
    std::vector<Polygon> lawns;
    std::vector<Polygon> beds;
    for (Panel& panel : panelsOf(plan))
        (panel.bed ? beds : lawns).push_back(std::move(panel.shape));
    wash.lay(lawns, inSeason(turfColour(Terrain::Land, Attribute::Open), season));
    wash.lay(beds, season == Season::Winter ? inSeason(soilColour, season) : soilColour);
}

Grid<Colour> parkTexture(const Design& design, const Sampling& sampling, const GroundOptions& options,
                         const Progress& progress) {
    constexpr double mottleMetres = 34;
    Wash wash(sampling, inSeason(outsideColour, options.season));
    std::vector<Polygon> lakes;
    std::vector<Polygon> plazas;
    for (const Zone& zone : zonesSoFar(design)) {
        const bool wooded = zone.attribute == Attribute::Trees;
        wash.fill(zone.shape, inSeason(turfColour(zone.terrain, zone.attribute), options.season, wooded));
        if (zone.terrain == Terrain::Water || zone.terrain == Terrain::Paved)
            (zone.terrain == Terrain::Water ? lakes : plazas).push_back(zone.shape);
    }
    wash.soften(blendMetres);
    progress.check();
    weather(wash, design.relief.get(), options.season, mottleMetres);
    progress.check();
    flood(wash, lakes, options.season);
    wash.lay(plazas, plazaColour);
    progress.check();
    if (design.plan) {
        layPanels(wash, *design.plan, options.season);
        if (options.paths)
            wash.lay(pavingOf(*design.plan), pathColour);
    }
    return wash.grained();
}

/// The colour of the class under each sample.
template <class ColourOfClass>
Grid<Colour> classPicture(const ClassMap& map, const Sampling& sampling, ColourOfClass colourOfClass) {
    const Sampling cells{map.cells.columns(), map.cells.rows(), sampling.extent};
    Grid<Colour> picture(sampling.columns, sampling.rows);
    for (int row = 0; row < sampling.rows; ++row)
        for (int column = 0; column < sampling.columns; ++column)
            picture(column, row) = colourOfClass(map.cells[cells.cellAt(sampling.centreOf({column, row}))]);
    return picture;
}

Grid<Colour> forestTexture(const Design& design, const Sampling& sampling, Season season) {
    constexpr double classTint = 0.16;
    constexpr double mottlesAcross = 14;
    const ClassMap& map = *design.classes;
    const Grid<Colour> flat = classPicture(map, sampling, [&](int index) {
        if (index < 0)
            return inSeason(index == noDataClass ? outsideColour : clearingColour, season);
        return inSeason(mix(forestFloorColour, map.classes[index].colour, classTint), season, true);
    });
    Wash wash(sampling, outsideColour);
    for (std::size_t i = 0; i < flat.size(); ++i)
        wash.set(i, toneOf(flat[i]));
    wash.soften(design.frame().cellMetres.x / 2);
    weather(wash, design.relief.get(), season, std::max(sampling.extent.x, sampling.extent.y) / mottlesAcross);
    return wash.grained();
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
        return index >= 0 ? design.classes->classes[index].colour : index == noDataClass ? noDataColour : backgroundColour;
    });
}

} // namespace greensward
