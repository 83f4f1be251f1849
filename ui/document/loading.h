#pragma once

#include "core/design/request.h"

#include <QStringList>

// What the document's worker does. Each function throws the core's errors.

namespace greensward::ui {

/// Generates a request whose site is still to be loaded. `earlier` lends what it holds of the brief's files.
DesignPtr designFor(Request request, const DesignPtr& earlier);

/// Everything that a document starts from.
struct Opened {
    DesignPtr design;
    /// A brief that is ahead of the design's own.
    std::optional<Brief> laterBrief;
    /// What to call it.
    QString name;
    /// The file that was opened, if any.
    QString source;
    QString projectFile;
    QString rasterFile;
    bool unsaved = false;
    QStringList notes;
};

/// A project as saved, a brief generated, or a raster as it is.
Opened openFile(const QString& file, const Progress& progress);

} // namespace greensward::ui
