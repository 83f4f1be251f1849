#pragma once

#include "core/design/design.h"

#include <QTableView>

namespace greensward::ui {

struct ScoreCell {
    QString text;
    /// Shown as an icon before the text.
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

/// Rows of a score, which share the selection by their keys.
class ScoreTable : public QTableView {
    Q_OBJECT
public:
    /// `headings` includes that of the labels; with none, there is one column of values and no header.
    ScoreTable(const QString& name, const QStringList& headings, QWidget* parent = nullptr);

    void setHeadings(const QStringList& headings);
    void setRows(std::vector<ScoreRow> rows);
    const std::vector<ScoreRow>& rows() const;
    /// Highlights the rows whose keys start so; none for an empty prefix.
    void highlight(const std::string& keyPrefix);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    void keyChosen(const std::string& key);
    /// By double click or Enter.
    void keyActivated(const std::string& key);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Rows;

    void fit();

    Rows* rows_;
};

} // namespace greensward::ui
