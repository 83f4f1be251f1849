#include "core/structure/clash.h"

#include "core/brief/parameters.h"

#include <algorithm>
#include <fmt/core.h>
#include <numeric>

namespace greensward::solving {
namespace {

/// Smaller sets than the first one found are sought among at most this many.
constexpr int subsetsToTry = 5000;

bool clashes(const Problem& problem, Trials& trials) {
    return trials.run(problem).verdict == Verdict::Impossible;
}

/// Drops each rule without which the rest still clash.
Problem withoutNeedlessRules(Problem problem, Trials& trials) {
    for (std::size_t i = problem.rules.size(); i-- > 0;) {
        Problem fewer = problem;
        fewer.rules.erase(fewer.rules.begin() + static_cast<std::ptrdiff_t>(i));
        if (clashes(fewer, trials))
            problem = std::move(fewer);
    }
    return problem;
}

Problem smallestClash(const Problem& whole, Trials& trials) {
    Problem found = withoutNeedlessRules(whole, trials);
    int left = subsetsToTry;
    for (std::size_t size = 1; size < found.rules.size(); ++size) {
        std::vector<std::uint8_t> kept(whole.rules.size());
        std::fill_n(kept.begin(), size, 1);
        do {
            if (--left < 0 || trials.spent())
                return found;
            Problem subset{whole.brief, whole.cells, whole.widestSquare};
            for (std::size_t i = 0; i < kept.size(); ++i)
                if (kept[i] != 0)
                    subset.rules.push_back(whole.rules[i]);
            if (clashes(subset, trials))
                return subset;
        } while (std::prev_permutation(kept.begin(), kept.end()));
    }
    return found;
}

std::string_view nameOfRule(const Rule& rule) {
    switch (rule.kind) {
    case Rule::Kind::Areas:
        return "areas";
    case Rule::Kind::Square:
        return "IS_SQUARE";
    case Rule::Kind::Different:
        return "ALL_DIFFERENT";
    case Rule::Kind::NonFocal:
        return "NON_FOCAL_PLAND";
    case Rule::Kind::Index:
        break;
    }
    return nameOf(rule.index);
}

std::string keyOf(const Rule& rule) {
    return rule.kind == Rule::Kind::NonFocal ? std::string(nameOfRule(rule))
                                             : fmt::format("classes.{}.{}", rule.owner, nameOfRule(rule));
}

std::string amountOf(Target target) {
    if (target.min == target.max)
        return fmt::format("{:.12g}", target.min);
    if (target.min == -unbounded)
        return fmt::format("at most {:.12g}", target.max);
    return target.max == unbounded ? fmt::format("at least {:.12g}", target.min)
                                   : fmt::format("{:.12g} to {:.12g}", target.min, target.max);
}

/// What a class has or does, to follow its name.
std::string demandOf(const Rule& rule, const ClassBrief& brief) {
    static constexpr auto phrases =
        names("covers {}%", "has a patch count of {}", "has an MSI of {}", "has patches of {} cells",
              "has a mean patch of {} cells", "covers {} cells", "has {} patches per cell",
              "has a smallest patch of {} cells", "has a largest patch of {} cells", "has a mesh size of {} cells",
              "has a splitting index of {}", "has a net product of {}", "has a splitting density of {}",
              "has a coherence of {}", "has a division of {}");
    static_assert(phrases.size() == enumCount<ClassIndex>);
    if (rule.kind == Rule::Kind::Square)
        return "has only square patches";
    if (rule.kind == Rule::Kind::Different)
        return "has no two patches of one size";
    if (rule.kind == Rule::Kind::Areas)
        return fmt::format("has its listed patches of {:.0f} cells in all",
                           std::accumulate(brief.areas->begin(), brief.areas->end(), 0.0));
    return fmt::format(fmt::runtime(phrases[static_cast<std::size_t>(rule.index)]), amountOf(rule.target));
}

std::string classNameOf(const Rule& rule, const MosaicBrief& brief) {
    return classLabel(brief.classes[rule.owner], rule.owner);
}

std::string describe(const Rule& rule, const MosaicBrief& brief) {
    if (rule.kind == Rule::Kind::NonFocal)
        return fmt::format("the background covers {}% ({})", amountOf(rule.target), keyOf(rule));
    return fmt::format("{} {} ({})", classNameOf(rule, brief), demandOf(rule, brief.classes[rule.owner]), keyOf(rule));
}

/// What a structure has for a rule's index; for `AREA`, the area that lies farthest outside.
double achieved(const Rule& rule, const Structure& structure, std::int64_t cells) {
    if (rule.kind == Rule::Kind::NonFocal) {
        double background = 100;
        for (const PatchAreas& areas : structure)
            background -= indexValue(ClassIndex::Pland, areas, cells);
        return std::max(background, 0.0);
    }
    const PatchAreas& areas = structure[rule.owner];
    if (rule.index != ClassIndex::Area)
        return indexValue(rule.index, areas, cells);
    const double smallest = indexValue(ClassIndex::Spi, areas, cells);
    const double largest = indexValue(ClassIndex::Lpi, areas, cells);
    return rule.target.miss(smallest) > rule.target.miss(largest) ? smallest : largest;
}

/// A sentence on how near the last numeric rule can come; empty when that could not be found.
std::string nearestMiss(Problem clash, Trials& trials) {
    for (std::size_t i = clash.rules.size(); i-- > 0;) {
        const Rule rule = clash.rules[i];
        if (rule.kind != Rule::Kind::NonFocal && (rule.kind != Rule::Kind::Index || rule.index == ClassIndex::AreaMean))
            continue;
        const Span limit{0, clash.cells * clash.cells};
        const Span core{limit.nearest(rule.span.min), limit.nearest(rule.span.max)};
        const std::optional<Structure> nearest = trials.widenUntilSolved(clash, i, core, limit);
        if (!nearest)
            return {};
        const std::string owner = rule.kind == Rule::Kind::NonFocal ? "" : " for " + classNameOf(rule, *clash.brief);
        return fmt::format(" {} {}{} can come as near as {:.8g}.",
                           clash.rules.size() > 1 ? "With the rest as stated," : "Its", nameOfRule(rule),
                           clash.rules.size() > 1 ? owner : "", achieved(rule, *nearest, clash.cells));
    }
    return {};
}

} // namespace

ClashReport findClash(const Problem& problem, Trials& trials) {
    const Problem smallest = smallestClash(problem, trials);
    const std::vector<Rule>& rules = smallest.rules;
    if (rules.empty())
        return {fmt::format("{} classes do not fit in {} cells.", problem.brief->classes.size(), problem.cells),
                {"classes"}};
    ClashReport clash{fmt::format(
        "{} on {} cells: ", rules.size() > 1 ? "These targets clash" : "This target cannot be met", problem.cells)};
    for (const Rule& rule : rules) {
        clash.message += describe(rule, *problem.brief) + (&rule == &rules.back() ? "." : "; ");
        clash.keys.push_back(keyOf(rule));
    }
    clash.message += nearestMiss(smallest, trials);
    return clash;
}

} // namespace greensward::solving
