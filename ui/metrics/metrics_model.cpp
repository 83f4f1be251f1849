#include "ui/metrics/metrics_model.h"

#include "core/brief/value_text.h"
#include "ui/common/convert.h"
#include "ui/common/icons.h"
#include "ui/common/labels.h"

#include <algorithm>
#include <numeric>

namespace greensward::ui {
namespace {

/// After the column of the patch's class.
constexpr std::array patchColumns{PatchMetric::Area,  PatchMetric::Si,    PatchMetric::Perim,
                                  PatchMetric::Shape, PatchMetric::Para,  PatchMetric::Frac,
                                  PatchMetric::Core,  PatchMetric::Ncore, PatchMetric::Enn};
static_assert(patchColumns.size() == enumCount<PatchMetric>);

QVariant valueData(double value, int role) {
    if (role == Qt::DisplayRole)
        return std::isfinite(value) ? toQString(numberText(value)) : QStringLiteral("–");
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    return role == Qt::ToolTipRole && !std::isfinite(value) ? QObject::tr("Undefined for this map") : QVariant();
}

QVariant classData(const MapClass& about, int role) {
    if (role == Qt::DecorationRole)
        return swatchIcon(toQColor(about.colour));
    if (role == Qt::ToolTipRole)
        return plainTip(toQString(about.name));
    return role == Qt::DisplayRole ? toQString(about.name) : QVariant();
}

template <class AnyMetric>
QVariant metricData(AnyMetric metric, int role) {
    const MetricInfo& info = infoOf(metric);
    const QString unit = info.unit.empty() ? QString() : QStringLiteral(" (%1)").arg(toQString(info.unit));
    if (role == Qt::DisplayRole)
        return toQString(nameOf(metric)) + (info.unit.size() <= 4 ? unit : QString());
    return role == Qt::ToolTipRole ? plainTip(toQString(info.label) + unit + ". " + toQString(info.help)) : QVariant();
}

} // namespace

MeasuredMap measureMap(const ClassMap& map, const Frame& frame, const Progress& progress) {
    MeasuredMap measured{measure(map, frame, progress)};
    const Sampling cells{map.cells.columns(), map.cells.rows(), frame.extent()};
    const Patches patches = findPatches(map.cells, map.neighbours, Background::Labelled);
    std::vector<int> longest(patches.list.size());
    measured.insides.resize(patches.list.size());
    for (const Run& run : patches.runs)
        if (run.end - run.first > longest[run.patch]) {
            longest[run.patch] = run.end - run.first;
            measured.insides[run.patch] = cells.centreOf({(run.first + run.end) / 2, run.row});
        }
    return measured;
}

void MetricsModel::show(std::shared_ptr<const MeasuredMap> measured, Level level) {
    beginResetModel();
    measured_ = std::move(measured);
    level_ = level;
    metrics_ = metricsAt(level);
    order_.resize(measured_ && level == Level::Patch ? measured_->insides.size() : 0);
    std::iota(order_.begin(), order_.end(), 0);
    endResetModel();
}

int MetricsModel::rowCount(const QModelIndex& parent) const {
    return !measured_ || parent.isValid() ? 0
                                          : static_cast<int>(level_ == Level::Patch ? order_.size() : metrics_.size());
}

int MetricsModel::columnCount(const QModelIndex& parent) const {
    if (!measured_ || parent.isValid())
        return 0;
    return static_cast<int>(level_ == Level::Patch   ? patchColumns.size() + 1
                            : level_ == Level::Class ? measured_->measurements.classes.size()
                                                     : 1);
}

QVariant MetricsModel::patchData(const PatchRow& patch, int column, int role) const {
    return column == 0 ? classData(measured_->measurements.classRow(patch.classIndex)->about, role)
                       : valueData(patch.values[patchColumns[column - 1]], role);
}

QVariant MetricsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Measurements& all = measured_->measurements;
    if (level_ == Level::Patch)
        return patchData(all.patches[order_[index.row()]], index.column(), role);
    return valueData(
        (level_ == Level::Class ? all.classes[index.column()].values : all.landscape)[metrics_[index.row()]], role);
}

QVariant MetricsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (section < 0 || section >= (orientation == Qt::Vertical ? rowCount() : columnCount()))
        return {};
    const auto text = [&](const QVariant& shown) { return role == Qt::DisplayRole ? shown : QVariant(); };
    if (orientation == Qt::Vertical)
        return level_ == Level::Patch ? text(order_[section] + 1) : metricData(metrics_[section], role);
    if (level_ == Level::Patch)
        return section == 0 ? text(tr("Class")) : metricData(patchColumns[section - 1], role);
    return level_ == Level::Class ? classData(measured_->measurements.classes[section].about, role)
                                  : text(tr("Landscape"));
}

void MetricsModel::sort(int column, Qt::SortOrder order) {
    if (order_.empty())
        return;
    std::vector<std::pair<double, int>> keyed;
    for (const PatchRow& patch : measured_->measurements.patches) {
        const double value = column < 0 ? 0 : column == 0 ? patch.classIndex : patch.values[patchColumns[column - 1]];
        keyed.emplace_back(std::isnan(value)             ? unbounded
                           : order == Qt::AscendingOrder ? value
                                                         : -value,
                           static_cast<int>(keyed.size()));
    }
    std::ranges::sort(keyed);
    beginResetModel();
    std::ranges::transform(keyed, order_.begin(), &std::pair<double, int>::second);
    endResetModel();
}

} // namespace greensward::ui
