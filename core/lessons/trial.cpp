#include "core/lessons/trial.h"

#include "core/brief/brief_check.h"
#include "core/mosaic_design/mosaic_design.h"

namespace greensward {

double metricOf(const std::optional<Measurements>& measured, Metric metric, std::optional<int> classIndex) {
    if (measured && !classIndex)
        return measured->landscape[metric];
    const ClassRow* row = measured ? measured->classRow(*classIndex) : nullptr;
    return row != nullptr ? row->values[metric] : std::numeric_limits<double>::quiet_NaN();
}

double Trial::valueOf(Metric metric, std::optional<int> classIndex) const {
    return metricOf(measured, metric, classIndex);
}

Trial tryBrief(const Brief& brief, const std::shared_ptr<const Site>& site, const Progress& progress) {
    const Progress silent{progress.stop};
    const auto refused = [](const Error& error) { return Trial{.map = {.caption = error.what(), .missed = true}}; };
    try {
        checkBrief(brief);
        const Design design = generateMosaic({.brief = brief, .site = site, .progress = silent});
        // Measured first: GCC 12 destroys a nested initialiser twice when a later one throws.
        Measurements measured = measure(*design.classes, design.frame(), silent);
        measured.patches = std::vector<PatchRow>();
        Trial trial{.measured = std::move(measured), .classes = design.classes->classes};
        trial.map = {.missed = !design.score.met(), .cells = pictureOf(*design.classes), .brief = brief};
        return trial;
    } catch (const ImpossibleError& error) {
        return refused(error);
    } catch (const InputError& error) {
        return refused(error);
    }
}

ClassBrief classWith(std::string name, Colour colour, double cover, double patches, double msi) {
    ClassBrief each{.name = std::move(name), .colour = colour};
    each.targets[ClassIndex::Pland] = Target::exactly(cover);
    each.targets[ClassIndex::Np] = Target::exactly(patches);
    each.targets[ClassIndex::Msi] = Target::exactly(msi);
    return each;
}

} // namespace greensward
