#include "ui/panels/score_rows.h"

#include "core/brief/value_text.h"
#include "ui/common/convert.h"

#include <QCoreApplication>
#include <algorithm>
#include <cmath>
#include <map>

namespace greensward::ui {
namespace {

QString tr(const char* text) {
    return QCoreApplication::translate("Score", text);
}

QString shortText(const Value& value, const std::string& unit) {
    constexpr std::size_t mostListed = 3;
    if (const auto* numbers = std::get_if<std::vector<double>>(&value); numbers && numbers->size() > mostListed)
        return tr("%1 values").arg(numbers->size());
    if (std::holds_alternative<std::monostate>(value))
        return tr("none");
    return toQString(valueText(value, unit));
}

/// The places found, each once; none of them is an alternative to another.
QString placesText(const std::vector<Place>& places) {
    QStringList names;
    for (const Place place : places)
        names.append(toQString(nameOf(place)));
    names.removeDuplicates();
    return names.isEmpty() ? tr("none") : names.join(", ");
}

/// A park's cells are too coarse for more digits to mean anything, unless they show why a target was missed.
QString measuredText(const Design& design, Value value, const std::string& unit, bool met = true) {
    if (const auto* places = std::get_if<std::vector<Place>>(&value))
        return placesText(*places);
    if (auto* number = std::get_if<double>(&value);
        number != nullptr && design.isPark() && met && (unit == "%" || std::abs(*number) < 1)) {
        const double scale = unit == "%" ? 10 : 1000;
        *number = std::round(*number * scale) / scale;
    }
    return shortText(value, unit);
}

} // namespace

QString labelText(const std::string& label) {
    // A raster's classes are often named by their codes, and "11 patches" would read as a count.
    const QString text = toQString(label);
    bool startsWithCode = false;
    text.section(u' ', 0, 0).toLongLong(&startsWithCode);
    return startsWithCode ? tr("Class %1").arg(text) : capitalised(text);
}

std::vector<ScoreRow> targetRows(const Design& design) {
    std::vector<ScoreRow> rows;
    for (const ScoreLine& line : design.score.targets) {
        // A unit that is a word is said once, to spare the narrow table a second line.
        const std::string unit = line.unit.size() > 2 ? std::string() : line.unit;
        rows.push_back({line.key,
                        labelText(line.label),
                        {{.text = shortText(line.wanted, line.unit), .quiet = true},
                         {.text = measuredText(design, line.achieved, unit, line.met), .met = line.met}}});
    }
    return rows;
}

std::vector<ScoreRow> figureRows(const Design& design) {
    std::vector<ScoreRow> rows;
    for (const Figure& figure : design.score.figures)
        if (std::ranges::count(design.score.targets, figure.key, &ScoreLine::key) == 0)
            rows.push_back(
                {figure.key, labelText(figure.label), {{.text = measuredText(design, figure.value, figure.unit)}}});
    return rows;
}

std::vector<ScoreRow> comparisonRows(const Design& left, const Design& right) {
    std::vector<ScoreRow> rows;
    // By label, since one class may have different indices in the two briefs.
    std::map<QString, std::size_t> indexOf;
    const auto add = [&](const std::vector<ScoreRow>& from, std::size_t side) {
        for (const ScoreRow& row : from) {
            const auto [place, isNew] = indexOf.emplace(row.label, rows.size());
            const ScoreCell blank{.text = QStringLiteral("–"), .quiet = true};
            if (isNew)
                rows.push_back({row.key, row.label, {blank, blank}});
            ScoreCell cell = row.cells.back();
            if (cell.met)
                cell.text = tr("%1  (wanted %2)").arg(cell.text, row.cells.front().text);
            rows[place->second].cells[side] = cell;
        }
    };
    add(targetRows(right), 1);
    add(targetRows(left), 0);
    add(figureRows(right), 1);
    add(figureRows(left), 0);
    std::stable_partition(rows.begin(), rows.end(),
                          [](const ScoreRow& row) { return !row.cells[0].quiet && !row.cells[1].quiet; });
    return rows;
}

QString verdictOf(const Score& score) {
    const auto stated = score.targets.size();
    const auto missed = std::ranges::count(score.targets, false, &ScoreLine::met);
    if (stated == 0)
        return tr("No targets are stated");
    if (stated == 1)
        return missed == 0 ? tr("The target is met") : tr("The target is missed");
    return missed == 0 ? tr("All %1 targets met").arg(stated) : tr("%1 of %2 targets missed").arg(missed).arg(stated);
}

} // namespace greensward::ui
