#include "ui/window/preferences.h"

#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/prompt/model_preferences_page.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSettings>

namespace greensward::ui {
namespace {

constexpr auto appearanceKey = "window/appearance";
constexpr int dialogWidth = 520;

} // namespace

Preferences Preferences::stored() {
    const std::string name = QSettings().value(appearanceKey).toString().toStdString();
    return {enumNamed<Appearance>(name).value_or(Appearance::System)};
}

void Preferences::adopt() const {
    QSettings().setValue(appearanceKey, toQString(nameOf(appearance)));
    applyTheme(appearance);
}

PreferencesDialog::PreferencesDialog(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Preferences"));
    setMinimumWidth(dialogWidth);
    auto* appearance = new QComboBox;
    appearance->addItems({tr("As the desktop"), tr("Light"), tr("Dark")});
    appearance->setCurrentIndex(static_cast<int>(Preferences::stored().appearance));
    describe(appearance, tr("Theme"), tr("Light or dark panels"));
    auto* model = new ModelPreferencesPage;
    model->layout()->setContentsMargins({});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(QMargins() + 2 * spacing);
    column->setSpacing(panelMargin);
    column->addWidget(new Label(tr("Appearance"), TextRole::Heading));
    auto* form = new QFormLayout;
    form->addRow(tr("T&heme"), appearance);
    column->addLayout(form);
    column->addWidget(divider());
    column->addWidget(new Label(tr("Language model"), TextRole::Heading));
    column->addWidget(model, 1);
    column->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, appearance, model] {
        Preferences{static_cast<Appearance>(appearance->currentIndex())}.adopt();
        model->save();
        accept();
    });
}

} // namespace greensward::ui
