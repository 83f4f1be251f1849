#pragma once

#include "core/design/score.h"
#include "core/language/interpretation.h"

namespace greensward {

/// What a description is read against.
struct PromptContext {
    /// The brief to edit. Without one the text starts a new park or mosaic.
    std::optional<Brief> brief;
    /// The current design's score, from which "more water" starts when the brief states no share.
    Score score;
    /// Where the current park's regions lie, so that "add a pond in the north" leaves the other lakes there.
    EnumArray<Terrain, std::vector<Place>> places;
};

struct Design;

/// `design` is what the brief last gave, or null.
PromptContext contextOf(std::optional<Brief> brief, const Design* design);

/// Throws `InputError` for text past `limits::promptCharacters`.
void checkPromptLength(std::string_view text);

/// Reads an English description. Text that gives nothing leaves `understood` empty and the brief alone, with a
/// `message`. Throws `InputError` only for text past `limits::promptCharacters`.
Interpretation interpret(std::string_view text, const PromptContext& context = {});

} // namespace greensward
