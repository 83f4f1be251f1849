#pragma once

#include "core/design/design.h"

#include <QString>

// A score in the words that the window shows.

namespace greensward::ui {

struct ScoreCell {
    QString text;
    /// Shown as an icon after the text.
    std::optional<bool> met;
    bool quiet = false;
};

struct ScoreRow {
    std::string key;
    QString label;
    std::vector<ScoreCell> cells;
};

/// Each target, with what was wanted and what was achieved.
std::vector<ScoreRow> targetRows(const Design& design);
/// The measurements that no target binds.
std::vector<ScoreRow> figureRows(const Design& design);
/// Every target and measurement of either design, with a cell for each.
std::vector<ScoreRow> comparisonRows(const Design& left, const Design& right);

/// "All 7 targets met", "2 of 7 targets missed".
QString verdictOf(const Score& score);

/// A line's or a figure's label, fit to head a row.
QString labelText(const std::string& label);

} // namespace greensward::ui
