#include "core/language/tokens.h"

#include "core/brief/text.h"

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
            codes_ += plainForm(nextCharacter(text, position).value_or(replacementCharacter));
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
        if (!text.empty())
            tokens_.push_back({std::move(text), {offsets_[start], offsets_[at_]}, value});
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
        } else if (peek() == U'.' && (text == "approx" || text == "sq" || text == "ca" ||
                                      ((text == "max" || text == "min") && isDigit(peek(2))))) {
            ++at_;
        }
        return text;
    }

    std::string mark() {
        constexpr std::u32string_view kept = U".,;:!?%&+/<>=~()×≥≤½⅓⅔¼¾-";
        const bool inWord = at_ > 0 && peek() == U'-' && codes_[at_ - 1] != U' ' && isLetter(peek(1));
        const char32_t code = codes_[at_++];
        std::string text;
        if (code == U'\n')
            text = ".";
        else if (!inWord && kept.find(code) != std::u32string_view::npos)
            appendUtf8(text, code);
        return text;
    }

    std::u32string codes_;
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
