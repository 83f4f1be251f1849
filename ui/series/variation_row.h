#pragma once

#include "core/brief/parameters.h"
#include "core/series/series.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;

namespace greensward::ui {

/// The keys of a brief that take a number, the stated ones first.
std::vector<Parameter> variableParameters(const Brief& brief);

/// One key, and the range and step that it goes through.
class VariationRow : public QWidget {
    Q_OBJECT

public:
    VariationRow(Brief brief, std::vector<Parameter> parameters, const std::string& key, QWidget* parent = nullptr);

    const std::string& key() const;
    /// Throws `InputError` when the range is wrong.
    Variation variation() const;

signals:
    void changed();
    void removed();

private:
    void suggestRange();

    Brief brief_;
    std::vector<Parameter> parameters_;
    QComboBox* key_;
    QDoubleSpinBox* from_;
    QDoubleSpinBox* to_;
    QDoubleSpinBox* step_;
};

} // namespace greensward::ui
