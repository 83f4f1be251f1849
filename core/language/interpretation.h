#pragma once

#include "core/brief/parameters.h"

namespace greensward {

/// One key that a phrase set, or cleared with `std::monostate`.
struct Change {
    std::string key;
    Value value;
    std::string text; ///< Such as "Water count: 2".

    bool operator==(const Change&) const = default;
};

struct UnderstoodPhrase {
    std::string phrase;
    std::vector<Change> changes;
    /// Says what was assumed, such as a corrected spelling or an implication. Often empty.
    std::string note;
};

struct IgnoredPhrase {
    std::string phrase;
    std::string reason;
};

struct Conflict {
    std::string message;
    std::vector<std::string> keys;
};

/// What a description came to.
struct Interpretation {
    /// The brief that it started from, with what the text stated or implied.
    Brief brief;
    std::vector<UnderstoodPhrase> understood;
    std::vector<IgnoredPhrase> ignored;
    std::vector<Conflict> conflicts;
    /// For the user: why nothing was understood, or why the language model was not used. Often empty.
    std::string message;
};

/// A brief that states nothing.
Brief blankBrief(Kind kind);

/// The key as the brief now has it.
Change changeOf(const Brief& brief, const std::string& key);

/// Adds what `checkBrief` would refuse the brief for to the conflicts.
void addClashes(Interpretation& interpretation);

/// What `greensward interpret` prints: `brief`, `understood`, `ignored`, `conflicts`, and `message` if there is one.
std::string interpretationToJson(const Interpretation& interpretation);

} // namespace greensward
