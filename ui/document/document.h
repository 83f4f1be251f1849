#pragma once

#include "ui/common/background_task.h"
#include "ui/document/history.h"
#include "ui/document/loading.h"

#include <QTimer>

namespace greensward::ui {

/// The open project: its brief, its design and its history. Every call returns at once; generating, loading and
/// saving happen on workers, and the last good design stays until the next is ready.
class Document : public QObject {
    Q_OBJECT
public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    const Brief& brief() const { return history_.current()->brief; }
    /// What to draw, which may be unfinished. Null only before the first design.
    const DesignPtr& shown() const { return shown_; }
    /// The last finished design.
    const DesignPtr& design() const { return design_; }
    /// Whether `design` is that of `brief`.
    bool isCurrent() const { return history_.current()->result != nullptr; }
    /// Why the brief has no design.
    const std::optional<Failure>& failure() const { return failure_; }
    bool isWorking() const { return worker_.busy(); }
    bool isSaving() const { return saver_.busy() || !saveWhenReady_.isEmpty(); }

    QString name() const;
    /// Empty until it is saved.
    const QString& projectFile() const { return projectFile_; }
    /// Not empty while the design is someone's raster.
    const QString& rasterFile() const { return history_.current()->rasterFile; }
    bool isModified() const { return !history_.stack().isClean(); }
    QUndoStack& undoStack() { return history_.stack(); }

    /// One undo step, which changes the design as little as the brief needs.
    void edit(const Brief& brief, const QString& action);
    /// One undo step, whose design owes nothing to the present one.
    void replace(const Brief& brief, const QString& action);
    /// One undo step to a design that is already made.
    void adopt(const DesignPtr& design, const QString& action);
    /// Another seed. Pins and locked stages stay.
    void newVariation();
    /// The edits between these two are one undo step.
    void beginGesture() { history_.beginGesture(); }
    void endGesture();

    /// Stops generating or opening.
    void cancel();
    /// Generates the brief if it has no design, as after `cancel`.
    void resume();

    /// Each of these replaces the document once the new one is ready, and on failure leaves it untouched.
    void open(const QString& file);
    void open(const Brief& brief, const QString& name);
    void open(std::function<Opened(const Progress&)> load);

    /// Waits for the design that is being made. If the brief has none, the last good design is saved.
    void save(const QString& file);

signals:
    void briefChanged();
    void shownChanged();
    void designChanged();
    /// The name, the failure, or whether it is modified, current or working.
    void stateChanged();
    void progressed(const QString& step, double fraction);
    void opened(const greensward::ui::Opened& what);
    void openFailed(const QString& message);
    /// `whole` is false when the brief had no design, so that its latest edits are not in the file.
    void saved(const QString& file, bool whole);
    void saveFailed(const QString& message);

private:
    void followHistory();
    void generateCurrent();
    void takeStage(DesignPtr stage);
    void losePatience();
    void finish(DesignPtr result);
    void fail(const Failure& failure);
    void settle();
    void install(const Opened& what);
    void showFinished(const DesignPtr& design);
    void show(const DesignPtr& design);
    void writeProject();

    History history_;
    DesignPtr shown_;
    DesignPtr design_;
    std::optional<Failure> failure_;
    QString name_;
    /// `name_` stands for as long as the brief has this title.
    std::string openedTitle_;
    QString projectFile_;
    QString saveWhenReady_;
    /// Counts the documents that have been open, so that a slow save cannot rename a later one.
    int opening_ = 0;

    /// What the worker is generating; null while it is idle or opening.
    RevisionPtr running_;
    /// While it runs, unfinished stages are held back and a drag lets the running request finish.
    QTimer patience_;
    DesignPtr heldStage_;
    BackgroundTask worker_;
    BackgroundTask saver_;
};

} // namespace greensward::ui
