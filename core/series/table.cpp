#include "core/series/table.h"

#include "core/base/csv.h"
#include "core/brief/text.h"
#include "core/metrics/metrics_csv.h"
#include "core/series/plan.h"

#include <algorithm>

namespace greensward {
namespace {

/// `file` and `seed` come before the varied keys; `note` and `number` after the metrics.
constexpr std::size_t leadingColumns = 2;
constexpr std::size_t trailingColumns = 2;

/// A row is always one line, so that a torn one can be told from the rest.
std::string field(std::string text) {
    std::ranges::replace_if(
        text, [](char letter) { return letter == '\n' || letter == '\r'; }, ' ');
    return csvText(text);
}

std::vector<std::string> fieldsOf(std::string_view line) {
    std::vector<std::string> fields(1);
    bool quoted = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        if (quoted && line.substr(i, 2) == "\"\"")
            fields.back() += line[i++];
        else if (line[i] == '"')
            quoted = !quoted;
        else if (line[i] == ',' && !quoted)
            fields.emplace_back();
        else
            fields.back() += line[i];
    }
    return fields;
}

} // namespace

SeriesTable::SeriesTable(const Series& series)
    : series_(series), landscapes_(landscapeCount(series)), header_("file,seed") {
    for (std::size_t i = 0; i < series.variations.size(); ++i)
        if (!variesSeed(series.variations[i])) {
            shown_.push_back(i);
            header_ += ',' + field(series.variations[i].key);
        }
    header_ += ",met";
    const std::vector<MetricColumn> columns = metricColumns(series.brief);
    metrics_ = columns.size();
    for (const MetricColumn& column : columns)
        header_ += ',' + column.name;
    header_ += ",note,number";
}

std::string SeriesTable::lineOf(const SeriesRow& row) const {
    std::string line = row.file + ',' + std::to_string(row.seed);
    for (const std::size_t i : shown_)
        line += ',' + field(row.values[i]);
    line += row.outcome == Outcome::Met ? ",true" : ",false";
    for (const double value : row.metrics)
        line += ',' + metricText(value);
    return line + ',' + field(row.note) + ',' + std::to_string(row.index + 1);
}

std::optional<SeriesRow> SeriesTable::rowOf(std::string_view line) const {
    const std::vector<std::string> fields = fieldsOf(line);
    const std::size_t met = leadingColumns + shown_.size();
    const double number = parsedNumber(fields.back()).value_or(0);
    if (fields.size() != met + 1 + metrics_ + trailingColumns || number < 1 ||
        number > static_cast<double>(landscapes_))
        return std::nullopt;
    SeriesRow row = plannedRow(series_, static_cast<std::size_t>(number) - 1);
    if (!fields.front().empty() && fields.front() != row.file)
        return std::nullopt;
    row.file = fields.front();
    row.outcome = row.file.empty() ? Outcome::Impossible : fields[met] == "true" ? Outcome::Met : Outcome::Missed;
    for (std::size_t i = 0; i < metrics_; ++i)
        row.metrics.push_back(parsedNumber(fields[met + 1 + i]).value_or(std::numeric_limits<double>::quiet_NaN()));
    row.note = fields[fields.size() - trailingColumns];
    return row;
}

} // namespace greensward
