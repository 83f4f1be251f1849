#include "ui/document/document.h"

#include "core/io/project.h"
#include "ui/common/convert.h"

#include <QFileInfo>
#include <QRandomGenerator>
#include <utility>

namespace greensward::ui {
namespace {

/// A design that comes within this time is shown whole, so that its trees do not blink off and on.
constexpr int patienceMilliseconds = 450;
constexpr std::size_t historyBytes = std::size_t{512} << 20;
/// Seeds short enough to read out and type.
constexpr int largestNewSeed = 99'999;

} // namespace

Document::Document(QObject* parent) : QObject(parent), history_(historyBytes) {
    patience_.setSingleShot(true);
    patience_.setInterval(patienceMilliseconds);
    connect(&patience_, &QTimer::timeout, this, &Document::losePatience);
    connect(&history_, &History::currentChanged, this, &Document::followHistory);
    connect(&history_.stack(), &QUndoStack::cleanChanged, this, &Document::stateChanged);
    connect(&worker_, &BackgroundTask::progressed, this, &Document::progressed);
    connect(&worker_, &BackgroundTask::failed, this, &Document::fail);
    connect(&saver_, &BackgroundTask::failed, this, [this](const Failure& why) { emit saveFailed(why.message); });
}

Document::~Document() {
    // The stack announces that it is clean as it is destroyed.
    history_.stack().disconnect();
}

QString Document::name() const {
    if (!projectFile_.isEmpty())
        return QFileInfo(projectFile_).completeBaseName();
    const std::string& title = titleOf(brief());
    return title == openedTitle_ ? name_ : title.empty() ? tr("Untitled") : QString::fromStdString(title);
}

void Document::edit(const Brief& brief, const QString& action) {
    if (brief != this->brief())
        history_.push(std::make_shared<Revision>(Revision{.brief = brief, .start = design_}), action);
}

void Document::replace(const Brief& brief, const QString& action) {
    history_.endGesture();
    history_.push(std::make_shared<Revision>(Revision{.brief = brief, .start = design_, .afresh = true}), action);
}

void Document::adopt(const DesignPtr& design, const QString& action) {
    if (design == history_.current()->result)
        return;
    const auto revision = std::make_shared<Revision>(Revision{.brief = design->brief});
    history_.setResult(revision, design);
    history_.endGesture();
    history_.push(revision, action);
}

void Document::newVariation() {
    Brief varied = brief();
    while (seedOf(varied) == seedOf(brief()))
        setSeed(varied, QRandomGenerator::global()->bounded(1, largestNewSeed));
    history_.endGesture();
    edit(varied, tr("New variation"));
}

void Document::endGesture() {
    history_.endGesture();
    if (running_ && running_ != history_.current())
        generateCurrent();
}

void Document::cancel() {
    worker_.cancel();
    running_.reset();
    patience_.stop();
    show(design_);
    settle();
}

void Document::resume() {
    if (!isCurrent() && running_ != history_.current())
        generateCurrent();
}

void Document::followHistory() {
    const RevisionPtr revision = history_.current();
    emit briefChanged();
    if (revision->result) {
        failure_.reset();
        showFinished(revision->result);
        return cancel();
    }
    // Cancelling at each step of a drag would show nothing until the hand stops.
    if (history_.inGesture() && running_ && patience_.isActive())
        return;
    if (!history_.inGesture() && revision->start && revision->start != design_)
        showFinished(revision->start);
    generateCurrent();
}

void Document::generateCurrent() {
    running_ = history_.current();
    heldStage_.reset();
    patience_.start();
    const Request request{.brief = running_->brief, .previous = running_->afresh ? nullptr : running_->start};
    worker_.run(
        [this, request, earlier = running_->start ? running_->start : design_](const Job& job) {
            Request staged = request;
            staged.progress = job;
            staged.onStage = [this, &job](const Design& stage) {
                job.post([this, copy = std::make_shared<const Design>(stage)] { takeStage(copy); });
            };
            return designFor(std::move(staged), earlier);
        },
        [this](DesignPtr result) { finish(std::move(result)); });
    emit stateChanged();
}

void Document::takeStage(DesignPtr stage) {
    if (patience_.isActive())
        heldStage_ = std::move(stage);
    else
        show(stage);
}

void Document::losePatience() {
    if (heldStage_)
        show(std::exchange(heldStage_, nullptr));
    if (running_ && running_ != history_.current())
        generateCurrent();
}

void Document::finish(DesignPtr result) {
    const RevisionPtr revision = std::exchange(running_, nullptr);
    patience_.stop();
    history_.setResult(revision, std::move(result));
    failure_.reset();
    showFinished(revision->result);
    resume();
    settle();
}

void Document::fail(const Failure& failure) {
    const RevisionPtr revision = std::exchange(running_, nullptr);
    patience_.stop();
    if (revision)
        failure_ = failure;
    show(design_);
    if (design_ && revision != history_.current())
        resume();
    settle();
    if (!revision)
        emit openFailed(failure.message);
}

void Document::settle() {
    if (!running_ && !saveWhenReady_.isEmpty())
        writeProject();
    emit stateChanged();
}

void Document::showFinished(const DesignPtr& design) {
    show(design);
    if (std::exchange(design_, design) != design)
        emit designChanged();
}

void Document::show(const DesignPtr& design) {
    if (std::exchange(shown_, design) != design)
        emit shownChanged();
}

void Document::open(const QString& file) {
    open([file](const Progress& progress) { return openFile(file, progress); });
}

void Document::open(const Brief& brief, const QString& name) {
    open([brief, name](const Progress& progress) {
        return Opened{.design = designFor({.brief = brief, .progress = progress}, nullptr), .name = name};
    });
}

void Document::open(std::function<Opened(const Progress&)> load) {
    cancel();
    worker_.run(std::move(load), [this](const Opened& what) { install(what); });
    emit stateChanged();
}

void Document::install(const Opened& what) {
    ++opening_;
    name_ = what.name;
    openedTitle_ = titleOf(what.design->brief);
    projectFile_ = what.projectFile;
    history_.restart(std::make_shared<Revision>(
        Revision{.brief = what.design->brief, .result = what.design, .rasterFile = what.rasterFile}));
    if (what.unsaved)
        history_.stack().resetClean();
    if (what.laterBrief)
        edit(*what.laterBrief, tr("Last edit"));
    emit opened(what);
}

void Document::save(const QString& file) {
    saveWhenReady_ = file;
    settle();
}

void Document::writeProject() {
    const QString file = std::exchange(saveWhenReady_, {});
    if (!design_)
        return;
    saver_.run([design = design_, path = toPath(file)](const Job&) { saveProject(*design, path); },
               [this, file, opening = opening_, design = design_, whole = isCurrent()] {
                   if (opening == opening_) {
                       projectFile_ = file;
                       if (design == history_.current()->result)
                           history_.stack().setClean();
                       else
                           history_.stack().resetClean();
                   }
                   emit stateChanged();
                   emit saved(file, whole);
               });
}

} // namespace greensward::ui
