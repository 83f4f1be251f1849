#include "ui/document/autosave.h"

#include "core/brief/brief_json.h"
#include "core/io/files.h"
#include "core/io/project.h"
#include "ui/common/convert.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLockFile>
#include <QStandardPaths>
#include <QUuid>
#include <algorithm>

namespace greensward::ui {
namespace {

constexpr int delayMilliseconds = 3000;
constexpr auto designName = "design.greensward";
/// The brief may be ahead of the design, or have none.
constexpr auto briefName = "brief.json";
constexpr auto aboutName = "about.json";

std::unique_ptr<QLockFile> lockOf(const QString& folder) {
    auto lock = std::make_unique<QLockFile>(folder + QStringLiteral(".lock"));
    // A lock is stale when its process is gone, never because it is old.
    lock->setStaleLockTime(0);
    return lock;
}

std::optional<Leftover> leftoverIn(const QString& folder) {
    QFile about(QDir(folder).filePath(aboutName));
    if (!about.open(QIODevice::ReadOnly) || !lockOf(folder)->tryLock())
        return std::nullopt;
    const QJsonObject fields = QJsonDocument::fromJson(about.readAll()).object();
    return Leftover{folder, fields["name"].toString(), fields["project"].toString(), QFileInfo(about).lastModified()};
}

} // namespace

Autosave::Autosave(Document& document, const QString& root)
    : document_(document), root_(root), folder_(QDir(root).filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(lockOf(folder_)), writer_(std::make_unique<BackgroundTask>()) {
    QDir().mkpath(root);
    // Taking the lock of a window that was killed removes its file.
    for (const QFileInfo& other : QDir(root).entryInfoList({QStringLiteral("*.lock")}, QDir::Files))
        lockOf(other.filePath().chopped(QStringLiteral(".lock").size()))->tryLock();
    lock_->tryLock();
    delay_.setSingleShot(true);
    delay_.setInterval(delayMilliseconds);
    connect(&delay_, &QTimer::timeout, this, &Autosave::writeNow);
    connect(&document, &Document::briefChanged, this, &Autosave::schedule);
    connect(&document, &Document::designChanged, this, &Autosave::schedule);
    connect(&document, &Document::saved, this, &Autosave::writeNow);
    connect(&document, &Document::opened, this, [this](const Opened& what) {
        restored_ = what.unsaved ? restoring_ : std::nullopt;
        writeNow();
    });
    connect(writer_.get(), &BackgroundTask::failed, this, [this](const Failure& why) { emit failed(why.message); });
}

Autosave::~Autosave() {
    writer_.reset();
    QDir(folder_).removeRecursively();
}

QString Autosave::usualRoot() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/greensward/recovery";
}

std::vector<Leftover> Autosave::leftovers() const {
    std::vector<Leftover> found;
    for (const QFileInfo& entry : QDir(root_).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
        if (const std::optional<Leftover> leftover = leftoverIn(entry.filePath()))
            found.push_back(*leftover);
    std::sort(found.begin(), found.end(), [](const Leftover& a, const Leftover& b) { return a.time > b.time; });
    return found;
}

void Autosave::restore(const Leftover& leftover) {
    restoring_ = leftover;
    document_.open([leftover](const Progress&) {
        const std::filesystem::path folder = toPath(leftover.folder);
        return Opened{.design = std::make_shared<const Design>(openProject(folder / designName)),
                      .laterBrief = readBriefFile(folder / briefName),
                      .name = leftover.name,
                      .projectFile = leftover.projectFile,
                      .unsaved = true};
    });
}

void Autosave::discard(const Leftover& leftover) {
    QDir(leftover.folder).removeRecursively();
}

void Autosave::schedule() {
    // Not restarted, so that steady editing cannot put it off for ever.
    if (!delay_.isActive())
        delay_.start();
}

void Autosave::writeNow() {
    delay_.stop();
    if (!document_.isModified() || !document_.design()) {
        if (std::exchange(hasCopy_, false))
            writer_->run([folder = folder_](const Job&) { QDir(folder).removeRecursively(); },
                         [this] { emit written(); });
        return;
    }
    hasCopy_ = true;
    const QJsonObject about{{"name", document_.name()}, {"project", document_.projectFile()}};
    writer_->run(
        [folder = toPath(folder_), design = document_.design(), brief = document_.brief(),
         aboutText = QJsonDocument(about).toJson().toStdString(), restored = restored_](const Job&) {
            std::vector<OutputFile> files;
            files.push_back({folder / designName, projectBytes(*design)});
            files.push_back({folder / briefName, briefToJson(brief)});
            files.push_back({folder / aboutName, aboutText});
            writeFiles(files);
            if (restored)
                discard(*restored);
        },
        [this] {
            restored_.reset();
            emit written();
        });
}

} // namespace greensward::ui
