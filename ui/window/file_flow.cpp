#include "ui/window/file_flow.h"

#include "core/brief/brief_json.h"
#include "core/io/files.h"
#include "core/io/project.h"
#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/file_dialogs.h"
#include "ui/panels/brief_edits.h"
#include "ui/window/banner.h"

#include <QDir>
#include <QFileInfo>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace greensward::ui {
namespace {

constexpr auto recentKey = "window/recent";
constexpr int mostRecent = 10;
constexpr std::size_t mostOffers = 3;

QStringList recentFiles() {
    return QSettings().value(recentKey).toStringList();
}

void remember(const QString& file) {
    QStringList files = recentFiles();
    files.removeAll(file);
    files.prepend(file);
    QSettings().setValue(recentKey, files.mid(0, mostRecent));
}

} // namespace

FileFlow::FileFlow(Document& document, Banner& banner, QWidget& window)
    : document_(document), banner_(banner), window_(window), autosave_(document, Autosave::usualRoot()) {
    connect(&document, &Document::saved, this, &FileFlow::finishSave);
    connect(&document, &Document::saveFailed, this, &FileFlow::abandonSave);
    connect(&briefWriter_, &BackgroundTask::failed, this, [this](const Failure& why) { abandonSave(why.message); });
    connect(&document, &Document::openFailed, this, &FileFlow::reportOpenFailure);
    connect(&document, &Document::opened, this, [this](const Opened& what) {
        opening_.clear();
        banner_.tell(Severity::Warning, what.notes.join(u' '));
        if (!what.source.isEmpty())
            remember(what.source);
    });
    connect(&autosave_, &Autosave::failed, this,
            [this](const QString& why) { emit message(tr("Autosave failed. %1").arg(why)); });
}

void FileFlow::chooseAndOpen() {
    const QString filters = tr("Projects, briefs and rasters (*.greensward *.json %1);;Projects (*.greensward);;"
                               "Briefs (*.json);;Rasters (%1)");
    // Queued, so that the dialog has gone before any question about unsaved changes comes.
    askToOpen(&window_, tr("Open"), filters.arg(patternsOf(MapFile::Raster)), {},
              [this](const QString& file) { QTimer::singleShot(0, this, [this, file] { open(file); }); });
}

void FileFlow::open(const QString& file) {
    whenSafe([this, file] {
        opening_ = file;
        document_.open(file);
    });
}

void FileFlow::open(const Brief& brief, const QString& name) {
    whenSafe([this, brief, name] { document_.open(brief, name); });
}

void FileFlow::takeDropped(const QString& file) {
    if (parkIsOpen() && isOfKind(file, MapFile::Outline))
        useSiteFile("site.boundary", file);
    else
        open(file);
}

bool FileFlow::parkIsOpen() const {
    return document_.design() && kindOf(document_.brief()) == Kind::Park;
}

void FileFlow::useSiteFile(const std::string& key, const QString& file) {
    document_.edit(withValue(document_.brief(), key, toPath(file).string()),
                   toQString(parameterOf(document_.brief(), key).label));
}

void FileFlow::reportOpenFailure(const QString& why) {
    const QString file = std::exchange(opening_, {});
    if (!parkIsOpen() || !isOfKind(file, MapFile::Raster) || !QFileInfo::exists(file))
        return banner_.tell(Severity::Error, why);
    banner_.tell(Severity::Error, tr("%1 If it holds heights, it can be the ground of this park.").arg(why),
                 Banner::Choice{tr("Use as elevation"), [this, file] { useSiteFile("site.dem", file); }});
}

void FileFlow::save() {
    commitTyping(window_);
    if (document_.projectFile().isEmpty())
        saveAs();
    else
        document_.save(document_.projectFile());
}

void FileFlow::saveAs() {
    chooseTarget(tr("Save project"), tr("Projects (*.greensward)"), toQString(projectExtension.substr(1)),
                 [this](const QString& file) { document_.save(file); });
}

void FileFlow::saveBrief() {
    chooseTarget(tr("Save brief"), tr("Briefs (*.json)"), QStringLiteral("json"), [this](const QString& file) {
        briefWriter_.run([brief = document_.brief(),
                          path = toPath(file)](const Job&) { writeFile(path, briefToJson(brief, path.parent_path())); },
                         [this, file] { emit message(tr("Saved the brief as %1").arg(file)); });
    });
}

void FileFlow::chooseTarget(const QString& title, const QString& filter, const QString& suffix,
                            const std::function<void(const QString&)>& then) {
    const QString& project = document_.projectFile();
    const QString name = document_.name().replace(u'/', u'-') + u'.' + suffix;
    const QDialog* dialog =
        askToSave(&window_, title, filter, project.isEmpty() ? name : QFileInfo(project).dir().filePath(name), then);
    connect(dialog, &QDialog::rejected, this, [this] { afterSave_ = nullptr; });
}

void FileFlow::whenSafe(const std::function<void()>& then) {
    commitTyping(window_);
    if (document_.isSaving())
        afterSave_ = then;
    else if (document_.isModified())
        askAboutChanges(then);
    else
        then();
}

void FileFlow::askAboutChanges(const std::function<void()>& then) {
    auto* question =
        new QMessageBox(QMessageBox::NoIcon, tr("Not saved"), tr("Save the changes to “%1”?").arg(document_.name()),
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    question->setTextFormat(Qt::PlainText);
    question->setInformativeText(tr("They will be lost if you do not save them."));
    question->setDefaultButton(QMessageBox::Save);
    question->setAttribute(Qt::WA_DeleteOnClose);
    connect(
        question, &QDialog::finished, this,
        [this, then](int answer) {
            if (answer == QMessageBox::Discard)
                then();
            if (answer == QMessageBox::Save) {
                afterSave_ = then;
                save();
            }
        },
        Qt::QueuedConnection);
    question->open();
}

void FileFlow::finishSave(const QString& file, bool whole) {
    remember(file);
    emit message(tr("Saved %1").arg(file));
    const std::function<void()> then = std::exchange(afterSave_, nullptr);
    if (!whole)
        banner_.tell(Severity::Warning, tr("The last design that could be made was saved. The edits after it have no "
                                           "design yet, and are not in the file."));
    else
        banner_.clear();
    if (then && whole)
        whenSafe(then);
}

void FileFlow::abandonSave(const QString& why) {
    afterSave_ = nullptr;
    banner_.tell(Severity::Error, tr("Not saved. %1").arg(why));
}

void FileFlow::offerRecovery() {
    std::vector<Leftover> leftovers = autosave_.leftovers();
    leftovers.resize(std::min(leftovers.size(), mostOffers));
    for (const Leftover& leftover : leftovers)
        banner_.offer(
            tr("Greensward closed without saving “%1” (%2).")
                .arg(leftover.name, leftover.time.toString(QStringLiteral("d MMM, hh:mm"))),
            {{tr("Restore"), [this, leftover] { whenSafe([this, leftover] { autosave_.restore(leftover); }); }},
             {tr("Discard"), [leftover] { Autosave::discard(leftover); }}});
}

void FileFlow::serveRecentMenu(QMenu* menu) {
    menu->setToolTipsVisible(true);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        const QStringList files = recentFiles();
        for (const QString& file : files)
            menu->addAction(plainCaption(QFileInfo(file).fileName()), this, [this, file] { open(file); })
                ->setToolTip(plainTip(file));
        menu->addSeparator();
        menu->addAction(tr("Clear the list"), this, [] { QSettings().remove(recentKey); })
            ->setEnabled(!files.isEmpty());
    });
}

} // namespace greensward::ui
