#pragma once

#include "core/metrics/measure.h"

#include <QAbstractTableModel>
#include <memory>

namespace greensward::ui {

struct MeasuredMap {
    Measurements measurements;
    /// A point of each patch, in the design's metres.
    std::vector<Point> insides;
};

/// Measures a class map that covers the frame.
MeasuredMap measureMap(const ClassMap& map, const Frame& frame, const Progress& progress);

/// One level of metrics. Patches are rows; for classes and the landscape each metric is a row, which suits a narrow
/// panel.
class MetricsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Null empties the table.
    void show(std::shared_ptr<const MeasuredMap> measured, Level level);
    Point insideOfPatchAt(int row) const { return measured_->insides[order_[row]]; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    /// Only patches are sorted. Column -1 restores the order of the map.
    void sort(int column, Qt::SortOrder order) override;

private:
    QVariant patchData(const PatchRow& patch, int column, int role) const;

    std::shared_ptr<const MeasuredMap> measured_;
    Level level_ = Level::Class;
    std::vector<Metric> metrics_;
    std::vector<int> order_;
};

} // namespace greensward::ui
