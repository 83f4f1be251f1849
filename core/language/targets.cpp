#include "core/language/targets.h"

#include <cmath>
#include <fmt/core.h>

namespace greensward::language {
namespace {

using enum Subject;

Target scaled(Target range, double factor) {
    constexpr double hundredths = 100;
    const auto scale = [&](double end) {
        return std::isfinite(end) ? std::round(end * factor * hundredths) / hundredths : end;
    };
    return {scale(range.min), scale(range.max), range.single};
}

bool isPlanted(Subject subject) {
    return subject == Trees || subject == Shrubs || subject == Grass || subject == Planting || subject == Species ||
           subject == Site;
}

/// The key of the whole design that a dimension means for this subject; empty when there is none.
std::string settingKey(const Term& term, Subject subject, Kind kind) {
    const bool isLength = term.unit == Unit::Metres && term.dimension <= Dimension::Size && !term.across;
    if (term.dimension == Dimension::Key)
        return term.text;
    if ((term.dimension == Dimension::Height && (subject == Hill || subject == Site || subject == Land)) ||
        (isLength && subject == Hill))
        return "site.max_height";
    if (kind == Kind::Mosaic)
        return term.unit == Unit::PerHectare ||
                       (term.dimension == Dimension::Density && term.is(Role::Quality) && isPlanted(subject))
                   ? "forest.trees_per_hectare"
                   : "";
    if (subject == Path && (term.dimension == Dimension::Width || isLength ||
                            (term.dimension == Dimension::Size && term.is(Role::Quality))))
        return "paths.width";
    if ((term.dimension == Dimension::Complexity && (subject == Path || subject == Site || term.isExact())) ||
        (term.dimension == Dimension::Density && subject == Path))
        return "paths.complexity";
    if (term.dimension == Dimension::Density && term.unit != Unit::PerHectare && (isPlanted(subject) || term.isExact()))
        return "planting.density";
    if (term.dimension == Dimension::Formality || (term.dimension == Dimension::Shape && term.is(Role::Quality) &&
                                                   term.value > 0 && (subject == Path || subject == Site)))
        return "formality";
    return {};
}

bool hasKey(const Brief& brief, const std::string& key) {
    static const EnumArray<Kind, std::vector<Parameter>> declared{
        {declaredParameters(Kind::Park), declaredParameters(Kind::Mosaic)}};
    return std::ranges::any_of(declared[kindOf(brief)], [&](const Parameter& each) { return each.key == key; });
}

} // namespace

void quoteMention(const Mention& mention, Draft& draft) {
    draft.quote(mention.span, mention.corrects);
    for (const std::string& correction : mention.corrections)
        draft.note(correction);
}

Shift shiftOf(const Mention& mention) {
    const Term& change = mention.change;
    if (change.is(Role::Factor))
        return {.factor = change.value};
    return {.steps = (mention.mood == Mood::Remove ? -1
                      : mention.mood == Mood::Add  ? 1
                                                   : change.value) *
                     change.strength};
}

Shift shiftOf(const Term& comparison, double sense) {
    if (comparison.factor && *comparison.factor > 0)
        return {.factor = std::pow(*comparison.factor, sense)};
    return {.steps = (comparison.value * sense > 0 ? 1 : -1) * comparison.strength};
}

void stateAmount(const std::string& key, Target range, const Term& amount, const Mention& mention, Draft& draft) {
    const Parameter parameter = parameterOf(draft.brief(), key);
    const bool moves =
        mention.mood == Mood::Change || mention.mood == Mood::Remove ||
        (mention.mood == Mood::Add && (parameter.whole || amount.step || (mention.change.value > 0 && draft.edits())));
    const bool isKnown = draft.current(key).has_value();
    const auto comparison = std::ranges::find_if(mention.qualities, &Term::comparative);
    if (amount.fraction && range.single && !amount.goal &&
        (mention.mood == Mood::Remove || (amount.step && (moves || comparison != mention.qualities.end())))) {
        const double direction = moves ? shiftOf(mention).steps : comparison->value;
        draft.shift(key, {.factor = 1 + std::copysign(range.min / 100, direction)});
    } else if (amount.step && comparison != mention.qualities.end()) {
        draft.shift(key, {.by = comparison->value * range.min});
    } else if (amount.step && amount.value != 0) {
        draft.shift(key, {.by = (amount.value > 0 ? 1 : -1) * range.min});
    } else if (moves && !amount.goal && range.single && !mention.change.is(Role::Factor) &&
               (isKnown || mention.mood != Mood::Add || mention.change.value > 0)) {
        draft.shift(key, {.by = (shiftOf(mention).steps > 0 ? 1 : -1) * range.min});
    } else if (parameter.type == ValueType::Number && !range.single) {
        const bool isClosed = range.min != -unbounded && range.max != unbounded;
        const bool takesTop = key == "site.max_height" ? range.max != unbounded : range.min == -unbounded;
        draft.state(key, takesTop ? range.max : isClosed ? (range.min + range.max) / 2 : range.min);
    } else {
        draft.state(key, range);
    }
}

void stateQuality(const std::string& key, const Term& quality, Draft& draft, double sense) {
    const double direction = quality.value * sense > 0 ? 1 : -1;
    if (quality.comparative) {
        draft.shift(key, shiftOf(quality, sense));
        return;
    }
    const Scale& scale = Vocabulary::english().scaleOf(key);
    const double level = std::clamp(quality.value * sense * quality.strength, -2.0, 2.0);
    const double value =
        (scale.at(static_cast<int>(std::floor(level))) + scale.at(static_cast<int>(std::ceil(level)))) / 2;
    // A number says it better than an adjective, and "tall hills up to 30 m" is no contradiction.
    const auto said = draft.said(key) ? draft.current(key) : std::nullopt;
    if (said && (*said - scale.typical()) * direction >= 0)
        draft.record(changeOf(draft.brief(), key));
    else
        draft.suggest(key, parameterOf(draft.brief(), key).whole ? std::round(value) : std::round(value * 100) / 100);
}

bool stateSetting(const Term& term, const Mention& mention, Draft& draft) {
    const std::string key = settingKey(term, mention.subject(), kindOf(draft.brief()));
    if (key == "paths.width" && !mention.thing.text.empty()) {
        draft.ignore(mention.thing.text);
        return true;
    }
    if (key.empty() || !hasKey(draft.brief(), key) || (term.is(Role::Amount) && !term.isExact()) ||
        (term.is(Role::Quality) && term.dimension == Dimension::Key))
        return false;
    // In "it looks thin; make it denser" the first adjective is the complaint.
    const auto overrides = [&](const Term& each) { return each.comparative && each.dimension == term.dimension; };
    if (term.is(Role::Quality) && !term.comparative && std::ranges::any_of(mention.qualities, overrides))
        return true;
    if (term.is(Role::Amount)) {
        const bool isFraction = term.unit == Unit::Percent && key != "NON_FOCAL_PLAND";
        stateAmount(key,
                    isFraction                  ? scaled(term.range, 0.01)
                    : term.unit == Unit::Metres ? scaled(term.range, 1)
                                                : term.range,
                    term, term.dimension == Dimension::Key ? Mention{} : mention, draft);
    } else if (!draft.said(key) || std::ranges::none_of(mention.amounts, [&](const Term& each) {
                   return each.isExact() && settingKey(each, mention.subject(), kindOf(draft.brief())) == key;
               })) {
        stateQuality(key, term, draft, term.dimension == Dimension::Shape ? -1 : 1);
    }
    return true;
}

Target countOf(const Term& amount) {
    Target range = amount.range;
    if (amount.strict) {
        range.min += 1;
        range.max -= 1;
    }
    return range;
}

std::optional<Target> shareOf(const Term& amount, const Brief& brief) {
    const SiteBrief& site = siteOf(brief);
    const double cells = static_cast<double>(*site.columns) * *site.rows;
    const double squareMetres = cells * *site.cellSize * *site.cellSize;
    if (!amount.isExact() || amount.dimension > Dimension::Size)
        return std::nullopt;
    if (amount.unit == Unit::Percent)
        return amount.range;
    const double largest = amount.range.max != unbounded ? amount.range.max : amount.range.min;
    const bool isFraction = largest > 0 && largest < 1;
    if (amount.unit == Unit::None && !amount.across && (amount.dimension == Dimension::Share || isFraction))
        return scaled(amount.range, isFraction ? 100 : 1);
    const bool isArea = amount.unit == Unit::SquareMetres || (amount.across && amount.unit == Unit::Metres);
    if (!isArea && amount.unit != Unit::Cells)
        return std::nullopt;
    return scaled(amount.range, amount.across.value_or(1) * 100 / (isArea ? squareMetres : cells));
}

Target vagueShare(const Term& amount, const std::string& key) {
    const Scale& scale = Vocabulary::english().scaleOf(key);
    const bool stressed = amount.strength > 1;
    switch (amount.extent) {
    case Extent::Hardly:
        return Target::between(0, scale.at(-2));
    case Extent::Little:
    case Extent::Few:
        return stressed ? Target::between(0, scale.at(-2)) : Target::between(scale.at(-2), scale.at(-1));
    case Extent::Lots:
        return Target::between(scale.at(1) + (stressed ? 10 : 0), scale.at(2) + (stressed ? 10 : 0));
    case Extent::Most:
        return Target::between(55, 85);
    case Extent::All:
        return Target::atLeast(75);
    default:
        return Target::between(scale.at(-1), scale.at(1));
    }
}

Target vagueCount(const Term& amount, const std::string& key) {
    const Scale& scale = Vocabulary::english().scaleOf(key);
    switch (amount.extent) {
    case Extent::Hardly:
        return Target::between(0, 1);
    case Extent::Little:
        return Target::between(1, 2);
    case Extent::Few:
        return amount.word.starts_with("a ") && amount.strength <= 1 ? Target::between(2, 4) : Target::between(1, 2);
    case Extent::Some:
        return Target::between(2, 4);
    case Extent::Several:
        return Target::between(3, 5);
    default:
        return Target::between(scale.at(1), scale.at(2));
    }
}

Target added(const Target& first, const Target& second) {
    return {std::max(first.min, 0.0) + std::max(second.min, 0.0), first.max + second.max,
            first.single && second.single};
}

void ignoreTerm(const Term& term, const Mention& mention, Draft& draft) {
    const std::string what = term.is(Role::Place) ? "place"
                             : term.dimension > Dimension::Count && term.dimension < Dimension::Index
                                 ? std::string(nameOf(term.dimension))
                                 : "";
    const std::string whose = mention.thing.word.empty() ? "the site" : '"' + mention.thing.word + '"';
    draft.ignore(term.span, what.empty() ? fmt::format("No target takes this amount for {}.", whose)
                                         : fmt::format("No target sets the {} of {}.", what, whose));
}

} // namespace greensward::language
