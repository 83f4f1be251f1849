#pragma once

#include "core/language/mentions.h"

namespace greensward::language {

/// Whether the text describes a park or a mosaic. It stays the `current` kind unless the text clearly says otherwise.
Kind kindDescribed(const Terms& terms, const Mentions& mentions, std::optional<Kind> current);

/// Rereads the words that mean something else in this kind of brief. In a mosaic any word with a share or patches
/// names a class, as does a word of a class in `brief`; "a forest of oak and pine" is the site. In a park "a woodland
/// with two ponds" is the site and its style.
/// False when nothing can have changed.
bool rereadFor(const Brief& brief, Terms& terms);

} // namespace greensward::language
