#include "ui/export/options_form.h"

#include "core/export/heightmap.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace greensward::ui {
namespace {

constexpr int narrowestPicture = 256;
constexpr int widestPicture = 8192;
constexpr int usualPictureWidth = 2048;
constexpr int smallestPaper = 4;
constexpr std::array customaryScales{100, 200, 250, 500, 1000, 1250, 2000, 2500, 5000, 10'000, 25'000, 50'000};

} // namespace

OptionsForm::OptionsForm(QWidget* parent)
    : QWidget(parent), form_(new QFormLayout(this)), side_(new QComboBox), width_(new QSpinBox), paper_(new QComboBox),
      scale_(new QComboBox), season_(new QComboBox) {
    form_->setContentsMargins({});
    const auto addRow = [&](QWidget* control, const QString& name, const QString& help) {
        describe(control, name, help);
        form_->addRow(name, control);
    };
    addRow(side_, tr("Resolution"), tr("The samples along each side. Each engine takes its own sizes."));
    addRow(width_, tr("Size"), tr("The picture's width; for a texture, its longer side."));
    addRow(paper_, tr("Paper"), tr("The size of the sheet, which is always landscape."));
    addRow(scale_, tr("Scale"), tr("Print at 100% for the scale to hold."));
    addRow(season_, tr("Season"), tr("The time of year that the colours show."));

    width_->setRange(narrowestPicture, widestPicture);
    width_->setSingleStep(narrowestPicture);
    width_->setValue(usualPictureWidth);
    width_->setSuffix(tr(" pixels"));
    const ExportOptions usual;
    for (int paper = smallestPaper; paper >= 0; --paper)
        paper_->addItem(QString("A%1").arg(paper), paper);
    paper_->setCurrentIndex(paper_->findData(usual.paper));
    scale_->addItem(tr("Largest that fits"), 0);
    for (const int scale : customaryScales)
        scale_->addItem(QString("1:%1").arg(scale), scale);
    for (const Season season : allOf<Season>())
        season_->addItem(capitalised(toQString(nameOf(season))));
    season_->setCurrentIndex(static_cast<int>(usual.season));
}

void OptionsForm::showFor(const Exporter& exporter) {
    form_->setRowVisible(side_, exporter.offers(ExportChoice::HeightmapSide));
    form_->setRowVisible(width_, exporter.offers(ExportChoice::PictureSize));
    form_->setRowVisible(paper_, exporter.offers(ExportChoice::Sheet));
    form_->setRowVisible(scale_, exporter.offers(ExportChoice::Sheet));
    form_->setRowVisible(season_, exporter.offers(ExportChoice::TimeOfYear));
    offerHeightmapSides(exporter.names.front() == "unreal");
}

void OptionsForm::offerHeightmapSides(bool unrealOnly) {
    side_->clear();
    if (!unrealOnly)
        for (const int side : unitySides)
            side_->addItem(tr("%1 × %1 for Unity").arg(side), side);
    for (const int side : unrealSides)
        side_->addItem(tr("%1 × %1 for Unreal").arg(side), side);
    side_->setCurrentIndex(side_->findData(unrealOnly ? usualUnrealSide : usualUnitySide));
}

ExportOptions OptionsForm::options() const {
    return {.size = form_->isRowVisible(side_) ? side_->currentData().toInt() : width_->value(),
            .paper = paper_->currentData().toInt(),
            .scale = scale_->currentData().toInt(),
            .season = static_cast<Season>(season_->currentIndex())};
}

} // namespace greensward::ui
