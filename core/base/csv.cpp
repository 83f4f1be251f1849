#include "core/base/csv.h"

#include <charconv>

namespace greensward {
namespace {

bool isNumber(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc{} && end == text.data() + text.size();
}

bool looksLikeFormula(std::string_view text) {
    const std::size_t first = text.find_first_not_of(' ');
    return first != std::string_view::npos && std::string_view("=+-@\t\r\n").find(text[first]) != text.npos &&
           !isNumber(text);
}

} // namespace

std::string csvText(std::string_view text) {
    // A leading apostrophe is how spreadsheets mark text.
    std::string field = looksLikeFormula(text) ? "'" : "";
    for (const char c : text)
        field.append(c == '"' ? 2 : 1, c);
    // Where a comma is the decimal mark, spreadsheets split at semicolons.
    return text.find_first_of(",;\"\t\r\n") == std::string_view::npos ? field : '"' + field + '"';
}

} // namespace greensward
