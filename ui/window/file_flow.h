#pragma once

#include "ui/document/autosave.h"

class QMenu;

namespace greensward::ui {

class Banner;

/// Opening and saving as the user meets them: the dialogs, the question before unsaved work is left, the recent
/// files and the offer of recovered work. No call blocks.
class FileFlow : public QObject {
    Q_OBJECT
public:
    FileFlow(Document& document, Banner& banner, QWidget& window);

    void chooseAndOpen();
    void open(const QString& file);
    void open(const Brief& brief, const QString& name);
    /// An outline becomes the open park's boundary; anything else is opened.
    void takeDropped(const QString& file);
    void save();
    void saveAs();
    void saveBrief();
    /// Calls `then` once nothing would be lost, or the user has agreed to lose it.
    void whenSafe(const std::function<void()>& then);

    void offerRecovery();
    /// Fills the menu each time it opens.
    void serveRecentMenu(QMenu* menu);

signals:
    void message(const QString& text);

private:
    bool parkIsOpen() const;
    void useSiteFile(const std::string& key, const QString& file);
    void reportOpenFailure(const QString& why);
    void askAboutChanges(const std::function<void()>& then);
    void chooseTarget(const QString& title, const QString& filter, const QString& suffix,
                      const std::function<void(const QString&)>& then);
    void finishSave(const QString& file, bool whole);
    void abandonSave(const QString& why);

    Document& document_;
    Banner& banner_;
    QWidget& window_;
    /// The file that is being opened.
    QString opening_;
    /// What was waiting for the save.
    std::function<void()> afterSave_;
    Autosave autosave_;
    BackgroundTask briefWriter_;
};

} // namespace greensward::ui
