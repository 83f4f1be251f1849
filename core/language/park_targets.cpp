#include "core/language/feature.h"

namespace greensward::language {
namespace {

using enum Subject;

void stateLevelTerm(const Term& term, const Mention& mention, const std::string& key, Draft& draft) {
    if (!term.is(Role::Amount) || term.isExact()) {
        if (!term.article && !stateSetting(term, mention, draft))
            ignoreTerm(term, mention, draft);
        return;
    }
    const bool isDefinite = term.extent != Extent::Some && term.extent != Extent::Several && term.extent < Extent::Rest;
    if (isDefinite && !draft.said(key))
        stateQuality(key,
                     {{.value = term.extent >= Extent::Lots     ? 1.0
                                : term.extent == Extent::Hardly ? -2.0
                                                                : -1.0}},
                     draft);
}

/// Paths and planting have a level rather than a count or a share.
void stateLevel(const Mention& mention, const std::string& key, Draft& draft) {
    quoteMention(mention, draft);
    if (mention.restricted) {
        draft.ignore(restrictedReason);
        return;
    }
    if (mention.isGone() && mention.amounts.empty()) {
        draft.note(mention.subject() == Path ? "The main paths always remain." : "This is the sparsest planting.");
        draft.state(key, Vocabulary::english().scaleOf(key).at(-2));
        return;
    }
    for (const Terms* terms : {&mention.amounts, &mention.qualities, &mention.places})
        for (const Term& term : *terms)
            stateLevelTerm(term, mention, key, draft);
    if (!draft.answered() &&
        (mention.mood == Mood::Change || mention.mood == Mood::Remove || (mention.mood == Mood::Add && draft.edits())))
        draft.shift(key, shiftOf(mention));
    if (!draft.answered() && !mention.modifies && !mention.refers && !mention.thing.adjective)
        draft.ignore("Every park has this. Say how dense it should be.");
}

void implyLakeForIslands(const Mentions& mentions, Draft& draft) {
    const std::string lakes = "terrain.water.count";
    const auto island = std::ranges::find(mentions, Island, &Mention::subject);
    const auto least = [&](const std::string& key) { return draft.target(key).value_or(Target{}).min; };
    if (island == mentions.end() || least("terrain.water.islands") < 1 || draft.said(lakes) || least(lakes) >= 1)
        return;
    quoteMention(*island, draft);
    draft.note("An island needs a lake.");
    draft.revise(lakes, Target::atLeast(1));
}

} // namespace

void stateParkFeatures(const Mentions& mentions, Draft& draft) {
    for (const Subject subject : allOf<Subject>())
        if (subject >= Water && subject <= Spot)
            Feature(subject, mentions, draft).state();
    for (const Mention& mention : mentions)
        if (mention.subject() == Path || mention.subject() == Planting)
            stateLevel(mention, mention.subject() == Path ? "paths.complexity" : "planting.density", draft);
    implyLakeForIslands(mentions, draft);
}

} // namespace greensward::language
