#pragma once

#include <QString>
#include <cstdint>
#include <functional>

class QDialog;
class QWidget;

// Asking for a file. No dialog blocks, and each starts in the folder where the last one ended.

namespace greensward::ui {

enum class MapFile : std::uint8_t { Outline, Raster };

/// For a dialog's filter: "*.tif *.asc".
QString patternsOf(MapFile kind);
/// Judged by its ending alone.
bool isOfKind(const QString& file, MapFile kind);

/// Not called when the user cancels.
using FileChosen = std::function<void(const QString&)>;

/// `start` is a file or folder to start at, and may be empty.
void askToOpen(QWidget* parent, const QString& title, const QString& filter, const QString& start,
               const FileChosen& chosen);
void askForFolder(QWidget* parent, const QString& title, const QString& start, const FileChosen& chosen);

enum class Replacing : std::uint8_t { Ask, LeftToCaller };

/// `suggestion` is a name or a whole path. A name typed without an ending gets that of `suggestion`.
QDialog* askToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                   const FileChosen& chosen, Replacing replacing = Replacing::Ask);

} // namespace greensward::ui
