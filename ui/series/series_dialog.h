#pragma once

#include "core/brief/brief.h"

#include <QDialog>
#include <memory>

namespace greensward::ui {

/// Sets up a series of a brief, runs it off the GUI thread, and shows thumbnails and a chart of any two metrics.
/// Show it without blocking; closing it cancels the run.
class SeriesDialog : public QDialog {
    Q_OBJECT

public:
    explicit SeriesDialog(const Brief& brief, QWidget* parent = nullptr);
    ~SeriesDialog() override;

    void done(int result) override;

signals:
    /// The user wants this landscape of the series in the main window.
    void briefChosen(const greensward::Brief& brief);

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace greensward::ui
