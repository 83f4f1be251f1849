#include "core/series/plan.h"

#include "core/brief/brief_check.h"
#include "core/brief/brief_json.h"
#include "core/brief/parameters.h"
#include "core/brief/text.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <set>

namespace greensward {
namespace {

constexpr std::size_t mostLandscapes = 1'000'000;
constexpr std::size_t fewestDigits = 4;
/// Of a step: what repeated addition may lose.
constexpr double stepError = 1e-9;

[[noreturn]] void refuse(std::string_view text, std::string_view cause) {
    throw InputError(fmt::format("Cannot vary {}: {}.", excerpt(text), cause));
}

std::vector<std::string> steppedValues(std::string_view text, std::string_view range) {
    const std::vector<std::string_view> parts = splitAt(range, ':');
    std::vector<double> numbers;
    for (const std::string_view part : parts)
        if (const std::optional<double> number = parsedNumber(trimmed(part)))
            numbers.push_back(*number);
    if (parts.size() != 3 || numbers.size() != 3)
        refuse(text, "a range is three numbers, FROM:TO:STEP");
    const double from = numbers[0];
    const double to = numbers[1];
    if (numbers[2] == 0 || (numbers[2] < 0 && to > from))
        refuse(text, "the step must lead from FROM to TO");
    const double step = std::copysign(numbers[2], to - from);
    const double steps = std::floor((to - from) / step + stepError);
    if (!(steps < mostLandscapes))
        refuse(text, fmt::format("a series has at most {} landscapes", mostLandscapes));

    std::vector<std::string> values;
    for (int i = 0; i <= steps; ++i) {
        const double exact = from + i * step;
        const double value = i > 0 && std::abs(exact) < stepError * std::abs(step) ? 0 : exact;
        values.push_back(value == std::round(value) ? fmt::format("{:.0f}", value) : fmt::format("{:.12g}", value));
    }
    return values;
}

/// Splits at the commas outside brackets and quotes.
std::vector<std::string> listedValues(std::string_view list) {
    std::vector<std::string> values(1);
    int depth = 0;
    bool quoted = false;
    for (const char letter : list) {
        quoted = quoted != (letter == '"');
        if (!quoted)
            depth += letter == '[' || letter == '{' ? 1 : letter == ']' || letter == '}' ? -1 : 0;
        if (letter == ',' && depth == 0 && !quoted)
            values.emplace_back();
        else
            values.back() += letter;
    }
    for (std::string& value : values)
        value = std::string(trimmed(value));
    return values;
}

/// The last variation changes fastest, and the seed faster still.
std::vector<std::string> valuesAt(const Series& series, std::size_t index) {
    std::vector<std::string> values(series.variations.size());
    index /= series.repeats;
    for (std::size_t i = values.size(); i-- > 0;) {
        const std::vector<std::string>& choices = series.variations[i].values;
        values[i] = choices[index % choices.size()];
        index /= choices.size();
    }
    return values;
}

Brief briefWith(const Series& series, const std::vector<std::string>& values) {
    Brief brief = series.brief;
    for (std::size_t i = 0; i < values.size(); ++i)
        applyAssignment(brief, series.variations[i].key + "=" + values[i]);
    return brief;
}

} // namespace

Variation parseVariation(std::string_view text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos || trimmed(text.substr(0, equals)).empty())
        refuse(text, "write KEY=FROM:TO:STEP or KEY=A,B,C");
    const std::string_view values = trimmed(text.substr(equals + 1));
    const bool isRange = values.find(':') != values.npos && parsedNumber(trimmed(values.substr(0, values.find(':'))));
    Variation variation{std::string(trimmed(text.substr(0, equals))),
                        isRange ? steppedValues(text, values) : listedValues(values)};
    if (std::ranges::any_of(variation.values, &std::string::empty))
        refuse(text, "a value is missing");
    return variation;
}

Shard parseShard(std::string_view text) {
    const std::vector<std::string_view> parts = splitAt(text, '/');
    const auto whole = [&](std::size_t place) {
        const double number = parts.size() == 2 ? parsedNumber(trimmed(parts[place])).value_or(0) : 0;
        return number == std::round(number) && number >= 1 && number <= mostLandscapes ? static_cast<int>(number) : 0;
    };
    const Shard shard{whole(0), whole(1)};
    if (shard.index == 0 || shard.index > shard.count)
        throw InputError(fmt::format("A shard is I/N, with I from 1 to N, such as 2/8; not {}.", excerpt(text)));
    return shard;
}

std::size_t landscapeCount(const Series& series) {
    double count = std::max(series.repeats, 0);
    for (const Variation& variation : series.variations)
        count *= static_cast<double>(variation.values.size());
    if (count > mostLandscapes)
        throw InputError(
            fmt::format("A series has at most {} landscapes, and this one would have {:.0f}.", mostLandscapes, count));
    return static_cast<std::size_t>(count);
}

Brief briefAt(const Series& series, std::size_t index) {
    Brief brief = briefWith(series, valuesAt(series, index));
    setSeed(brief, seedOf(brief) + index % series.repeats);
    return brief;
}

SeriesRow plannedRow(const Series& series, std::size_t index) {
    const std::size_t digits = std::max(std::to_string(landscapeCount(series)).size(), fewestDigits);
    SeriesRow row{
        .index = index, .seed = seedOf(series.brief) + index % series.repeats, .values = valuesAt(series, index)};
    row.file = kindOf(series.brief) == Kind::Park ? fmt::format("park-{:0{}}", index + 1, digits)
                                                  : fmt::format("mosaic-{:0{}}.tif", index + 1, digits);
    if (std::ranges::any_of(series.variations, variesSeed))
        row.seed = seedOf(briefAt(series, index));
    return row;
}

bool variesSeed(const Variation& variation) {
    return lowerCase(variation.key) == "seed";
}

void checkSeries(const Series& series, const Progress& progress) {
    if (landscapeCount(series) == 0)
        throw InputError("A series needs at least one seed, and a value for each varied key.");
    if (series.shard.index < 1 || series.shard.index > series.shard.count)
        throw InputError(fmt::format("There is no shard {}/{}.", series.shard.index, series.shard.count));
    std::set<std::string> keys;
    for (std::size_t i = 0; i < series.variations.size(); ++i) {
        const Variation& variation = series.variations[i];
        if (!keys.insert(lowerCase(variation.key)).second)
            throw InputError(fmt::format("{} is varied twice.", variation.key), {variation.key});
        std::vector<std::string> values = valuesAt(series, 0);
        for (const std::string& value : variation.values) {
            progress.check();
            values[i] = value;
            checkValues(briefWith(series, values));
        }
    }
    // Limits that only the largest values together would pass.
    checkValues(briefAt(series, landscapeCount(series) - 1));
}

} // namespace greensward
