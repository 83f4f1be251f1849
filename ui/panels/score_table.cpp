#include "ui/panels/score_table.h"

#include "ui/common/icons.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace greensward::ui {
namespace {

constexpr int lineHeight = 23;
constexpr int markSide = 14;
constexpr int markRoom = markSide + 5;
/// A table of more pixels than this lies under two plans, and ends each column of values under its own.
constexpr int wideTable = 600;
constexpr int mostRowsShown = 18;
/// Beyond this many rows, text is cut short and not wrapped, since measuring it all would stall a drag.
constexpr int mostRowsMeasured = 60;

ScoreCell cellOf(const ScoreRow& row, int column) {
    return column == 0 ? ScoreCell{.text = row.label} : row.cells[column - 1];
}

} // namespace

/// The model, with the delegate that paints it.
class ScoreTable::Rows : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    class Painter : public QStyledItemDelegate {
    public:
        explicit Painter(Rows* rows) : QStyledItemDelegate(rows), rows_(*rows) {}

        void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
            const Theme& colours = theme();
            const ScoreRow& row = rows_.list[index.row()];
            const ScoreCell cell = cellOf(row, index.column());
            const auto* table = static_cast<const QTableView*>(option.widget);
            if (!rows_.highlighted.empty() && row.key.starts_with(rows_.highlighted))
                painter->fillRect(option.rect, colours.wash(colours.accent));
            else if (table->hasFocus() && table->currentIndex().row() == index.row())
                painter->fillRect(option.rect, colours.hover);
            painter->fillRect(option.rect.left(), option.rect.bottom(), option.rect.width(), 1, colours.hover);
            QRect area = option.rect.adjusted(tightSpacing, 0, -tightSpacing, -1);
            if (cell.met) {
                icon(*cell.met ? "met" : "missed", *cell.met ? colours.met : colours.missed)
                    .paint(painter, area.right() - markSide + 1, area.center().y() - markSide / 2 + 1, markSide,
                           markSide);
                area.setRight(area.right() - markRoom);
            }
            painter->setPen(cell.met == false ? colours.missed : cell.quiet ? colours.muted : colours.text);
            const bool wraps = option.rect.height() > lineHeight;
            const bool cut = !wraps && option.fontMetrics.horizontalAdvance(cell.text) > area.width();
            const Qt::Alignment side = index.column() == 0 ? Qt::AlignLeft : Qt::AlignRight;
            painter->drawText(area, static_cast<int>(side | Qt::AlignVCenter) | (wraps ? Qt::TextWordWrap : 0),
                              cut ? option.fontMetrics.elidedText(cell.text, Qt::ElideRight, area.width()) : cell.text);
        }

    private:
        const Rows& rows_;
    };

    int rowCount(const QModelIndex& = {}) const override { return static_cast<int>(list.size()); }
    int columnCount(const QModelIndex& = {}) const override { return columns; }

    QVariant data(const QModelIndex& index, int role) const override {
        const ScoreCell cell = cellOf(list[index.row()], index.column());
        const QString spoken = !cell.met ? cell.text : (*cell.met ? tr("%1, met") : tr("%1, missed")).arg(cell.text);
        if (role == Qt::DisplayRole)
            return cell.text;
        if (role == Qt::AccessibleTextRole)
            return spoken;
        return role == Qt::ToolTipRole ? plainTip(spoken) : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation, int role) const override {
        if (role == Qt::TextAlignmentRole)
            return static_cast<int>((section == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
        if (role == Qt::ForegroundRole)
            return theme().muted;
        return role == Qt::DisplayRole ? headings.value(section) : QVariant();
    }

    void replace(std::vector<ScoreRow> rows) {
        const bool reshaped = rows.size() != list.size();
        if (reshaped)
            beginResetModel();
        list = std::move(rows);
        if (reshaped)
            endResetModel();
    }

    int columns = 2;
    QStringList headings;
    std::vector<ScoreRow> list;
    std::string highlighted;
};

ScoreTable::ScoreTable(const QString& name, const QStringList& headings, QWidget* parent)
    : QTableView(parent), rows_(new Rows(this)) {
    rows_->columns = std::max(2, static_cast<int>(headings.size()));
    rows_->headings = headings;
    setModel(rows_);
    setItemDelegate(new Rows::Painter(rows_));
    setAccessibleName(name);
    setFrameShape(QFrame::NoFrame);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setSelectionMode(NoSelection);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    viewport()->setBackgroundRole(QPalette::Window);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(lineHeight);
    verticalHeader()->setDefaultSectionSize(lineHeight);
    horizontalHeader()->setVisible(!headings.isEmpty());
    horizontalHeader()->setFont(fontFor(TextRole::Caption));
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setFixedHeight(lineHeight);
    connect(this, &QTableView::clicked, this, [this](const QModelIndex& at) { emit keyChosen(rows()[at.row()].key); });
    connect(this, &QTableView::activated, this,
            [this](const QModelIndex& at) { emit keyActivated(rows()[at.row()].key); });
}

void ScoreTable::setRows(std::vector<ScoreRow> rows) {
    rows_->replace(std::move(rows));
    fit();
    viewport()->update();
}

const std::vector<ScoreRow>& ScoreTable::rows() const {
    return rows_->list;
}

void ScoreTable::highlight(const std::string& keyPrefix) {
    rows_->highlighted = keyPrefix;
    viewport()->update();
}

QSize ScoreTable::sizeHint() const {
    int height = horizontalHeader()->isHidden() ? 0 : lineHeight;
    const int shown = rows_->rowCount() > mostRowsMeasured ? mostRowsShown : rows_->rowCount();
    for (int row = 0; row < shown; ++row)
        height += rowHeight(row);
    return {0, height};
}

QSize ScoreTable::minimumSizeHint() const {
    return {};
}

void ScoreTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fit();
}

void ScoreTable::keyPressEvent(QKeyEvent* event) {
    const int before = currentIndex().row();
    QTableView::keyPressEvent(event);
    if (currentIndex().isValid() && (currentIndex().row() != before || event->key() == Qt::Key_Space))
        emit keyChosen(rows()[currentIndex().row()].key);
    viewport()->update();
}

void ScoreTable::fit() {
    const QFontMetrics metrics = fontMetrics();
    const int measured = std::min(rows_->rowCount(), mostRowsMeasured);
    const auto padding = [](const ScoreCell& cell) { return 2 * tightSpacing + (cell.met ? markRoom : 0); };
    const int width = viewport()->width();
    int rest = width;
    for (int column = 1; column < rows_->columns; ++column) {
        int needed = horizontalHeader()->fontMetrics().horizontalAdvance(rows_->headings.value(column)) + panelMargin;
        const int most = width / rows_->columns;
        for (int row = 0; row < measured; ++row) {
            const ScoreCell cell = cellOf(rows()[row], column);
            const QRect room(0, 0, most - padding(cell), 0);
            needed =
                std::max(needed, metrics.boundingRect(room, Qt::TextWordWrap, cell.text).width() + padding(cell) + 2);
        }
        const int underItsPlan = column == 1 ? width / 4 : width / 2;
        setColumnWidth(column, width > wideTable && rows_->columns == 3
                                   ? underItsPlan
                                   : std::clamp(needed, width / (rows_->columns + 2), most));
        rest -= columnWidth(column);
    }
    setColumnWidth(0, rest);
    for (int row = 0; row < measured; ++row) {
        int textHeight = 0;
        for (int column = 0; column < rows_->columns; ++column) {
            const ScoreCell cell = cellOf(rows()[row], column);
            const QRect room(0, 0, columnWidth(column) - padding(cell), 0);
            textHeight = std::max(textHeight, metrics.boundingRect(room, Qt::TextWordWrap, cell.text).height());
        }
        setRowHeight(row, lineHeight + textHeight - metrics.height());
    }
    updateGeometry();
}

} // namespace greensward::ui
