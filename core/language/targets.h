#pragma once

#include "core/language/draft.h"
#include "core/language/mentions.h"

// From what is said of each thing to the keys of the brief.

namespace greensward::language {

inline constexpr const char* restrictedReason = "A target holds for the whole site, not just beside or on something.";

/// The grid's size. It comes first, since an area in hectares is a share of it.
void stateSite(const Mentions& mentions, Draft& draft);

/// A park's covers, islands, entrances, spots and paths.
void stateParkFeatures(const Mentions& mentions, Draft& draft);

/// A park's species or a mosaic's classes.
void stateClasses(const Mentions& mentions, Draft& draft);

/// Starts the mention's phrase, with its corrections as notes.
void quoteMention(const Mention& mention, Draft& draft);

/// States or shifts the key as an exact amount and the mention's mood ask; `range` is the amount in the key's unit.
void stateAmount(const std::string& key, Target range, const Term& amount, const Mention& mention, Draft& draft);

/// States or shifts the key as an adjective asks; `sense` is -1 where more of the quality is less of the key.
void stateQuality(const std::string& key, const Term& quality, Draft& draft, double sense = 1);

/// What "more", "less" or "double" asks for.
Shift shiftOf(const Mention& mention);

/// What "wider" or "twice as tall" asks for; `sense` as for `stateQuality`.
Shift shiftOf(const Term& comparison, double sense = 1);

/// States an amount or quality that belongs to the whole design, such as path width or planting density. False when
/// the term is not of that sort.
bool stateSetting(const Term& term, const Mention& mention, Draft& draft);

/// A count as whole numbers: "more than three" is four or more.
Target countOf(const Term& amount);

/// An amount as a percentage of the site. Empty when it is no share or area.
std::optional<Target> shareOf(const Term& amount, const Brief& brief);

/// What "a little" or "mostly" means for the share that `key` names.
Target vagueShare(const Term& amount, const std::string& key);

/// What "a few" or "many" means for the count that `key` names.
Target vagueCount(const Term& amount, const std::string& key);

/// The sum of two targets that are not below 0.
Target added(const Target& first, const Target& second);

void ignoreTerm(const Term& term, const Mention& mention, Draft& draft);

} // namespace greensward::language
