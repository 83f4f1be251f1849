#include "core/park/pin_clashes.h"

#include "core/base/error.h"
#include "core/park/search/survey.h"

#include <bit>
#include <fmt/core.h>

namespace greensward::park {
namespace {

/// The cells for which `holds` is true, as regions of `type`; the others take another type.
template <class Predicate>
Survey surveyWhere(const Rules& rules, Type type, Predicate holds) {
    Layout layout = rules.blank;
    for (std::size_t i = 0; i < layout.size(); ++i)
        if (layout[i] != outside)
            layout[i] = holds(i) ? type : static_cast<Type>((type + 1) % typeCount);
    return surveyOf(layout, Subject::Attributes);
}

void checkType(const Rules& rules, Type type, bool hasBoundary) {
    const char* cause = hasBoundary ? "this boundary and these pins" : "the pins";
    const bool terrain = rules.subject == Subject::Terrain;
    const std::string_view name = terrain ? nameOf(static_cast<Terrain>(type)) : nameOf(static_cast<Attribute>(type));
    const std::string group = terrain ? "terrain" : "attributes";
    const auto clash = [&](std::string_view target, const std::string& why) {
        const std::string key = fmt::format("{}.{}.{}", group, name, target);
        throw ImpossibleError(fmt::format("{} cannot be met with {}: {}", key, cause, why), {key, "pins." + group});
    };
    const auto isFixed = [&](std::size_t i, Type as) { return rules.allowed[i] == 1U << as; };
    const Survey fixed = surveyWhere(rules, type, [&](std::size_t i) { return isFixed(i, type); });
    const Survey open = surveyWhere(rules, type, [&](std::size_t i) { return rules.allows(i, type); });
    int largestSite = fixed.whole[type];
    for (std::size_t i = 0; terrain && type != 0 && i < rules.allowed.size(); ++i)
        largestSite -= isFixed(i, 0) ? 1 : 0;
    if (largestSite == 0)
        throw ImpossibleError("The pins leave no site: every cell is unused", {"pins.terrain"});

    const CoverTargets& stated = rules.goals[type].stated;
    const auto percent = [&](int cells) { return 100.0 * cells / largestSite; };
    const bool siteIsFixed = !terrain || type == 0 || rules.goals[0].aimCount == 0 || hasBoundary;
    if (stated.count && stated.count->max < 1 && fixed.cells[type] > 0)
        clash("count", fmt::format("{} cells are fixed as {}", fixed.cells[type], name));
    if (stated.share && percent(fixed.cells[type]) > stated.share->max + 1e-9)
        clash("share", fmt::format("{:.1f}% is fixed as {}", percent(fixed.cells[type]), name));
    const bool shareBinds = terrain && siteIsFixed;
    if (stated.share && shareBinds && percent(open.cells[type]) < stated.share->min - 1e-9)
        clash("share", fmt::format("only {:.1f}% is left for {}", percent(open.cells[type]), name));
    for (const RegionFacts& region : fixed.regions)
        if (region.type == type && stated.patchShare && percent(region.cells) > stated.patchShare->max + 1e-9)
            clash("patch_share", fmt::format("one fixed piece of {} covers {:.1f}%", name, percent(region.cells)));

    // Fixed pieces that no open cells link must stay separate regions.
    std::vector<bool> held(open.regions.size());
    int apart = 0;
    for (const RegionFacts& region : fixed.regions)
        if (region.type == type && !held[open.labels[region.first]]) {
            held[open.labels[region.first]] = true;
            ++apart;
        }
    if (stated.count && apart > stated.count->max)
        clash("count", fmt::format("{} fixed pieces of {} cannot be joined", apart, name));
    if (stated.count && shareBinds && fixed.counts[type] + open.cells[type] - fixed.cells[type] < stated.count->min)
        clash("count", fmt::format("too few cells are left for {}", name));
}

} // namespace

void checkOnGrid(const Rules& rules, Cell cell, const std::string& key) {
    const int columns = rules.blank.columns() - 2;
    const int rows = rules.blank.rows() - 2;
    if (cell.column < 0 || cell.row < 0 || cell.column >= columns || cell.row >= rows)
        throw InputError(fmt::format("{}: column {}, row {} is off the grid of {} by {} cells", key, cell.column,
                                     cell.row, columns, rows),
                         {key});
}

void checkPins(const Rules& rules, bool hasBoundary) {
    int fixed = 0;
    for (const std::uint8_t allowed : rules.allowed)
        fixed += std::popcount(allowed) == 1 ? 1 : 0;
    if (fixed == 0 && !hasBoundary)
        return;
    for (Type type = 0; type < typeCount; ++type)
        checkType(rules, type, hasBoundary);
    if (rules.subject != Subject::Terrain)
        return;
    const Survey survey = surveyOf(rules.blank, Subject::Terrain);
    for (const int stray : topologyOf(rules.blank, survey).strays)
        if (survey.regions[stray].type != typeOf(Terrain::Unused))
            throw ImpossibleError("The cells pinned as unused cut the site in two", {"pins.terrain"});
}

} // namespace greensward::park
