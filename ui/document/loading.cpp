#include "ui/document/loading.h"

#include "core/brief/brief_check.h"
#include "core/brief/brief_json.h"
#include "core/io/class_raster.h"
#include "core/io/load_site.h"
#include "core/io/project.h"
#include "core/mosaic_design/mosaic_design.h"
#include "core/pipeline/generate.h"
#include "ui/common/convert.h"

#include <QFileInfo>

namespace greensward::ui {

namespace {

DesignPtr designOfBriefFile(const std::filesystem::path& file, const Progress& progress) {
    const Brief brief = readBriefFile(file);
    try {
        return designFor({.brief = brief, .progress = progress}, nullptr);
    } catch (const Error& error) {
        // Without the file's name, the message would seem to be about the design on screen.
        throw Error(file.filename().string() + " was not opened. " + error.what());
    }
}

} // namespace

DesignPtr designFor(Request request, const DesignPtr& earlier) {
    checkValues(request.brief);
    request.site = siteFor(request.brief, earlier.get());
    return std::make_shared<const Design>(generate(request));
}

Opened openFile(const QString& file, const Progress& progress) {
    const QFileInfo info(file);
    Opened opened{.name = info.completeBaseName(), .source = info.absoluteFilePath()};
    const std::filesystem::path path = toPath(opened.source);
    switch (kindOfFile(path)) {
    case FileKind::ProjectFile:
        opened.design = std::make_shared<const Design>(openProject(path));
        opened.projectFile = opened.source;
        break;
    case FileKind::BriefFile:
        opened.design = designOfBriefFile(path, progress);
        break;
    case FileKind::RasterFile:
        ClassRaster raster = readClassRaster(path);
        progress.check();
        opened.design = std::make_shared<const Design>(
            designOfRaster(std::move(raster.map), raster.frame, opened.name.toStdString()));
        opened.rasterFile = opened.source;
        for (const std::string& note : raster.notes)
            opened.notes.append(toQString(note));
        break;
    }
    return opened;
}

} // namespace greensward::ui
