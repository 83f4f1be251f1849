#include "ui/panels/raster_panel.h"

#include "core/brief/value_text.h"
#include "ui/common/convert.h"
#include "ui/common/icons.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/panels/score_rows.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QListWidget>
#include <QPushButton>
#include <algorithm>
#include <numeric>

namespace greensward::ui {
namespace {

constexpr int codeRole = Qt::UserRole;

std::vector<double> coversOf(const Design& raster) {
    std::vector<double> covers;
    for (std::size_t i = 0; i < raster.classes->classes.size(); ++i) {
        const auto figure =
            std::ranges::find(raster.score.figures, "classes." + std::to_string(i) + ".PLAND", &Figure::key);
        covers.push_back(figure != raster.score.figures.end() ? figure->value : 0);
    }
    return covers;
}

QString cellSizeText(Point metres) {
    const QString width = toQString(numberText(metres.x));
    const QString height = toQString(numberText(metres.y));
    return width == height ? width : width + " × " + height;
}

} // namespace

RasterPanel::RasterPanel(QWidget* parent)
    : QWidget(parent), name_(new Label({}, TextRole::Heading)), facts_(paragraph({})), classes_(new QListWidget),
      imitate_(new QPushButton(icon("mosaic"), tr("Make one like this"))) {
    name_->setElided(true);
    describe(classes_, tr("Classes to regrow"),
             tr("The ticked classes keep their patch areas. The rest becomes background."));
    describe(imitate_, imitate_->text(),
             tr("Grow a new mosaic with the same patch areas, and show the two side by side"));
    classes_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    classes_->setIconSize({14, 14});
    imitate_->setDefault(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(panelMargin, panelMargin, panelMargin, panelMargin);
    column->setSpacing(spacing);
    column->addWidget(name_);
    column->addWidget(facts_);
    column->addSpacing(spacing);
    column->addWidget(new Label(tr("Classes to regrow"), TextRole::Caption));
    column->addWidget(classes_, 1);
    column->addWidget(
        paragraph(tr("Each ticked class gets patches of exactly the same areas, in new places and shapes.")));
    column->addWidget(imitate_);
    connect(classes_, &QListWidget::itemChanged, this, [this] { imitate_->setEnabled(!chosenCodes().empty()); });
    connect(imitate_, &QPushButton::clicked, this, [this] { emit imitationRequested(chosenCodes()); });
}

void RasterPanel::setRaster(const DesignPtr& raster, const QString& file) {
    if (std::exchange(raster_, raster) == raster)
        return;
    const Frame& frame = raster->frame();
    const ClassMap& map = *raster->classes;
    name_->setText(QFileInfo(file).fileName());
    name_->setToolTip(plainTip(file));
    facts_->setText(tr("%1 × %2 cells of %3 m.\nPatches follow the %4-neighbour rule.")
                        .arg(frame.columns)
                        .arg(frame.rows)
                        .arg(cellSizeText(frame.cellMetres))
                        .arg(static_cast<int>(map.neighbours)));

    // Unless the map has a background, its commonest class serves as one, and leaves the others room to grow.
    constexpr double fullPercent = 99.99;
    const std::vector<double> covers = coversOf(*raster);
    const bool full = covers.size() > 1 && std::accumulate(covers.begin(), covers.end(), 0.0) > fullPercent;
    const auto matrix = static_cast<std::size_t>(std::ranges::max_element(covers) - covers.begin());
    classes_->clear();
    for (std::size_t i = 0; i < map.classes.size(); ++i) {
        const MapClass& each = map.classes[i];
        auto* item = new QListWidgetItem(swatchIcon(toQColor(each.colour)),
                                         labelText(each.name) + toQString("  ·  " + valueText(covers[i], "%")));
        item->setData(codeRole, static_cast<qlonglong>(each.code));
        item->setCheckState(full && i == matrix ? Qt::Unchecked : Qt::Checked);
        classes_->addItem(item);
    }
    imitate_->setEnabled(!chosenCodes().empty());
}

std::vector<std::int64_t> RasterPanel::chosenCodes() const {
    std::vector<std::int64_t> codes;
    for (int row = 0; row < classes_->count(); ++row)
        if (classes_->item(row)->checkState() == Qt::Checked)
            codes.push_back(classes_->item(row)->data(codeRole).toLongLong());
    return codes;
}

} // namespace greensward::ui
