#pragma once

#include "core/language/terms.h"

namespace greensward::language {

/// What is to be done with a thing.
enum class Mood : std::uint8_t { State, Forbid, Remove, Keep, Add, Change };

/// A thing that the description names, with all that is said of it.
struct Mention {
    Term thing;
    /// The index of `thing` among the terms.
    std::size_t index = 0;
    Span span;
    Terms amounts;
    Terms qualities;
    Terms places;
    Mood mood = Mood::State;
    /// The word behind `Mood::Change`: its `value` is a direction, or for `Role::Factor` a factor.
    Term change;
    /// It is forbidden only beside or on something else.
    bool restricted = false;
    /// It describes the thing after it, as "oak" does in "oak woodland".
    bool modifies = false;
    /// The thing that it describes is the site: "a hilly park".
    bool describesSite = false;
    /// It refers to something, and does not ask for it: "the lake", "beside a lake".
    bool refers = false;
    /// It spells out what went before, after a colon or "including".
    bool details = false;
    /// It follows "but" or "except".
    bool excepts = false;
    /// It follows "actually", and so takes back what went before.
    bool corrects = false;
    /// It takes the place of the mention before it.
    bool replaces = false;
    /// It follows "instead of": the mention before it takes its place.
    bool rejected = false;
    bool only = false;
    /// It is the subject of a verb.
    bool leadsVerb = false;
    /// Its numbers and shapes are those of its patches.
    bool inPatches = false;
    std::vector<std::string> corrections;

    Subject subject() const { return thing.subject; }
    bool isGone() const { return mood == Mood::Forbid || mood == Mood::Remove; }
    bool isBare() const { return amounts.empty() && qualities.empty() && places.empty(); }
    /// A number with it counts regions.
    bool isCountable() const { return !thing.mass || inPatches; }
    bool hasAmount(auto test) const { return std::ranges::any_of(amounts, test); }
    void take(Term& term);
};

using Mentions = std::vector<Mention>;

/// A mention for each thing, with the amounts, qualities and places bound to it. Terms that it binds become `used`.
Mentions bindMentions(Terms& terms);

/// Lets "not" turn round the amount, quality or place that it is about: "not more than three" is "at most three".
void negateModifiers(Terms& terms);

/// Gives each mention the mood of the negation or verb whose scope it lies in.
void applyScopes(Terms& terms, Mentions& mentions);

/// Merges "patches" into the thing that they are patches of, and gives "ones" the thing that it stands for.
void resolveReferences(const Terms& terms, Mentions& mentions);

} // namespace greensward::language
