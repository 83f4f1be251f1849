#pragma once

#include "core/design/design.h"

#include <QWidget>

class QListWidget;
class QPushButton;

namespace greensward::ui {

class Label;

/// Stands in the brief's place while someone's raster is open: what it is, and which of its classes to imitate.
class RasterPanel : public QWidget {
    Q_OBJECT
public:
    explicit RasterPanel(QWidget* parent = nullptr);

    void setRaster(const DesignPtr& raster, const QString& file);

signals:
    /// The `MapClass::code`s of the classes whose patches are to be regrown.
    void imitationRequested(const std::vector<std::int64_t>& codes);

private:
    std::vector<std::int64_t> chosenCodes() const;

    DesignPtr raster_;
    Label* name_;
    Label* facts_;
    QListWidget* classes_;
    QPushButton* imitate_;
};

} // namespace greensward::ui
