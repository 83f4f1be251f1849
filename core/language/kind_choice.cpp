#include "core/language/kind_choice.h"

#include "core/brief/text.h"

namespace greensward::language {
namespace {

using enum Subject;

bool isWord(const Term& term) {
    return term.is(Role::Unknown, Role::Unusable, Role::Style) || term.isThing(Other);
}

void makeClass(Term& term) {
    term.role = Role::Thing;
    term.subject = Class;
    term.text.clear();
}

bool isShare(const Term& term) {
    return term.isExact() && term.unit == Unit::Percent;
}

void rereadForMosaic(const Brief& brief, Terms& terms) {
    const bool hasSpecies = std::ranges::any_of(terms, [](const Term& each) { return each.isThing(Species); });
    const auto isClassName = [&](const Term& term) {
        return std::ranges::any_of(classesOf(brief), [&](const ClassBrief& each) {
            return lowerCase(each.name) == term.word || lowerCase(each.name) + "s" == term.word;
        });
    };
    for (std::size_t i = 0; i < terms.size(); ++i) {
        Term& term = terms[i];
        const Term& before = termAt(terms, i - (termAt(terms, i - 1).is(Role::Of) ? 2 : 1));
        const std::size_t after = i + (termAt(terms, i + 1).is(Role::Colon) ? 2 : 1);
        const Term& next = termAt(terms, after);
        // In "a map for a game: 30% desert" the share is the desert's.
        const bool leadsList = after > i + 1 && !before.endsClause() && termAt(terms, after + 1).is(Role::Thing);
        const bool measured =
            isShare(before) ||
            (isShare(next) && !leadsList && !before.is(Role::Thing) && !termAt(terms, i + 2).is(Role::Thing)) ||
            before.isThing(Patch) || next.isThing(Patch);
        if (isWord(term) &&
            (isClassName(term) ||
             (measured && (!next.is(Role::Thing) || (next.subject == Patch && !before.is(Role::Amount)))))) {
            // "30% coastal heath" has one name.
            makeClass(term);
            if (termAt(terms, i + 1).is(Role::Unknown) && isShare(before) &&
                (termAt(terms, i + 2).endsClause() || termAt(terms, i + 2).is(Role::Preposition))) {
                term.word += " " + terms[i + 1].word;
                term.span = term.span.with(terms[i + 1].span);
                terms.erase(terms.begin() + static_cast<std::ptrdiff_t>(i) + 1);
            }
        } else if (term.isThing(Trees) && termAt(terms, i - 1).isThing(Species)) {
            term.word = "tree";
        } else if (term.isThing(Trees) && !isClassName(term) &&
                   ((!measured && (hasSpecies || !classesOf(brief).empty())) || next.isThing(Site)) &&
                   !termAt(terms, i - 1).is(Role::Add)) {
            term.subject = Site;
            term.sets = {"forest=true"};
        } else if (term.isThing(Planting, Land) && !measured) {
            term.sets = term.subject == Planting ? std::vector<std::string>{"forest=true"} : term.sets;
            term.subject = Site;
        }
    }
}

bool rereadForPark(Terms& terms) {
    const auto first = std::ranges::find_if(terms, [](const Term& each) {
        return each.is(Role::Thing) && !each.adjective && !each.absent && each.subject != Species;
    });
    const bool namesSite =
        std::ranges::any_of(terms, [](const Term& each) { return each.is(Role::Style) || each.isThing(Site); });
    if (first == terms.end() || namesSite || first->plural || first->sets.empty())
        return false;
    const bool isPlain = std::all_of(terms.begin(), first, [](const Term& each) {
        return each.article || each.unit == Unit::SquareMetres || (each.isThing(Species) && !each.plural) ||
               each.is(Role::Verb, Role::Unusable, Role::Unknown, Role::Quality);
    });
    const Term& next = termAt(terms, static_cast<std::size_t>(first - terms.begin()) + 1);
    if (!isPlain || !(next.is(Role::With, Role::Stop) || next.word == "without"))
        return false;
    const Meaning* style = Vocabulary::english().find(first->sets.front());
    Term named{*style, first->span};
    first->subject = Site;
    first->sets.clear();
    terms.insert(first, std::move(named));
    return true;
}

} // namespace

Kind kindDescribed(const Terms& terms, const Mentions& mentions, std::optional<Kind> current) {
    const auto says = [&](Kind kind) {
        return std::ranges::any_of(terms, [&](const Term& each) { return each.kind == kind; });
    };
    const auto names = [&](Kind kind) {
        return std::ranges::any_of(terms, [&](const Term& each) { return each.isThing(Site) && each.kind == kind; });
    };
    if (names(Kind::Park) != names(Kind::Mosaic))
        return names(Kind::Park) ? Kind::Park : Kind::Mosaic;
    if (says(Kind::Park))
        return Kind::Park;
    if (current == Kind::Mosaic)
        return Kind::Mosaic;
    // A park's species share all of its woodland, so shares that fall short of 100% suggest a mosaic's classes.
    constexpr double nearlyAll = 98;
    double shares = 0;
    int shared = 0;
    bool patched = false;
    bool covers = false;
    bool landUse = false;
    for (const Mention& mention : mentions) {
        const auto share = std::ranges::find_if(mention.amounts, isShare);
        const bool isClass = mention.subject() == Species || mention.subject() == Class;
        if (isClass && share != mention.amounts.end()) {
            shares += share->range.nearest(100);
            ++shared;
        }
        const bool hasPatches =
            mention.inPatches &&
            (share != mention.amounts.end() || mention.subject() == Patch || mention.thing.word == "forest") &&
            std::ranges::any_of(terms, [](const Term& each) { return each.isThing(Patch) && each.text == "mosaic"; });
        patched = patched || hasPatches || (isClass && mention.inPatches);
        landUse = landUse || (mention.subject() == Class && (share != mention.amounts.end() || mention.inPatches));
        covers = covers || (isCover(mention.subject()) && !mention.thing.mass && !mention.inPatches &&
                            !mention.describesSite && mention.thing.word != "forest");
        covers = covers || (!isClass && !mention.inPatches && share != mention.amounts.end() &&
                            mention.subject() == Trees && shared + 1 < static_cast<int>(mentions.size()));
    }
    if (landUse)
        return Kind::Mosaic;
    if (current)
        return (says(Kind::Mosaic) && !covers) || (patched && !covers && shared > 1 && shares < nearlyAll)
                   ? Kind::Mosaic
                   : Kind::Park;
    return says(Kind::Mosaic) || (!covers && (patched || (shared > 1 && shares < nearlyAll))) ? Kind::Mosaic
                                                                                              : Kind::Park;
}

bool rereadFor(const Brief& brief, Terms& terms) {
    if (kindOf(brief) == Kind::Park)
        return rereadForPark(terms);
    rereadForMosaic(brief, terms);
    return true;
}

} // namespace greensward::language
