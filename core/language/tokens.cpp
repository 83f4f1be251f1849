#include "core/language/tokens.h"

#include "core/brief/text.h"

#include <array>

namespace greensward::language {
namespace {

bool isDigit(char32_t code) {
    return code >= U'0' && code <= U'9';
}

/// The ASCII that stands for a typographic mark or an accented letter.
char32_t plainForm(char32_t code) {
    constexpr std::u32string_view fancy = U"àáâãäåçèéêëìíîïñòóôõöøùúûüÀÁÂÄÇÈÉÊÖÜ‘’‐‑–—−％…\u00A0\u202F\t\r";
    constexpr std::string_view plain = "aaaaaaceeeeiiiinoooooouuuuaaaaceeeou''-----%.    ";
    static_assert(fancy.size() == plain.size());
    if (code >= U'A' && code <= U'Z')
        return code - U'A' + U'a';
    const std::size_t index = fancy.find(code);
    return index == std::u32string_view::npos ? code : static_cast<char32_t>(plain[index]);
}

bool isLetter(char32_t code) {
    constexpr char32_t firstMark = 0x2000;
    constexpr char32_t lastMark = 0x303F;
    constexpr char32_t firstEmoji = 0x1F000;
    return (code >= U'a' && code <= U'z') ||
           (code >= U'À' && code != U'×' && (code < firstMark || code > lastMark) && code < firstEmoji);
}

class Scanner {
public:
    explicit Scanner(std::string_view text) {
        for (std::size_t position = 0; position < text.size();) {
            offsets_.push_back(position);
            const char32_t code = nextCharacter(text, position).value_or(replacementCharacter);
            capitals_.push_back(code >= U'A' && code <= U'Z');
            codes_ += plainForm(code);
        }
        offsets_.push_back(text.size());
        isList_ = codes_.find(U'\n') < codes_.find_last_not_of(U"\n ");
    }

    std::vector<Token> scan() {
        while (at_ < codes_.size()) {
            const std::size_t start = at_;
            if (isList_ && (at_ == 0 || codes_[at_ - 1] == U'\n') && skipBullet())
                continue;
            if (isDigit(peek()) || startsSignedNumber())
                add(number(), start, true);
            else if (isLetter(peek()))
                add(word(), start, false);
            else
                add(mark(), start, false);
        }
        return std::move(tokens_);
    }

private:
    char32_t peek(std::size_t ahead = 0) const { return at_ + ahead < codes_.size() ? codes_[at_ + ahead] : U'\0'; }

    std::size_t digitsAhead(std::size_t from) const {
        std::size_t count = 0;
        while (isDigit(peek(from + count)))
            ++count;
        return count;
    }

    void add(std::string text, std::size_t start, bool isNumber) {
        const auto value = isNumber ? parsedNumber(text) : std::nullopt;
        if (text.empty())
            return;
        tokens_.push_back({.text = std::move(text),
                           .span = {offsets_[start], offsets_[at_]},
                           .number = value,
                           .capitalised = at_ > start + 1 && capitals_[start] && !capitals_[start + 1],
                           .hyphenated = start > 1 && codes_[start - 1] == U'-' && codes_[start - 2] != U' '});
        // Some languages write "%30".
        const std::size_t count = tokens_.size();
        if (isNumber && count > 1 && codes_[start - 1] == U'%' && (count == 2 || !tokens_[count - 3].number))
            std::swap(tokens_[count - 2], tokens_[count - 1]);
    }

    bool skipBullet() {
        const std::size_t digits = digitsAhead(0);
        const bool numbered = digits > 0 && (peek(digits) == U'.' || peek(digits) == U')') && peek(digits + 1) == U' ';
        const std::size_t length = numbered ? digits + 1 : peek() == U'-' ? 1 : 0;
        at_ += length;
        return length > 0;
    }

    bool startsSignedNumber() const {
        const bool afterBlank = at_ == 0 || codes_[at_ - 1] == U' ';
        const bool afterNumber = !tokens_.empty() && (tokens_.back().number || tokens_.back().text == "%");
        return afterBlank && isDigit(peek(1)) && (peek() == U'.' || (peek() == U'-' && !afterNumber));
    }

    std::string number() {
        std::string text(1, static_cast<char>(codes_[at_++]));
        while (true) {
            const std::size_t following = digitsAhead(1);
            const bool hasPoint = text.find('.') != std::string::npos;
            if (isDigit(peek()))
                text += static_cast<char>(peek());
            else if (hasPoint || following == 0 || (peek() != U'.' && peek() != U','))
                return text;
            else if (peek() == U'.' || following != 3 || text == "0")
                text += '.';
            ++at_;
        }
    }

    std::string word() {
        std::string text;
        for (; isLetter(peek()) || (peek() == U'\'' && isLetter(peek(1))); ++at_) {
            if (peek() == U'\'' && peek(1) == U's' && !isLetter(peek(2)))
                ++at_;
            else if (peek() != U'\'')
                appendUtf8(text, peek());
        }
        const bool isLength = text == "m" || text == "km" || text == "ft";
        if (isLength && (peek() == U'²' || (peek() == U'2' && !isDigit(peek(1))))) {
            text += '2';
            ++at_;
        } else if (peek() == U'.' && isAbbreviation(text)) {
            ++at_;
        }
        return text;
    }

    /// Whether the dot after this word ends no sentence.
    bool isAbbreviation(std::string_view word) const {
        constexpr std::array<std::string_view, 10> always{"approx", "sq", "ca", "incl", "mr",
                                                          "mrs",    "ms", "dr", "st",   "nos"};
        return std::ranges::count(always, word) > 0 ||
               ((word == "max" || word == "min") && (isDigit(peek(2)) || (isLetter(peek(2)) && !capitals_[at_ + 2])));
    }

    /// Whether the line break just read falls inside a sentence, as in text pasted from a letter.
    bool wrapsLine() const {
        constexpr std::size_t fullLine = 55;
        return at_ > fullLine && codes_.rfind(U'\n', at_ - 2) + 1 + fullLine < at_ && isLetter(peek()) &&
               !capitals_[at_];
    }

    std::string mark() {
        constexpr std::u32string_view kept = U".,;:!?%&+/<>=~()±×≥≤½⅓⅔¼¾-";
        const bool inWord = at_ > 0 && peek() == U'-' && codes_[at_ - 1] != U' ' && isLetter(peek(1));
        const bool afterDigit = at_ > 0 && isDigit(codes_[at_ - 1]);
        const char32_t code = codes_[at_++];
        std::string text;
        if (code == U'\n' && wrapsLine())
            return text;
        if (code == U'\n' || code == U'|' || code == U'•')
            text = ".";
        else if (code == U'\'' && afterDigit && !isLetter(peek()) && codes_.find(U" '") > at_ && codes_[0] != U'\'')
            text = "ft";
        else if (!inWord && kept.find(code) != std::u32string_view::npos)
            appendUtf8(text, code);
        return text;
    }

    std::u32string codes_;
    std::vector<bool> capitals_;
    /// Where each character starts in the text, and where the last ends.
    std::vector<std::size_t> offsets_;
    std::vector<Token> tokens_;
    std::size_t at_ = 0;
    bool isList_ = false;
};

} // namespace

std::vector<Token> tokensOf(std::string_view text) {
    return Scanner(text).scan();
}

} // namespace greensward::language
