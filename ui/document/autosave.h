#pragma once

#include "ui/document/document.h"

#include <QDateTime>

class QLockFile;

namespace greensward::ui {

/// Unsaved work that a window left behind when it was killed.
struct Leftover {
    QString folder;
    QString name;
    QString projectFile;
    QDateTime time;
};

/// Keeps a copy of a document's unsaved work in a folder of its own, and removes it when the work is saved or the
/// window closes in good order.
class Autosave : public QObject {
    Q_OBJECT
public:
    Autosave(Document& document, const QString& root);
    ~Autosave() override;

    /// Under the user's data folder.
    static QString usualRoot();

    /// The newest first. The folders of windows that are still running are left out.
    std::vector<Leftover> leftovers() const;
    /// Opens it as modified. Its folder goes only once this window has its own copy.
    void restore(const Leftover& leftover);
    static void discard(const Leftover& leftover);

    /// Writes without waiting for a pause in the edits.
    void writeNow();

signals:
    void written();
    void failed(const QString& message);

private:
    void schedule();

    Document& document_;
    QString root_;
    QString folder_;
    std::unique_ptr<QLockFile> lock_;
    std::optional<Leftover> restoring_;
    /// What the document was restored from, until it has been written here.
    std::optional<Leftover> restored_;
    bool hasCopy_ = false;
    QTimer delay_;
    std::unique_ptr<BackgroundTask> writer_;
};

} // namespace greensward::ui
