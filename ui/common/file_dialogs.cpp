#include "ui/common/file_dialogs.h"

#include <QFileDialog>
#include <QSettings>

namespace greensward::ui {
namespace {

constexpr auto folderKey = "files/folder";

QStringList endingsOf(MapFile kind) {
    if (kind == MapFile::Outline)
        return {"geojson", "gpkg", "shp", "zip", "kml", "fgb", "dxf"};
    return {"tif", "tiff", "asc", "img", "png", "vrt", "hgt", "dem"};
}

QString lastFolder() {
    const QString folder = QSettings().value(folderKey).toString();
    return !folder.isEmpty() && QDir(folder).exists() ? folder : QDir::currentPath();
}

QFileDialog* makeDialog(QWidget* parent, const QString& title, const QString& filter, const QString& start,
                        const FileChosen& chosen) {
    auto* dialog = new QFileDialog(parent, title, QDir(lastFolder()).absoluteFilePath(start), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, [chosen](const QString& file) {
        QSettings().setValue(folderKey, QFileInfo(file).absolutePath());
        chosen(file);
    });
    return dialog;
}

} // namespace

QString patternsOf(MapFile kind) {
    return "*." + endingsOf(kind).join(" *.");
}

bool isOfKind(const QString& file, MapFile kind) {
    return endingsOf(kind).contains(QFileInfo(file).suffix(), Qt::CaseInsensitive);
}

void askToOpen(QWidget* parent, const QString& title, const QString& filter, const QString& start,
               const FileChosen& chosen) {
    QFileDialog* dialog = makeDialog(parent, title, filter + QFileDialog::tr(";;All files (*)"), start, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void askForFolder(QWidget* parent, const QString& title, const QString& start, const FileChosen& chosen) {
    QFileDialog* dialog = makeDialog(parent, title, {}, start, chosen);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    dialog->open();
}

QDialog* askToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                   const FileChosen& chosen, Replacing replacing) {
    QFileDialog* dialog = makeDialog(parent, title, filter, suggestion, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog->setOption(QFileDialog::DontConfirmOverwrite, replacing == Replacing::LeftToCaller);
    dialog->open();
    return dialog;
}

} // namespace greensward::ui
