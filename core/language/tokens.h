#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace greensward::language {

/// Bytes of the description.
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;

    Span with(Span other) const { return {std::min(begin, other.begin), std::max(end, other.end)}; }
};

/// A word in lower case and without accents, a number, or one mark.
struct Token {
    std::string text;
    Span span;
    std::optional<double> number;
    /// It is written as a name is: "Hill", but not "hill" or "HILL".
    bool capitalised = false;
    /// A hyphen ties it to the word before.
    bool hyphenated = false;
    /// Says what a slip was read as.
    std::string correction;
};

/// Hyphens inside words, quotes and the marks of a bulleted list are dropped. A line break reads as a full stop,
/// unless it only wraps a long line.
std::vector<Token> tokensOf(std::string_view text);

} // namespace greensward::language
