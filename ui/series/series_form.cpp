#include "ui/series/series_form.h"

#include "ui/common/controls.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/icons.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/series/variation_row.h"

#include <QBoxLayout>
#include <QDir>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <algorithm>

namespace greensward::ui {
namespace {

constexpr int mostSeeds = 100'000;

/// What a series of this kind of brief is most often about.
std::string usualKey(const Brief& brief) {
    const auto* mosaic = std::get_if<MosaicBrief>(&brief);
    if (mosaic == nullptr)
        return "terrain.water.share";
    if (methodOf(*mosaic) == Method::Growth) {
        const bool byMesh = mosaic->classes.size() == 1 && mosaic->classes[0].targets[ClassIndex::Mesh];
        return byMesh ? "classes.0.MESH" : "growth.dependency";
    }
    return methodOf(*mosaic) == Method::Entropy ? "entropy.TED" : "classes.0.MSI";
}

} // namespace

SeriesForm::SeriesForm(const Brief& brief, QWidget* parent)
    : QWidget(parent), brief_(brief), parameters_(variableParameters(brief)), rowsLayout_(new QVBoxLayout),
      add_(new QPushButton(icon("plus"), tr("Vary something else"))), seeds_(new QSpinBox), folder_(new QLineEdit) {
    add_->setObjectName("seriesAdd");
    add_->setAutoDefault(false);
    describe(add_, tr("Vary something else"), tr("The series holds every combination of what is varied."));
    seeds_->setObjectName("seriesSeeds");
    seeds_->setRange(1, mostSeeds);
    describe(seeds_, tr("Seeds"), tr("How many different landscapes to make for each combination of values."));
    wheelOnlyWithFocus(seeds_);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(spacing);
    rowsLayout_->setSpacing(panelMargin);
    layout->addWidget(new Label(tr("Vary"), TextRole::Caption));
    layout->addLayout(rowsLayout_);
    layout->addWidget(add_, 0, Qt::AlignLeft);
    layout->addSpacing(spacing);
    layout->addWidget(new Label(tr("Seeds for each value"), TextRole::Caption));
    layout->addWidget(seeds_);
    layout->addSpacing(spacing);
    layout->addWidget(new Label(tr("Save in"), TextRole::Caption));
    layout->addWidget(folderField());
    layout->addWidget(paragraph(tr("The folder gets each landscape, and series.csv with their metrics. A series that "
                                   "was stopped goes on where it left off.")));
    layout->addStretch();

    connect(seeds_, &QSpinBox::valueChanged, this, &SeriesForm::changed);
    connect(add_, &QPushButton::clicked, this, [this] {
        const auto unused = std::ranges::find_if(parameters_, [this](const Parameter& each) {
            return std::ranges::find(rows_, each.key, &VariationRow::key) == rows_.end();
        });
        if (unused != parameters_.end())
            addRow(unused->key);
    });
    addRow(usualKey(brief));
}

Series SeriesForm::series() const {
    Series series{.brief = brief_, .repeats = seeds_->value()};
    for (const VariationRow* row : rows_)
        series.variations.push_back(row->variation());
    return series;
}

QString SeriesForm::folder() const {
    const QString typed = folder_->text().trimmed();
    return typed.isEmpty() ? typed : QDir::home().absoluteFilePath(typed.startsWith("~/") ? typed.mid(2) : typed);
}

QWidget* SeriesForm::folderField() {
    folder_->setObjectName("seriesFolder");
    folder_->setPlaceholderText(tr("Not saved"));
    describe(folder_, tr("Folder"),
             tr("Where to write the series. Without a folder it is gone when this window closes."));
    QToolButton* browse = iconButton("open", tr("Choose a folder"), tr("Choose where to write the series."));
    connect(browse, &QToolButton::clicked, this, [this] {
        askForFolder(this, tr("Save the series in"), folder(),
                     [this](const QString& chosen) { folder_->setText(chosen); });
    });
    auto* field = new QWidget;
    auto* layout = new QHBoxLayout(field);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(tightSpacing);
    layout->addWidget(folder_);
    layout->addWidget(browse);
    return field;
}

void SeriesForm::addRow(const std::string& key) {
    auto* row = new VariationRow(brief_, parameters_, key);
    rows_.push_back(row);
    rowsLayout_->addWidget(row);
    connect(row, &VariationRow::changed, this, &SeriesForm::changed);
    connect(row, &VariationRow::removed, this, [this, row] { removeRow(row); });
    emit changed();
}

void SeriesForm::removeRow(VariationRow* row) {
    std::erase(rows_, row);
    row->hide();
    row->deleteLater();
    add_->setFocus();
    emit changed();
}

} // namespace greensward::ui
