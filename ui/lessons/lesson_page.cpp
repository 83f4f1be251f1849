#include "ui/lessons/lesson_page.h"

#include "ui/common/controls.h"
#include "ui/common/labels.h"
#include "ui/common/target_slider.h"
#include "ui/common/theme.h"

#include <QComboBox>
#include <QVBoxLayout>

namespace greensward::ui {

LessonPage::LessonPage(QString title, QString fileName)
    : title_(std::move(title)), fileName_(std::move(fileName)), controls_(new QVBoxLayout(this)) {
    controls_->setContentsMargins({});
    controls_->setSpacing(tightSpacing);
    controls_->addStretch();
}

void LessonPage::addControl(QWidget* control) {
    controls_->insertWidget(controls_->count() - 1, control);
}

TargetSlider* LessonPage::addSlider(const SliderSpec& spec, Target value) {
    auto* slider = new TargetSlider(spec);
    slider->setObjectName(spec.label);
    slider->setTarget(value);
    connect(slider, &TargetSlider::edited, this, &LessonPage::changed);
    addControl(slider);
    return slider;
}

TargetSlider* LessonPage::addSeedSlider() {
    return addSlider({.label = tr("Seed"),
                      .help = tr("Another seed gives other maps with the same numbers"),
                      .min = 1,
                      .max = 30,
                      .limits = Target::between(0, 1e9),
                      .whole = true},
                     Target::exactly(1));
}

QComboBox* LessonPage::addChoice(const QString& label, const QString& help, const std::function<void()>& chosen) {
    QComboBox* choice = choiceBox(label, help);
    choice->setObjectName(label);
    connect(choice, &QComboBox::activated, this, [this, chosen] {
        if (chosen)
            chosen();
        emit changed();
    });
    addControl(new Label(label));
    addControl(choice);
    controls_->insertSpacing(controls_->count() - 1, tightSpacing);
    return choice;
}

QComboBox* LessonPage::addSourceChoice(const std::function<void()>& chosen) {
    QComboBox* source =
        addChoice(tr("Mosaic"), tr("Teach from the lesson's example, or from the mosaic that is open"), chosen);
    source->addItem(tr("The lesson's example"));
    return source;
}

void LessonPage::offerOwnMosaic(QComboBox* source) {
    if (source->count() == 1)
        source->addItem(tr("The mosaic that is open"));
}

} // namespace greensward::ui
