#pragma once

#include "core/language/terms.h"

namespace greensward::language {

/// Corrects the words that the vocabulary does not know: "lakse", "twolakes".
void correctSpelling(std::vector<Token>& tokens);

/// Corrects the known words that make no sense where they stand: "tree lakes", "two pounds".
void correctMistakenWords(Terms& terms);

} // namespace greensward::language
