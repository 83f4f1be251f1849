#include "ui/panels/slider_marks.h"

#include "core/mosaic/attainable.h"
#include "ui/common/slider_spec.h"

#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

std::int64_t cellsOf(const MosaicBrief& brief, const Design* design) {
    if (design != nullptr && !brief.site.mask.empty() && design->site->mask) {
        // Counting a large mask at every step of a drag would stall it, and a sample is near enough for a track.
        constexpr std::size_t mostSamples = 50'000;
        const Mask& mask = *design->site->mask;
        const std::size_t stride = (mask.size() / mostSamples) | 1U;
        std::int64_t inside = 0;
        for (std::size_t i = 0; i < mask.size(); i += stride)
            inside += mask[i];
        return std::max<std::int64_t>(1, inside * static_cast<std::int64_t>(stride));
    }
    return std::int64_t{*brief.site.columns} * *brief.site.rows;
}

std::optional<Target> attainableOf(std::string_view key, int member, const MosaicBrief& brief, const Design* design) {
    if (key == "entropy.S")
        return Target::between(0, std::log(*brief.entropy.classes));
    const std::string_view index = key.substr(key.rfind('.') + 1);
    if (member < 0 || (index != "PLAND" && index != "NP" && index != "MSI"))
        return std::nullopt;
    const Attainable reach = attainableFor(brief.classes, member, cellsOf(brief, design));
    return index == "PLAND" ? reach.cover : index == "NP" ? reach.patches : reach.msi;
}

} // namespace

SliderMarks marksFor(std::string_view key, int member, const Brief& brief, const Design* design) {
    SliderMarks marks;
    if (const auto* mosaic = std::get_if<MosaicBrief>(&brief))
        marks.attainable = attainableOf(key, member, *mosaic, design);
    if (design == nullptr || design->brief.index() != brief.index())
        return marks;
    const Score& score = design->score;
    if (const auto line = std::ranges::find(score.targets, key, &ScoreLine::key); line != score.targets.end()) {
        marks.achieved = targetIn(line->achieved);
        marks.met = line->met;
    } else if (const auto figure = std::ranges::find(score.figures, key, &Figure::key); figure != score.figures.end()) {
        marks.achieved = Target::exactly(figure->value);
    } else if (key == "site.columns" || key == "site.rows") {
        marks.achieved = Target::exactly(key == "site.rows" ? design->frame().rows : design->frame().columns);
    } else if (key == "site.cell_size") {
        marks.achieved = Target::exactly(design->frame().cellMetres.x);
    }
    return marks;
}

} // namespace greensward::ui
