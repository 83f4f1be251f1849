#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/brief/json_tree.h"
#include "core/brief/text.h"

#include <algorithm>
#include <charconv>
#include <fmt/core.h>

namespace greensward {
namespace {

/// Several times what the largest brief needs, but few enough to read at once. Only patch areas come in millions.
constexpr int mostEntries = 250'000;

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool endsWord(char letter) {
    constexpr std::string_view enders = ", \t\r\n:[]{}\"/#`\xC2";
    return !isDigit(letter) && (letter == ',' || enders.find(letter) != std::string_view::npos);
}

/// A whole number with more digits than a double keeps.
bool losesDigits(std::string_view word, double number) {
    constexpr std::size_t safeDigits = 15;
    return word.size() > safeDigits && word.find_first_not_of("0123456789") == std::string_view::npos &&
           fmt::format("{:.0f}", number) != word;
}

class Parser {
public:
    explicit Parser(std::string_view text) : rest_(text) {}

    Json document() {
        skipBlanks();
        if (rest_.empty())
            fail("there is nothing to read");
        Json json = value(0);
        skipBlanks();
        if (!rest_.empty())
            fail(fmt::format("{} follows the end of the JSON", upcoming()));
        return json;
    }

private:
    [[noreturn]] void fail(std::string_view cause) const { throw InputError(fmt::format("line {}: {}", line_, cause)); }

    std::string upcoming() const {
        return rest_.empty() ? "the end of the text" : excerpt(trimmed(rest_.substr(0, rest_.find_first_of("\r\n"))));
    }

    bool take(std::string_view mark) {
        const bool found = rest_.starts_with(mark);
        if (found)
            rest_.remove_prefix(mark.size());
        return found;
    }

    void step() {
        if (rest_[0] == '\n' || (rest_[0] == '\r' && !rest_.starts_with("\r\n")))
            ++line_;
        rest_.remove_prefix(1);
    }

    void skipBlockComment() {
        if (rest_.find("*/") == std::string_view::npos)
            fail("the comment that starts here is never closed");
        while (!take("*/"))
            step();
    }

    void skipBlanks() {
        while (!rest_.empty()) {
            const char next = rest_[0];
            if (next == ',' || next == '"' || isDigit(next))
                return;
            if (next == ' ' || next == '\t' || next == '\r' || next == '\n')
                step();
            else if (take("//") || take("#") || take("```"))
                rest_.remove_prefix(std::min(rest_.size(), rest_.find_first_of("\r\n")));
            else if (take("/*"))
                skipBlockComment();
            else if (!take("\u00A0") && !take("\uFEFF") && !take("\u200B"))
                return;
        }
    }

    char32_t hexUnit() {
        constexpr std::size_t digits = 4;
        unsigned unit = 0;
        if (rest_.size() < digits ||
            std::from_chars(rest_.data(), rest_.data() + digits, unit, 16).ptr != rest_.data() + digits)
            fail(R"(\u needs four hexadecimal digits; in a file name write / or \\ between folders)");
        rest_.remove_prefix(digits);
        return unit;
    }

    void appendEscape(std::string& text) {
        constexpr std::string_view written = "\"'\\/bfnrt";
        constexpr std::string_view meant = "\"'\\/\b\f\n\r\t";
        if (take("u")) {
            char32_t code = hexUnit();
            if (code >> 10U == 0xD800 >> 10U && take("\\u")) {
                const char32_t low = hexUnit();
                code = low >> 10U == 0xDC00 >> 10U ? 0x10000 + ((code & 0x3FFU) << 10U) + (low & 0x3FFU)
                                                   : replacementCharacter;
            }
            appendUtf8(text, code);
            return;
        }
        const std::size_t index = rest_.empty() ? std::string_view::npos : written.find(rest_[0]);
        if (index == std::string_view::npos)
            fail(R"(a backslash must be written \\; in a file name / does as well)");
        text += meant[index];
        rest_.remove_prefix(1);
    }

    std::string textUntil(std::string_view quote, std::string_view otherQuote) {
        std::string text;
        while (!take(quote) && !take(otherQuote)) {
            if (rest_.empty() || rest_[0] == '\n' || rest_[0] == '\r')
                fail("a closing quote is missing");
            if (take("\\")) {
                appendEscape(text);
            } else {
                text += rest_[0];
                rest_.remove_prefix(1);
            }
        }
        return text;
    }

    std::optional<std::string> quoted() {
        if (take("\""))
            return textUntil("\"", "\"");
        if (take("'"))
            return textUntil("'", "'");
        if (take("“") || take("”") || take("„"))
            return textUntil("”", "“");
        if (take("‘"))
            return textUntil("’", "’");
        return std::nullopt;
    }

    std::string_view bareWord(std::string_view expected) {
        const std::string_view word(rest_.begin(), std::ranges::find_if(rest_, endsWord));
        if (word.empty())
            fail(fmt::format("expected {}, found {}", expected, upcoming()));
        rest_.remove_prefix(word.size());
        return word;
    }

    Json value(int depth) {
        const int line = line_;
        if (depth >= limits::briefDepth && (rest_.starts_with('[') || rest_.starts_with('{')))
            fail(fmt::format("nested deeper than the limit of {} levels", limits::briefDepth));
        if (take("["))
            return {list(depth + 1), line};
        if (take("{"))
            return {object(depth + 1), line};
        if (auto text = quoted())
            return {std::move(*text), line};
        const std::string_view word = bareWord("a value");
        if (const auto number = parsedNumber(word); number && !losesDigits(word, *number))
            return {*number, line};
        const std::string lower = lowerCase(word);
        if (lower == "true" || lower == "false")
            return {lower == "true", line};
        if (lower == "null")
            return {std::monostate{}, line};
        return {std::string(word), line};
    }

    /// Passes the comma before the next item; false at the closing bracket.
    bool hasItem(bool first, std::string_view closing, int opened) {
        skipBlanks();
        const bool separated = first || take(",");
        skipBlanks();
        if (take(closing))
            return false;
        if (rest_.empty())
            fail(fmt::format("the text ends before the {} for the bracket on line {}", closing, opened));
        if (!separated)
            fail(fmt::format("expected a comma or {} before {}", closing, upcoming()));
        return true;
    }

    void countEntry() {
        if (++entries_ > mostEntries)
            fail(fmt::format("past the limit of {} keys, lists and words; a brief has at most {} classes, and needs "
                             "one pin for each cell",
                             mostEntries, limits::mosaicClasses));
    }

    Json::List list(int depth) {
        Json::List items;
        for (const int opened = line_; hasItem(items.empty(), "]", opened);)
            if (items.emplace_back(value(depth)).as<double>() == nullptr)
                countEntry();
        return items;
    }

    Json::Object object(int depth) {
        Json::Object members;
        for (const int opened = line_; hasItem(members.empty(), "}", opened);) {
            const int line = line_;
            countEntry();
            auto key = quoted();
            if (!key)
                key = bareWord("a key");
            skipBlanks();
            if (!take(":"))
                failWithoutColon(*key, members);
            skipBlanks();
            members.push_back({std::move(*key), value(depth)});
            members.back().value.line = line;
        }
        return members;
    }

    [[noreturn]] void failWithoutColon(std::string_view key, const Json::Object& before) const {
        if (!key.empty() && isDigit(key[0]) && !before.empty() && before.back().value.as<double>() != nullptr)
            fail(fmt::format("the number for {} has a comma in it; write decimals with a point and a range as "
                             "[min, max]",
                             excerpt(before.back().key)));
        fail(fmt::format("expected a colon after {}", excerpt(key)));
    }

    std::string_view rest_;
    int line_ = 1;
    int entries_ = 0;
};

} // namespace

Json parseJson(std::string_view text) {
    return Parser(text).document();
}

} // namespace greensward
