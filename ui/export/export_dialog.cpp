#include "ui/export/export_dialog.h"

#include "ui/common/convert.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/export/exporters.h"
#include "ui/export/options_form.h"

#include <QBoxLayout>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>
#include <algorithm>

namespace greensward::ui {
namespace {

constexpr const char* formatSetting = "export/format";
constexpr const char* folderSetting = "export/folder";
constexpr QSize usualSize(760, 520);
constexpr int listWidth = 270;
constexpr int longestStem = 60;

/// A title may come from someone else's project, so only its letters and digits reach the file's name.
QString stemFor(const Design& design, const QString& projectFile) {
    if (!projectFile.isEmpty())
        return QFileInfo(projectFile).completeBaseName();
    QString title = toQString(titleOf(design.brief));
    std::replace_if(
        title.begin(), title.end(), [](QChar c) { return !c.isLetterOrNumber(); }, QChar(' '));
    const QString stem = title.left(longestStem).simplified().toLower().replace(' ', '-');
    return !stem.isEmpty() ? stem : design.isPark() ? "park" : "mosaic";
}

QString folderFor(const QString& projectFile) {
    if (!projectFile.isEmpty())
        return QFileInfo(projectFile).absolutePath();
    const QString last = QSettings().value(folderSetting).toString();
    return !last.isEmpty() && QDir(last).exists() ? last : QDir::homePath();
}

/// Formats that share an ending are told apart by their names: park.pdf, but park-schedule.csv.
QString fileNameFor(const Exporter& exporter, const QString& stem) {
    const QString extension = toQString(exporter.extension);
    const QString name = toQString(exporter.names.front()).remove('-' + extension);
    return name == extension ? stem + '.' + extension : stem + '-' + name + '.' + extension;
}

} // namespace

ExportDialog::ExportDialog(DesignPtr design, const QString& projectFile, QWidget* parent)
    : QDialog(parent), design_(std::move(design)), exporters_(allExporters()), folder_(folderFor(projectFile)),
      stem_(stemFor(*design_, projectFile)), formats_(new QListWidget), details_(new QWidget),
      heading_(new Label({}, TextRole::Heading)), help_(paragraph({})), options_(new OptionsForm), file_(new QLineEdit),
      notice_(new Notice), progress_(new QProgressBar), export_(new QPushButton) {
    setWindowTitle(tr("Export"));
    formats_->setObjectName("exportFormats");
    file_->setObjectName("exportFile");
    export_->setObjectName("exportButton");
    describe(formats_, tr("Format"), tr("What to export the design as."));
    describe(file_, tr("File"), tr("The file to write."));
    describe(export_, tr("Export"), tr("Write the file."));
    layOut();

    connect(formats_, &QListWidget::currentRowChanged, this, &ExportDialog::showFormat);
    connect(file_, &QLineEdit::textChanged, this, &ExportDialog::showFile);
    connect(export_, &QPushButton::clicked, this, &ExportDialog::start);
    connect(&task_, &BackgroundTask::busyChanged, this, &ExportDialog::showBusy);
    connect(&task_, &BackgroundTask::failed, this,
            [this](const Failure& failure) { notice_->showMessage(Severity::Error, failure.message); });
    listFormats();
    showBusy(false);
    resize(usualSize);
}

void ExportDialog::layOut() {
    auto* browseButton = new QPushButton(tr("Browse…"));
    browseButton->setAutoDefault(false);
    describe(browseButton, tr("Browse"), tr("Choose the folder and the name."));
    connect(browseButton, &QPushButton::clicked, this, &ExportDialog::browse);
    auto* fileRow = new QHBoxLayout;
    fileRow->addWidget(file_, 1);
    fileRow->addWidget(browseButton);

    auto* column = new QVBoxLayout(details_);
    column->setContentsMargins({});
    column->setSpacing(panelMargin);
    for (QWidget* widget : std::array<QWidget*, 3>{heading_, help_, options_})
        column->addWidget(widget);
    column->addStretch();
    column->addWidget(notice_);
    column->addWidget(new Label(tr("File"), TextRole::Caption));
    column->addLayout(fileRow);

    formats_->setFixedWidth(listWidth);
    auto* body = new QHBoxLayout;
    body->setSpacing(2 * panelMargin);
    body->addWidget(formats_);
    body->addWidget(details_, 1);

    auto* cancel = new QPushButton(tr("Cancel"));
    describe(cancel, tr("Cancel"), tr("Stop the export, or close without exporting."));
    connect(cancel, &QPushButton::clicked, this, &ExportDialog::reject);
    progress_->setRange(0, 0);
    progress_->setFixedWidth(listWidth);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(progress_);
    buttons->addStretch();
    buttons->addWidget(cancel);
    buttons->addWidget(export_);

    auto* page = new QVBoxLayout(this);
    page->setSpacing(panelMargin);
    page->setContentsMargins(QMargins() + panelMargin + tightSpacing);
    page->addLayout(body, 1);
    page->addLayout(buttons);
    export_->setDefault(true);
}

void ExportDialog::listFormats() {
    std::erase_if(exporters_, [&](const Exporter& exporter) { return !whyUnsuited(exporter, *design_).empty(); });
    const QString last = QSettings().value(formatSetting).toString();
    int current = 0;
    for (const Exporter& exporter : exporters_) {
        const QString name = toQString(exporter.names.front());
        current = name == last ? formats_->count() : current;
        auto* item = new QListWidgetItem(
            QString("%1 (%2)").arg(toQString(exporter.label), toQString(exporter.extension).toUpper()), formats_);
        item->setData(Qt::UserRole, name);
        item->setSizeHint({0, fontMetrics().height() + spacing});
        item->setToolTip(plainTip(toQString(exporter.help)));
    }
    formats_->setCurrentRow(current);
}

const Exporter& ExportDialog::chosen() const {
    return exporters_[std::max(formats_->currentRow(), 0)];
}

QString ExportDialog::chosenFile() const {
    QString name = file_->text().trimmed();
    if (name.isEmpty())
        return name;
    if (name.startsWith("~/"))
        name.replace(0, 1, QDir::homePath());
    if (QFileInfo(name).suffix().isEmpty())
        name += '.' + toQString(chosen().extension);
    return QDir(folder_).absoluteFilePath(name);
}

void ExportDialog::showFormat() {
    heading_->setText(toQString(chosen().label));
    help_->setText(toQString(chosen().help));
    options_->showFor(chosen());
    // A folder or a name that the user chose is kept for the next format.
    if (const QFileInfo typed(chosenFile()); file_->isModified() && !typed.fileName().isEmpty()) {
        folder_ = typed.absolutePath();
        stem_ = typed.completeBaseName();
    }
    file_->setText(QDir(folder_).filePath(fileNameFor(chosen(), stem_)));
}

void ExportDialog::showFile() {
    const QString file = chosenFile();
    const bool replaces = QFileInfo(file).isFile();
    export_->setText(replaces ? tr("Replace") : tr("Export"));
    export_->setEnabled(!file.isEmpty());
    if (replaces)
        notice_->showMessage(Severity::Warning, tr("%1 exists, and will be replaced.").arg(QFileInfo(file).fileName()));
    else
        notice_->clear();
}

void ExportDialog::showBusy(bool busy) {
    progress_->setVisible(busy);
    formats_->setEnabled(!busy);
    details_->setEnabled(!busy);
    export_->setEnabled(!busy);
}

void ExportDialog::browse() {
    const QString filter = QString("%1 (*.%2)").arg(toQString(chosen().label), toQString(chosen().extension));
    const auto take = [this](const QString& file) {
        file_->setText(file);
        file_->setModified(true);
    };
    askToSave(this, tr("Export to"), filter, chosenFile(), take, Replacing::LeftToCaller);
}

void ExportDialog::start() {
    notice_->clear();
    ExportOptions options = options_->options();
    // The button says "Replace" whenever a file is in the way.
    options.force = true;
    task_.run([design = design_, exporter = chosen(), options, file = toPath(chosenFile())](
                  const Job& job) { return exportDesign(*design, exporter, options, file, job); },
              [this](const std::vector<std::filesystem::path>& written) { finish(written); });
}

void ExportDialog::finish(const std::vector<std::filesystem::path>& written) {
    QSettings settings;
    settings.setValue(formatSetting, toQString(chosen().names.front()));
    settings.setValue(folderSetting, fromPath(written.front().parent_path()));
    const QString file = fromPath(written.front());
    emit exported(written.size() == 1
                      ? tr("Exported %1").arg(file)
                      : tr("Exported %1, with %2 beside it").arg(file, fromPath(written.back().filename())));
    accept();
}

void ExportDialog::reject() {
    if (task_.busy())
        task_.cancel();
    else
        QDialog::reject();
}

} // namespace greensward::ui
