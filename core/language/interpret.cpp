#include "core/language/interpret.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/brief/brief_json.h"
#include "core/brief/text.h"
#include "core/design/design.h"
#include "core/language/kind_choice.h"
#include "core/language/targets.h"

#include <fmt/core.h>

namespace greensward {
namespace {

using namespace language;

constexpr std::string_view advice =
    R"(Try "two lakes, 30% trees and three entrances" or "30% pine in five compact patches".)";

/// Other languages share words such as "park" with English, so it goes by the rest.
bool isForeign(const Terms& terms) {
    int foreign = 0;
    int unknown = 0;
    int english = 0;
    for (const Term& term : terms) {
        const bool isWord = term.word.size() > 1 && !term.is(Role::Number);
        const bool otherScript = term.is(Role::Unknown) && static_cast<unsigned char>(term.word[0]) >= 0x80;
        if (term.is(Role::Foreign) || otherScript)
            ++foreign;
        else if (isWord && term.correction.empty())
            ++(term.is(Role::Unknown) ? unknown : english);
    }
    return foreign > 0 && foreign + unknown > english && 2 * foreign >= english;
}

Mentions mentionsOf(Terms& terms) {
    for (Term& term : terms)
        term.used = false;
    Mentions mentions = bindMentions(terms);
    applyScopes(terms, mentions);
    resolveReferences(terms, mentions);
    return mentions;
}

/// The key and the value of one of the vocabulary's assignments.
std::pair<std::string, Value> assigned(const std::string& assignment, Kind kind) {
    Brief blank = blankBrief(kind);
    applyAssignment(blank, assignment);
    const std::string key = assignment.substr(0, assignment.find('='));
    return {key, statedValue(blank, key)};
}

void stateIdioms(Terms& terms, Draft& draft) {
    const Kind kind = kindOf(draft.brief());
    for (Term& term : terms) {
        const bool plants = term.isThing(Subject::Site) && !term.sets.empty();
        if (!plants && !term.is(Role::Idiom, Role::Style))
            continue;
        term.used = true;
        draft.quote(term.span);
        if (!term.correction.empty())
            draft.note(term.correction);
        if (term.absent && term.is(Role::Style) && kind == Kind::Park &&
            statedValue(draft.brief(), "style") == Value(term.text))
            draft.revise("style", {});
        else if (term.absent && !plants)
            draft.ignore("Say what it should be, not what it should not.");
        else if (!plants && (term.is(Role::Style) ? Kind::Park : term.kind.value_or(kind)) != kind)
            draft.ignore(fmt::format("A {} has no such target.", nameOf(kind)));
        else if (term.is(Role::Style))
            draft.state("style", term.text);
        else if (term.dimension == Dimension::Key)
            draft.shift(term.text, {.by = term.value});
        else
            for (const std::string& assignment : term.sets)
                std::apply([&](const std::string& key, const Value& value) { draft.state(key, value); },
                           assigned(assignment, kind));
    }
}

/// What a style implies gives way to all that is stated.
void implyStyle(const Terms& terms, Draft& draft) {
    for (const Term& term : terms) {
        if (!term.is(Role::Style) || term.absent || !draft.said("style") ||
            statedValue(draft.brief(), "style") != Value(term.text))
            continue;
        for (const std::string& assignment : term.sets) {
            const auto [key, value] = assigned(assignment, Kind::Park);
            const std::string section = key.substr(0, key.rfind('.') + 1);
            const auto count = draft.target(section + "count");
            const bool isOpen =
                !count || (key.ends_with("share") && count->max > 0 && !draft.target(section + "patch_share"));
            draft.quote(term.span);
            if (isOpen && !draft.target(section + "share"))
                draft.imply(key, value);
        }
    }
}

void ignoreOthers(const Mentions& mentions, Draft& draft) {
    const Kind kind = kindOf(draft.brief());
    for (const Mention& mention : mentions) {
        const Subject subject = mention.subject();
        const bool parkOnly = subject >= Subject::Island && subject <= Subject::Planting;
        if (subject == Subject::Other && !mention.modifies)
            draft.ignore(mention.span,
                         mention.thing.text.empty() ? "It is not clear what this is about." : mention.thing.text);
        else if (kind == Kind::Park ? subject == Subject::Class : parkOnly)
            draft.ignore(mention.span, fmt::format("A {} has no such target.", nameOf(kind)));
    }
}

/// Why a term that nothing took was left; empty for mere grammar.
std::string reasonToIgnore(const Term& term) {
    if (term.used || term.article)
        return {};
    if (term.is(Role::Unknown, Role::Foreign, Role::Unit))
        return unknownReason;
    if (term.is(Role::Unusable))
        return term.text;
    if (term.is(Role::Relation))
        return "Targets place things by compass direction, not beside each other.";
    if (term.is(Role::Place))
        return "It is not clear what lies there, or the place is relative to something else.";
    const bool asks = term.is(Role::Amount, Role::Quality, Role::Not, Role::Remove, Role::Change, Role::Factor);
    return asks ? "It is not clear what this is about." : "";
}

void ignoreLeftovers(const Terms& terms, Draft& draft) {
    for (std::size_t i = 0; i < terms.size(); ++i) {
        std::string reason = reasonToIgnore(terms[i]);
        if (reason.empty())
            continue;
        Span span = terms[i].span;
        for (; !terms[i].endsClause() && termAt(terms, i + 1).is(Role::Unknown, Role::Foreign); ++i) {
            span = span.with(terms[i + 1].span);
            reason = reasonToIgnore(terms[i + 1]);
        }
        draft.ignore(span, reason);
    }
}

/// Says so when the text starts a new brief, or asks for nothing but a park or a mosaic.
void recordKind(const Terms& terms, bool replacesBrief, Draft& draft) {
    const Kind kind = kindOf(draft.brief());
    const auto names = [&](const Term& term) {
        return term.is(Role::Afresh) || (term.isThing(Subject::Site) && term.kind == kind);
    };
    const auto term = std::ranges::find_if(terms, names);
    const auto unknown = std::ranges::count(terms, Role::Unknown, &Term::role);
    if (!replacesBrief && (draft.edits() || draft.setAnything() || term == terms.end() || unknown > 1))
        return;
    draft.quote(term != terms.end() ? term->span : terms.front().span.with(terms.back().span));
    draft.record({"kind", std::string(nameOf(kind)), fmt::format("A new {}", nameOf(kind))});
}

} // namespace

PromptContext contextOf(std::optional<Brief> brief, const Design* design) {
    PromptContext context{std::move(brief)};
    if (design == nullptr || !context.brief || kindOf(*context.brief) != kindOf(design->brief))
        return context;
    context.score = design->score;
    if (design->plan)
        for (const Region& region : design->plan->regions)
            context.places[region.terrain].push_back(placeOf(centroidOf(region.shape) / design->frame().extent()));
    return context;
}

void checkPromptLength(std::string_view text) {
    const auto characters =
        std::ranges::count_if(text, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80; });
    constexpr std::size_t longestCharacter = 4;
    if (characters > limits::promptCharacters || text.size() > longestCharacter * limits::promptCharacters)
        throw InputError(fmt::format("The description is longer than the limit of {},000 characters",
                                     limits::promptCharacters / 1000));
}

Interpretation interpret(std::string_view text, const PromptContext& context) {
    checkPromptLength(text);
    const Brief unchanged = context.brief.value_or(ParkBrief{});
    if (trimmed(text).empty())
        return {.brief = unchanged, .message = fmt::format("The description is empty. {}", advice)};
    Terms terms = termsOf(text);
    if (isForeign(terms))
        return {.brief = unchanged,
                .ignored = {{std::string(trimmed(text)), "It does not seem to be English."}},
                .message = fmt::format("The built-in interpreter reads English only. {}", advice)};
    for (const auto pass :
         {setAsidesApart, shareOutRatios, joinAmounts, spreadOverLists, foldModifiers, negateModifiers})
        pass(terms);

    const bool afresh = std::ranges::any_of(terms, [](const Term& term) { return term.is(Role::Afresh); });
    Mentions mentions = mentionsOf(terms);
    const Kind kind = kindDescribed(terms, mentions, context.brief ? std::optional(kindOf(unchanged)) : std::nullopt);
    const bool edits = context.brief && !afresh && kind == kindOf(unchanged);
    Draft draft(text, kind, edits ? context : PromptContext{});
    if (rereadFor(draft.brief(), terms))
        mentions = mentionsOf(terms);

    stateIdioms(terms, draft);
    stateSite(mentions, draft);
    if (kind == Kind::Park)
        stateParkFeatures(mentions, draft);
    stateClasses(mentions, draft);
    implyStyle(terms, draft);
    recordKind(terms, context.brief && !edits && (afresh || draft.setAnything()), draft);
    ignoreOthers(mentions, draft);
    ignoreLeftovers(terms, draft);

    Interpretation result = draft.finish();
    if (result.understood.empty()) {
        result.brief = unchanged;
        result.message = fmt::format("Nothing in the description sets a target. {}", advice);
    }
    return result;
}

} // namespace greensward
