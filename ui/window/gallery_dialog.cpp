#include "ui/window/gallery_dialog.h"

#include "core/brief/value_text.h"
#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/document/loading.h"
#include "ui/plan/plan_image.h"
#include "ui/window/design_tile.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QScreen>
#include <algorithm>

namespace greensward::ui {
namespace {

constexpr QSize pictureSize(184, 132);
constexpr int mostInARow = 6;
/// Pixels of the screen that are left round the dialog.
constexpr QSize screenMargin(80, 100);

QString detailOf(const Brief& brief) {
    const SiteBrief& site = siteOf(brief);
    if (const auto* mosaic = std::get_if<MosaicBrief>(&brief))
        return GalleryDialog::tr("%1 · %2 × %3 cells")
            .arg(capitalised(toQString(nameOf(methodOf(*mosaic)))))
            .arg(*site.columns)
            .arg(*site.rows);
    return GalleryDialog::tr("%1 · %2 × %3 m")
        .arg(capitalised(toQString(nameOf(*std::get<ParkBrief>(brief).style))),
             toQString(numberText(*site.columns * *site.cellSize)), toQString(numberText(*site.rows * *site.cellSize)));
}

} // namespace

GalleryDialog::GalleryDialog(QWidget* parent) : QDialog(parent), examples_(allExamples()), tiles_(examples_.size()) {
    setWindowTitle(tr("Examples"));
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(QMargins() + 2 * spacing);
    column->setSpacing(spacing);
    addShelf(*column, tr("Parks"), true);
    addShelf(*column, tr("Mosaics"), false);
    column->addStretch(1);
    const int neededWidth = column->sizeHint().width() + panelMargin;
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(scrolling(content));
    setMinimumWidth(neededWidth);
    resize(neededWidth, std::min(column->sizeHint().height(), (screen()->availableSize() - screenMargin).height()));

    connect(&task_, &BackgroundTask::failed, this, [this](const Failure& failure) {
        tiles_[filled_++]->setToolTip(plainTip(failure.message));
        fillNext();
    });
}

void GalleryDialog::addShelf(QVBoxLayout& column, const QString& title, bool parks) {
    const int room = (screen()->availableSize() - screenMargin).width();
    const int tilesInARow = std::clamp(room / (pictureSize.width() + 2 * panelMargin), 1, mostInARow);
    auto* grid = new QGridLayout;
    grid->setSpacing(panelMargin);
    grid->setColumnStretch(tilesInARow, 1);
    column.addWidget(new Label(title, TextRole::Heading));
    column.addLayout(grid);
    column.addSpacing(spacing);
    for (std::size_t i = 0; i < examples_.size(); ++i) {
        const Example& example = examples_[i];
        if (std::holds_alternative<ParkBrief>(example.brief) != parks)
            continue;
        tiles_[i] = new DesignTile(pictureSize, 2);
        tiles_[i]->setCaption(toQString(example.title), detailOf(example.brief));
        tiles_[i]->setToolTip(plainTip(tr("Open “%1”").arg(toQString(example.title))));
        grid->addWidget(tiles_[i], grid->count() / tilesInARow, grid->count() % tilesInARow);
        connect(tiles_[i], &DesignTile::clicked, this, [this, i] {
            accept();
            emit chosen(examples_[i]);
        });
    }
}

void GalleryDialog::fillNext() {
    if (filled_ == examples_.size())
        return;
    task_.run(
        [brief = examples_[filled_].brief, pixels = tiles_[filled_]->picturePixels()](const Job& job) {
            return planThumbnail(*designFor({.brief = brief, .progress = job}, nullptr), pixels, job);
        },
        [this](const QImage& picture) {
            tiles_[filled_++]->setPicture(picture);
            fillNext();
        });
}

void GalleryDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    fillNext();
}

void GalleryDialog::hideEvent(QHideEvent* event) {
    QDialog::hideEvent(event);
    task_.cancel();
}

} // namespace greensward::ui
