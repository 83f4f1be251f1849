#pragma once

#include "core/series/series.h"
#include "ui/common/background_task.h"

#include <QAbstractListModel>
#include <QCache>
#include <QIcon>
#include <QTimer>
#include <set>

namespace greensward::ui {

/// The finished landscapes of a series, in order. A thumbnail is read from its file, off this thread, when a view
/// first asks for it, so a long series costs no more than a short one.
class GalleryModel : public QAbstractListModel {
    Q_OBJECT

public:
    static constexpr int thumbnailSide = 112;

    explicit GalleryModel(QObject* parent = nullptr);

    /// Empties the list for a series that is written to `folder`. There is one label for each varied key.
    void reset(std::filesystem::path folder, QStringList keyLabels, bool showsSeed);
    void add(SeriesRow row);
    const std::vector<SeriesRow>& rows() const { return rows_; }
    /// Where the landscape with this `SeriesRow::index` is, or would go.
    int placeOf(std::size_t landscape) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    QString captionOf(const SeriesRow& row) const;
    QString descriptionOf(const SeriesRow& row) const;
    QIcon thumbnailOf(const SeriesRow& row) const;
    void loadWanted();

    std::filesystem::path folder_;
    QStringList keyLabels_;
    bool showsSeed_ = false;
    std::vector<SeriesRow> rows_;
    QCache<std::size_t, QIcon> thumbnails_;
    QIcon blank_;
    /// Painting notes here what it lacks, and starts the timer.
    mutable std::set<std::size_t> wanted_;
    mutable QTimer loadSoon_;
    BackgroundTask loader_;
};

} // namespace greensward::ui
