#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Text as users type and save it. Nothing here depends on the locale.

namespace greensward {

inline constexpr char32_t replacementCharacter = 0xFFFD;

void appendUtf8(std::string& text, char32_t character);

/// The character at `position`, which moves past it. Empty for a byte that is not UTF-8, which is skipped.
std::optional<char32_t> nextCharacter(std::string_view text, std::size_t& position);

/// A file's text without its byte-order mark, from UTF-8, UTF-16, UTF-32 or else Windows-1252.
std::string decodedText(std::string_view bytes);

/// The first line that shows a file to be neither Unicode nor Windows-1252: UTF-8 with a stray byte, or another code
/// page. Such a file has no one reading.
std::optional<int> lineOfDoubtfulText(std::string_view bytes);

/// Only ASCII letters change.
std::string lowerCase(std::string_view text);
std::string capitalised(std::string text);
std::string_view trimmed(std::string_view text);
std::vector<std::string_view> splitAt(std::string_view text, char separator);

/// In quotes, on one line and cut short if long: for showing the user's own text in a message.
std::string excerpt(std::string_view text);

/// The finite number that the whole text spells.
std::optional<double> parsedNumber(std::string_view text);

/// Insertions, deletions, substitutions and swaps of neighbours; `limit` + 1 when more than `limit` are needed.
int editDistance(std::string_view from, std::string_view to, int limit);

} // namespace greensward
