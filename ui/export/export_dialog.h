#pragma once

#include "core/design/design.h"

#include <QDialog>
#include <memory>

namespace greensward::ui {

/// Offers every format that suits a design, and writes the chosen one on a worker thread. A failure is shown in
/// place; the dialog is accepted once the files are written.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `projectFile` may be empty. It suggests the name and the folder, and is never overwritten.
    ExportDialog(DesignPtr design, const QString& projectFile, QWidget* parent = nullptr);
    ~ExportDialog() override;

    /// Cancels an export that is under way, or else closes.
    void reject() override;

signals:
    /// A sentence for the status bar.
    void exported(const QString& summary);

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace greensward::ui
