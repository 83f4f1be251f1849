#pragma once

#include "core/export/exporter.h"
#include "ui/common/background_task.h"

#include <QDialog>

class QLineEdit;
class QListWidget;
class QProgressBar;
class QPushButton;

namespace greensward::ui {

class Label;
class Notice;
class OptionsForm;

/// Offers every format that suits a design, and writes the chosen one on a worker thread. A failure is shown in
/// place; the dialog is accepted once the files are written.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `projectFile` may be empty. It suggests the name and the folder.
    ExportDialog(DesignPtr design, const QString& projectFile, QWidget* parent = nullptr);

    /// Cancels an export that is under way, or else closes.
    void reject() override;

signals:
    /// A sentence for the status bar.
    void exported(const QString& summary);

private:
    void layOut();
    void listFormats();
    void showFormat();
    void showFile();
    void showBusy(bool busy);
    void browse();
    void start();
    void finish(const std::vector<std::filesystem::path>& written);
    const Exporter& chosen() const;
    QString chosenFile() const;

    DesignPtr design_;
    std::vector<Exporter> exporters_;
    QString folder_;
    QString stem_;

    QListWidget* formats_;
    QWidget* details_;
    Label* heading_;
    Label* help_;
    OptionsForm* options_;
    QLineEdit* file_;
    Notice* notice_;
    QProgressBar* progress_;
    QPushButton* export_;
    BackgroundTask task_;
};

} // namespace greensward::ui
