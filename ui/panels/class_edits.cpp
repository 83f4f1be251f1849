#include "ui/panels/class_edits.h"

#include "core/brief/parameters.h"
#include "core/design/catalogue.h"

#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

constexpr double newCoverPercent = 10;
constexpr double newPatches = 4;

std::string unusedName(const std::vector<ClassBrief>& classes) {
    for (const ModelKind kind : allOf<ModelKind>())
        if (categoryOf(kind) == Category::Tree &&
            std::ranges::none_of(classes, [&](const ClassBrief& each) { return treeNamed(each.name) == kind; }))
            return std::string(nameOf(kind));
    return {};
}

/// Left unstated unless its default colour has been taken.
std::optional<Colour> unusedColour(const std::vector<ClassBrief>& classes) {
    const auto taken = [&](Colour colour) {
        for (std::size_t i = 0; i < classes.size(); ++i)
            if (classes[i].colour.value_or(classColour(i)) == colour)
                return true;
        return false;
    };
    if (!taken(classColour(classes.size())))
        return std::nullopt;
    for (std::size_t i = 0; i < classes.size(); ++i)
        if (!taken(classColour(i)))
            return classColour(i);
    return std::nullopt;
}

void makeRoom(std::vector<ClassBrief>& classes) {
    double taken = 0;
    for (const ClassBrief& each : classes)
        taken += std::max(0.0, each.targets[ClassIndex::Pland].value_or(Target{}).min);
    if (taken + newCoverPercent <= 100)
        return;
    const auto shrunk = [&](double percent) { return std::floor(percent * (100 - newCoverPercent) / taken * 10) / 10; };
    for (ClassBrief& each : classes) {
        if (std::optional<Target>& cover = each.targets[ClassIndex::Pland]) {
            cover->min = shrunk(cover->min);
            cover->max = cover->single ? cover->min : cover->max;
        }
    }
}

} // namespace

Brief withNewClass(Brief brief) {
    std::vector<ClassBrief>& classes = classesOf(brief);
    ClassBrief added{.name = unusedName(classes), .colour = unusedColour(classes)};
    const auto* mosaic = std::get_if<MosaicBrief>(&brief);
    if (mosaic == nullptr || methodOf(*mosaic) != Method::Entropy)
        makeRoom(classes);
    if (mosaic != nullptr && methodOf(*mosaic) != Method::Entropy) {
        added.targets[ClassIndex::Pland] = Target::exactly(newCoverPercent);
        added.targets[ClassIndex::Np] = Target::exactly(newPatches);
    }
    classes.push_back(std::move(added));
    return brief;
}

Brief withoutClass(Brief brief, std::size_t index, std::span<const Colour> drawn) {
    std::vector<ClassBrief>& classes = classesOf(brief);
    for (std::size_t i = index + 1; i < std::min(classes.size(), drawn.size()); ++i)
        classes[i].colour = classes[i].colour.value_or(drawn[i]);
    classes.erase(classes.begin() + static_cast<std::ptrdiff_t>(index));
    return brief;
}

} // namespace greensward::ui
