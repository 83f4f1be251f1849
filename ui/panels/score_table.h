#pragma once

#include "ui/panels/score_rows.h"

#include <QTableView>

namespace greensward::ui {

/// Rows of a score, which share the selection by their keys.
class ScoreTable : public QTableView {
    Q_OBJECT
public:
    /// `headings` includes that of the labels; with none, there is one column of values and no header.
    ScoreTable(const QString& name, const QStringList& headings, QWidget* parent = nullptr);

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
