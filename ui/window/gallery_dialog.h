#pragma once

#include "core/brief/examples.h"
#include "ui/common/background_task.h"

#include <QDialog>

class QVBoxLayout;

namespace greensward::ui {

class DesignTile;

/// The examples as small plans, which are generated while it is shown.
class GalleryDialog : public QDialog {
    Q_OBJECT
public:
    explicit GalleryDialog(QWidget* parent = nullptr);

    bool isSettled() const { return !task_.busy(); }

signals:
    void chosen(const greensward::Example& example);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addShelf(QVBoxLayout& column, const QString& title, bool parks);
    void fillNext();

    std::vector<Example> examples_;
    std::vector<DesignTile*> tiles_;
    std::size_t filled_ = 0;
    BackgroundTask task_;
};

} // namespace greensward::ui
