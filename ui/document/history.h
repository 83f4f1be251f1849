#pragma once

#include "core/design/design.h"

#include <QUndoStack>

namespace greensward::ui {

/// A brief as it stood after one edit, and what became of it.
struct Revision {
    Brief brief;
    /// The design that the search starts from, which is also the one to show until there is a result.
    DesignPtr start;
    DesignPtr result;
    /// The search ignores `start`.
    bool afresh = false;
    /// The raster that `result` shows, when it was opened and not generated.
    QString rasterFile;
};

using RevisionPtr = std::shared_ptr<Revision>;

/// The undo stack, whose steps are revisions. Undoing brings back the very design that was shown.
class History : public QObject {
    Q_OBJECT
public:
    /// Past `budgetBytes` the oldest revisions forget their designs, and are generated again if they are needed.
    explicit History(std::size_t budgetBytes);

    QUndoStack& stack() { return stack_; }
    const QUndoStack& stack() const { return stack_; }
    const RevisionPtr& current() const { return current_; }

    /// Forgets every step.
    void restart(RevisionPtr first);
    /// Within a gesture each revision replaces the one before, and starts from the design that the gesture found.
    /// A gesture that comes back to its first brief leaves no step.
    void push(RevisionPtr revision, const QString& action);
    void beginGesture();
    void endGesture();
    bool inGesture() const { return inGesture_; }

    void setResult(const RevisionPtr& revision, DesignPtr result);

signals:
    void currentChanged();

private:
    class Step;

    void moveTo(const RevisionPtr& revision);

    QUndoStack stack_;
    RevisionPtr current_;
    bool inGesture_ = false;
    /// The revision before the gesture's first edit; null until that edit.
    RevisionPtr beforeGesture_;
    DesignPtr gestureStart_;
    std::vector<std::weak_ptr<Revision>> finished_;
    std::size_t budgetBytes_;
};

} // namespace greensward::ui
