#include "ui/series/gallery_model.h"

#include "core/io/class_raster.h"
#include "core/io/project.h"
#include "ui/common/convert.h"
#include "ui/common/icons.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/plan/plan_image.h"

#include <QPainter>
#include <algorithm>

namespace greensward::ui {
namespace {

constexpr int thumbnailsKept = 600;
/// Twice the size shown, for dense screens and for smooth edges on others.
constexpr QSize drawnSize(2 * GalleryModel::thumbnailSide, 2 * GalleryModel::thumbnailSide);
constexpr int badgeSide = 40;
constexpr QRgb backgroundColour = 0xFFECE8DC;

QImage mapPicture(const ClassMap& map) {
    const QSize size =
        QSize(map.cells.columns(), map.cells.rows()).scaled(drawnSize, Qt::KeepAspectRatio).expandedTo({1, 1});
    QImage picture(size, QImage::Format_ARGB32_Premultiplied);
    const auto cellOf = [](int pixel, int pixels, int cells) {
        return static_cast<int>((pixel + 0.5) * cells / pixels);
    };
    for (int y = 0; y < size.height(); ++y)
        for (int x = 0; x < size.width(); ++x) {
            const int value =
                map.cells(cellOf(x, size.width(), map.cells.columns()), cellOf(y, size.height(), map.cells.rows()));
            picture.setPixel(x, y,
                             value >= 0                 ? toQColor(map.classes[value].colour).rgb()
                             : value == backgroundClass ? backgroundColour
                                                        : 0);
        }
    return picture;
}

/// Null when the file has gone or is damaged.
QImage pictureOf(const std::filesystem::path& file, const Progress& progress) {
    try {
        if (file.has_extension())
            return mapPicture(readClassRaster(file).map);
        return planThumbnail(openProject(file / "design.greensward"), drawnSize, progress);
    } catch (const Error&) {
        return {};
    }
}

/// The picture in the middle of a square, badged when the landscape is not what was asked for.
QIcon framed(const QImage& picture, Outcome outcome) {
    QPixmap square(drawnSize);
    square.fill(picture.isNull() ? theme().hover : QColor(Qt::transparent));
    QPainter painter(&square);
    painter.drawImage((square.width() - picture.width()) / 2, (square.height() - picture.height()) / 2, picture);
    if (outcome != Outcome::Met) {
        const QRect badge(square.width() - badgeSide - spacing, spacing, badgeSide, badgeSide);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme().field);
        painter.drawEllipse(badge);
        icon("missed", theme().missed).paint(&painter, badge);
    }
    painter.end();
    QIcon result(square);
    // A selection's tint would change the classes' colours.
    result.addPixmap(square, QIcon::Selected);
    return result;
}

} // namespace

GalleryModel::GalleryModel(QObject* parent)
    : QAbstractListModel(parent), thumbnails_(thumbnailsKept), blank_(framed({}, Outcome::Met)) {
    loadSoon_.setSingleShot(true);
    connect(&loadSoon_, &QTimer::timeout, this, &GalleryModel::loadWanted);
}

void GalleryModel::reset(std::filesystem::path folder, QStringList keyLabels, bool showsSeed) {
    beginResetModel();
    loader_.cancel();
    folder_ = std::move(folder);
    keyLabels_ = std::move(keyLabels);
    showsSeed_ = showsSeed;
    rows_.clear();
    thumbnails_.clear();
    wanted_.clear();
    endResetModel();
}

int GalleryModel::placeOf(std::size_t landscape) const {
    return static_cast<int>(std::ranges::lower_bound(rows_, landscape, {}, &SeriesRow::index) - rows_.begin());
}

void GalleryModel::add(SeriesRow row) {
    const int place = placeOf(row.index);
    beginInsertRows({}, place, place);
    rows_.insert(rows_.begin() + place, std::move(row));
    endInsertRows();
}

int GalleryModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

QVariant GalleryModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const SeriesRow& row = rows_[index.row()];
    switch (role) {
    case Qt::DisplayRole:
        return captionOf(row);
    case Qt::DecorationRole:
        return thumbnailOf(row);
    case Qt::ToolTipRole:
        return plainTip(descriptionOf(row));
    case Qt::AccessibleTextRole:
        return descriptionOf(row);
    default:
        return {};
    }
}

QString GalleryModel::captionOf(const SeriesRow& row) const {
    QStringList parts;
    for (const std::string& value : row.values)
        parts << toQString(value);
    if (showsSeed_)
        parts << tr("seed %1").arg(row.seed);
    return parts.join(" · ");
}

QString GalleryModel::descriptionOf(const SeriesRow& row) const {
    QStringList parts;
    for (int i = 0; i < keyLabels_.size(); ++i)
        parts << keyLabels_[i] + ' ' + toQString(row.values[i]);
    parts << tr("seed %1").arg(row.seed);
    return capitalised(parts.join(", ")) + ". " +
           (row.outcome == Outcome::Met ? tr("Every target is met.") : toQString(row.note));
}

QIcon GalleryModel::thumbnailOf(const SeriesRow& row) const {
    if (const QIcon* kept = thumbnails_.object(row.index))
        return *kept;
    wanted_.insert(row.index);
    loadSoon_.start();
    return blank_;
}

void GalleryModel::loadWanted() {
    if (loader_.busy() || wanted_.empty())
        return;
    // One at a time, and only from the last painting: what has scrolled away is never read.
    const SeriesRow& row = rows_[placeOf(*wanted_.begin())];
    wanted_.clear();
    const std::filesystem::path file = row.file.empty() ? std::filesystem::path() : folder_ / row.file;
    loader_.run([file](const Job& job) { return file.empty() ? QImage() : pictureOf(file, job); },
                [this, landscape = row.index, outcome = row.outcome](const QImage& picture) {
                    thumbnails_.insert(landscape, new QIcon(framed(picture, outcome)));
                    emit dataChanged(index(0), index(rowCount() - 1), {Qt::DecorationRole});
                });
}

} // namespace greensward::ui
