#pragma once

#include "core/export/exporter.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QSpinBox;

namespace greensward::ui {

/// The controls for the choices that one format offers.
class OptionsForm : public QWidget {
public:
    explicit OptionsForm(QWidget* parent = nullptr);

    void showFor(const Exporter& exporter);
    ExportOptions options() const;

private:
    void offerHeightmapSides(bool unrealOnly);

    QFormLayout* form_;
    QComboBox* side_;
    QSpinBox* width_;
    QComboBox* paper_;
    QComboBox* scale_;
    QComboBox* season_;
};

} // namespace greensward::ui
