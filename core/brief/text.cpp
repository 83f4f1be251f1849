#include "core/brief/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>

namespace greensward {
namespace {

using namespace std::string_view_literals;

constexpr char32_t firstHighSurrogate = 0xD800;
constexpr char32_t firstLowSurrogate = 0xDC00;
constexpr char32_t lastSurrogate = 0xDFFF;
constexpr char32_t lastCharacter = 0x10FFFF;

bool isCharacter(char32_t code) {
    return code <= lastCharacter && (code < firstHighSurrogate || code > lastSurrogate);
}

bool isUtf8(std::string_view bytes) {
    for (std::size_t position = 0; position < bytes.size();)
        if (!nextCharacter(bytes, position))
            return false;
    return true;
}

std::string fromWindows1252(std::string_view bytes) {
    // Only 0x80 to 0x9F differ from Unicode's first 256 characters.
    constexpr std::u32string_view differing = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    std::string text;
    for (const char each : bytes) {
        const char32_t byte = static_cast<unsigned char>(each);
        appendUtf8(text, byte >= 0x80 && byte < 0xA0 ? differing[byte - 0x80] : byte);
    }
    return text;
}

std::string fromWideUnits(std::string_view bytes, std::size_t width, bool bigEndian) {
    const auto unitAt = [&](std::size_t position) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width && position + width <= bytes.size(); ++i)
            unit = unit << 8U | static_cast<unsigned char>(bytes[position + (bigEndian ? i : width - 1 - i)]);
        return unit;
    };
    std::string text;
    for (std::size_t position = 0; position + width <= bytes.size(); position += width) {
        char32_t code = unitAt(position);
        const char32_t next = unitAt(position + width);
        if (code >= firstHighSurrogate && code < firstLowSurrogate && next >= firstLowSurrogate &&
            next <= lastSurrogate) {
            code = 0x10000 + ((code - firstHighSurrogate) << 10U) + (next - firstLowSurrogate);
            position += width;
        }
        appendUtf8(text, code);
    }
    return text;
}

} // namespace

void appendUtf8(std::string& text, char32_t character) {
    const char32_t code = isCharacter(character) ? character : replacementCharacter;
    constexpr std::array<char32_t, 4> leads{0, 0xC0, 0xE0, 0xF0};
    unsigned following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>(leads[following] | code >> (6 * following));
    while (following-- > 0)
        text += static_cast<char>(0x80U | (code >> (6 * following) & 0x3FU));
}

std::optional<char32_t> nextCharacter(std::string_view text, std::size_t& position) {
    const char32_t lead = static_cast<unsigned char>(text[position++]);
    if (lead < 0x80)
        return lead;
    const std::size_t following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC0 || lead > 0xF4 || position + following > text.size())
        return std::nullopt;
    char32_t code = lead & (0x3FU >> following);
    for (std::size_t i = 0; i < following; ++i) {
        const char32_t byte = static_cast<unsigned char>(text[position + i]);
        if ((byte & 0xC0U) != 0x80)
            return std::nullopt;
        code = code << 6U | (byte & 0x3FU);
    }
    constexpr std::array<char32_t, 4> smallest{0, 0x80, 0x800, 0x10000};
    if (code < smallest[following] || !isCharacter(code))
        return std::nullopt;
    position += following;
    return code;
}

std::string decodedText(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        return fromWideUnits(bytes.substr(4), 4, bytes[0] == 0);
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return fromWideUnits(bytes.substr(2), 2, bytes[0] == '\xFE');
    // JSON starts with an ASCII character, so one zero in the first two bytes gives UTF-16 away.
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        return fromWideUnits(bytes, 2, bytes[0] == 0);
    if (bytes.starts_with("\xEF\xBB\xBF"))
        bytes.remove_prefix(3);
    return isUtf8(bytes) ? std::string(bytes) : fromWindows1252(bytes);
}

std::optional<int> lineOfDoubtfulText(std::string_view bytes) {
    // Western words have few accents in a row, while other scripts have nothing else.
    constexpr int longestRun = 3;
    if (bytes.find('\0') != std::string_view::npos || isUtf8(bytes))
        return std::nullopt;
    std::optional<int> firstStray;
    bool doubtful = false;
    int line = 1;
    int run = 0;
    for (std::size_t position = 0; position < bytes.size();) {
        const auto code = nextCharacter(bytes, position);
        line += code == U'\n' ? 1 : 0;
        run = code ? 0 : run + 1;
        if (!code && !firstStray)
            firstStray = line;
        doubtful = doubtful || run > longestRun || code.value_or(0) >= 0x80;
    }
    return doubtful ? firstStray : std::nullopt;
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    return lower;
}

std::string capitalised(std::string text) {
    if (!text.empty() && text[0] >= 'a' && text[0] <= 'z')
        text[0] = static_cast<char>(text[0] - 'a' + 'A');
    return text;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const std::size_t first = text.find_first_not_of(blanks);
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::vector<std::string_view> splitAt(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string excerpt(std::string_view text) {
    constexpr int longest = 60;
    std::string shown = "\"";
    std::size_t position = 0;
    for (int count = 0; position < text.size() && count < longest; ++count) {
        const char32_t code = nextCharacter(text, position).value_or(replacementCharacter);
        const bool control = code < U' ' || (code >= 0x7F && code < 0xA0);
        appendUtf8(shown, control ? U' ' : code);
    }
    return shown + (position < text.size() ? "…\"" : "\"");
}

std::optional<double> parsedNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{} || end != text.data() + text.size() || !std::isfinite(number))
        return std::nullopt;
    return number;
}

int editDistance(std::string_view from, std::string_view to, int limit) {
    if (std::max(from.size(), to.size()) - std::min(from.size(), to.size()) > static_cast<std::size_t>(limit))
        return limit + 1;
    // What they start and end with alike needs no edits.
    for (; !from.empty() && !to.empty() && from.front() == to.front(); to.remove_prefix(1))
        from.remove_prefix(1);
    for (; !from.empty() && !to.empty() && from.back() == to.back(); to.remove_suffix(1))
        from.remove_suffix(1);
    if (limit == 1 && std::max(from.size(), to.size()) > 2)
        return limit + 1;
    const std::size_t width = to.size() + 1;
    std::vector<int> rows(3 * width);
    int* older = rows.data();
    int* last = older + width;
    int* row = last + width;
    std::iota(last, last + width, 0);
    for (std::size_t i = 1; i <= from.size(); ++i) {
        row[0] = static_cast<int>(i);
        for (std::size_t j = 1; j < width; ++j) {
            row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                row[j] = std::min(row[j], older[j - 2] + 1);
        }
        if (*std::min_element(row, row + width) > limit)
            return limit + 1;
        std::swap(older, last);
        std::swap(last, row);
    }
    return std::min(last[to.size()], limit + 1);
}

} // namespace greensward
