#pragma once

#include "core/brief/parameters.h"
#include "core/series/series.h"

#include <QWidget>

class QLineEdit;
class QPushButton;
class QSpinBox;
class QVBoxLayout;

namespace greensward::ui {

class VariationRow;

/// Asks what to vary, over how many seeds, and where to write.
class SeriesForm : public QWidget {
    Q_OBJECT

public:
    explicit SeriesForm(const Brief& brief, QWidget* parent = nullptr);

    /// Throws `InputError` when a range is wrong.
    Series series() const;
    /// Empty when the files are not to be kept.
    QString folder() const;

signals:
    void changed();

private:
    void addRow(const std::string& key);
    void removeRow(VariationRow* row);
    QWidget* folderField();

    Brief brief_;
    std::vector<Parameter> parameters_;
    std::vector<VariationRow*> rows_;
    QVBoxLayout* rowsLayout_;
    QPushButton* add_;
    QSpinBox* seeds_;
    QLineEdit* folder_;
};

} // namespace greensward::ui
