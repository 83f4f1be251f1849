#include "core/metrics/metrics_csv.h"

#include "core/base/csv.h"

#include <algorithm>
#include <charconv>

namespace greensward {
namespace {

void appendMetric(std::string& text, double value) {
    constexpr int significantDigits = 7;
    if (!std::isfinite(value)) {
        text += "N/A";
        return;
    }
    const int magnitude = value == 0 ? 0 : static_cast<int>(std::floor(std::log10(std::abs(value))));
    const int decimals = std::clamp(significantDigits - 1 - magnitude, 6, 12);
    std::array<char, 340> digits;
    char* end = std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed, decimals).ptr;
    while (end[-1] == '0')
        --end;
    const std::string_view number(digits.data(), end[-1] == '.' ? end - 1 : end);
    text += number == "-0" ? "0" : number;
}

template <class Columns>
std::string headerOf(std::string text, const Columns& columns) {
    for (const auto column : columns)
        (text += ',') += nameOf(column);
    return text + '\n';
}

template <class Columns, class Values>
void appendRow(std::string& text, const Columns& columns, const Values& values) {
    for (const auto column : columns)
        appendMetric(text += ',', values[column]);
    text += '\n';
}

std::string classFields(const ClassRow& row) {
    return ',' + std::to_string(row.about.code) + ',' + csvText(row.about.name);
}

std::string patchTable(const Measurements& measurements, const std::string& name) {
    std::vector<std::string> fields;
    for (const ClassRow& row : measurements.classes) {
        const auto slot = static_cast<std::size_t>(row.classIndex - backgroundClass);
        fields.resize(std::max(fields.size(), slot + 1));
        fields[slot] = classFields(row);
    }
    std::string text = headerOf("LID,PID,CLASS,TYPE", allOf<PatchMetric>());
    std::size_t number = 0;
    for (const PatchRow& row : measurements.patches) {
        ((text += name) += ',') += std::to_string(++number);
        text += fields[row.classIndex - backgroundClass];
        appendRow(text, allOf<PatchMetric>(), row.values);
    }
    return text;
}

} // namespace

std::string metricsCsv(const Measurements& measurements, Level level, std::string_view name) {
    const std::string field = csvText(name);
    if (level == Level::Patch)
        return patchTable(measurements, field);
    const std::vector<Metric> columns = metricsAt(level);
    if (level == Level::Landscape) {
        std::string text = headerOf("LID", columns) + field;
        appendRow(text, columns, measurements.landscape);
        return text;
    }
    std::string text = headerOf("LID,CLASS,TYPE", columns);
    for (const ClassRow& row : measurements.classes)
        appendRow(text += field + classFields(row), columns, row.values);
    return text;
}

std::string metricText(double value) {
    std::string text;
    appendMetric(text, value);
    return text;
}

} // namespace greensward
