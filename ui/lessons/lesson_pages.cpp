#include "core/lessons/lessons.h"
#include "core/mosaic_design/mosaic_design.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/common/target_slider.h"
#include "ui/lessons/lesson_page.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QPushButton>
#include <cmath>

namespace greensward::ui {
namespace {

std::uint64_t seedOn(const TargetSlider* slider) {
    return static_cast<std::uint64_t>(slider->value());
}

class PatchGridPage : public LessonPage {
public:
    PatchGridPage() : LessonPage(tr("Patch number and shape"), "patch-number-and-shape") {
        const PatchGridSettings usual;
        cover_ = addSlider(
            {.label = tr("Cover"), .unit = "%", .help = tr("The forest's share of every map"), .min = 5, .max = 50},
            Target::exactly(usual.cover));
        patches_ = addSlider({.label = tr("Patches"),
                              .help = tr("The number of patches in the first and the last row"),
                              .min = 1,
                              .max = 50,
                              .whole = true},
                             usual.patches);
        msi_ = addSlider({.label = tr("MSI"),
                          .help = tr("The mean shape index in the first and the last column"),
                          .min = 1.15,
                          .max = 4.5,
                          .step = 0.05},
                         usual.msi);
        seed_ = addSeedSlider();
    }

    Work work() const override {
        const PatchGridSettings settings{cover_->value(), *patches_->target(), *msi_->target(), seedOn(seed_)};
        return [settings](const Progress& progress) { return patchGridLesson(settings, progress); };
    }

private:
    TargetSlider* cover_;
    TargetSlider* patches_;
    TargetSlider* msi_;
    TargetSlider* seed_;
};

class SweepPage : public LessonPage {
public:
    SweepPage() : LessonPage(tr("Sweep a target"), "sweep") {
        source_ = addSourceChoice([this] { followBrief(); });
        key_ = addChoice(tr("Target"), tr("The target that changes from map to map"), [this] { followKey(); });
        range_ = addSlider({.label = tr("From and to")}, Target::between(0, 1));
        scope_ = addChoice(tr("Measure"), tr("One class, or the whole landscape"), [this] { followScope(); });
        metric_ = addChoice(tr("Metric"), tr("What the chart shows"));
        seed_ = addSeedSlider();
        followBrief();
    }

    void setDesign(const DesignPtr& design) override {
        own_ = design;
        offerOwnMosaic(source_);
        if (source_->currentIndex() == 1 && design->brief != brief_) {
            followBrief();
            emit changed();
        }
    }

    Work work() const override {
        SweepSettings settings{brief_, site_, key_->currentData().toString().toStdString(), *range_->target()};
        setSeed(settings.brief, seedOn(seed_));
        const auto metric = static_cast<Metric>(metric_->currentData().toInt());
        return [settings, metric, classIndex = classIndex(), last = last_](const Progress& progress) {
            if (last->settings != settings) {
                last->sweep = runSweep(settings, progress);
                last->settings = settings;
            }
            return sweepLesson(last->sweep, metric, classIndex);
        };
    }

private:
    /// Only the worker touches it.
    struct LastSweep {
        std::optional<SweepSettings> settings;
        Sweep sweep;
    };

    std::optional<int> classIndex() const {
        return scope_->currentIndex() + 1 < scope_->count() ? std::optional(scope_->currentIndex()) : std::nullopt;
    }

    void followBrief() {
        const bool own = source_->currentIndex() == 1;
        brief_ = own ? own_->brief : sweepExample();
        site_ = own ? own_->site : nullptr;
        seed_->setValue(static_cast<double>(seedOf(brief_)));
        const QVariant key = key_->count() > 0 ? key_->currentData() : "classes.0.MSI";
        key_->clear();
        for (const Parameter& each : sweepableParameters(brief_))
            key_->addItem(capitalised(toQString(each.label)), toQString(each.key));
        key_->setCurrentIndex(std::max(0, key_->findData(key)));
        scope_->clear();
        for (std::size_t index = 0; index < classesOf(brief_).size(); ++index)
            scope_->addItem(capitalised(toQString(classLabel(classesOf(brief_)[index], index))));
        scope_->addItem(tr("The landscape"));
        followKey();
    }

    void followKey() {
        if (key_->count() > 0) {
            const Parameter parameter = parameterOf(brief_, key_->currentData().toString().toStdString());
            SliderSpec spec = sliderSpecOf(parameter);
            spec.label = tr("From and to");
            spec.limits.reset();
            spec.allowsRange = spec.optional = false;
            range_->setSpec(spec);
            range_->setTarget(usualSweep(brief_, parameter));
            scope_->setCurrentIndex(parameter.member >= 0 ? parameter.member : scope_->count() - 1);
        }
        followScope();
    }

    void followScope() {
        const QVariant chosen = metric_->currentData();
        metric_->clear();
        for (const Metric metric : metricsAt(classIndex() ? Level::Class : Level::Landscape)) {
            metric_->addItem(tr("%1 (%2)").arg(toQString(infoOf(metric).label), toQString(nameOf(metric))),
                             static_cast<int>(metric));
            metric_->setItemData(metric_->count() - 1, toQString(infoOf(metric).help), Qt::ToolTipRole);
        }
        const int kept = metric_->findData(chosen);
        metric_->setCurrentIndex(kept >= 0 ? kept : metric_->findData(static_cast<int>(Metric::Tca)));
    }

    DesignPtr own_;
    Brief brief_;
    std::shared_ptr<const Site> site_;
    std::shared_ptr<LastSweep> last_ = std::make_shared<LastSweep>();
    QComboBox* source_;
    QComboBox* key_;
    TargetSlider* range_;
    QComboBox* scope_;
    QComboBox* metric_;
    TargetSlider* seed_;
};

class MethodPage : public LessonPage {
public:
    MethodPage() : LessonPage(tr("The method, step by step"), "method") {
        step_ = addChoice(tr("Step"), tr("The step to show large"), [this] { enableButtons(); });
        for (const MethodStep step : allOf<MethodStep>())
            step_->addItem(tr("%1. %2").arg(step_->count() + 1).arg(toQString(nameOf(step))));
        auto* buttons = new QWidget;
        (new QHBoxLayout(buttons))->setContentsMargins(0, 0, 0, 8);
        back_ = addStepButton(buttons, tr("Back"), tr("Show the step before"), -1);
        next_ = addStepButton(buttons, tr("Next"), tr("Show the next step"), 1);
        addControl(buttons);
        seed_ = addSeedSlider();
        enableButtons();
    }

    void mapSelected(std::size_t map) override {
        step_->setCurrentIndex(static_cast<int>(map));
        enableButtons();
        emit changed();
    }

    Work work() const override {
        return [step = static_cast<MethodStep>(step_->currentIndex()), seed = seedOn(seed_)](const Progress& progress) {
            return methodLesson(step, seed, progress);
        };
    }

private:
    QPushButton* addStepButton(QWidget* row, const QString& text, const QString& help, int steps) {
        auto* button = new QPushButton(text);
        button->setObjectName(text);
        describe(button, text, help);
        connect(button, &QPushButton::clicked, this, [this, steps] { mapSelected(step_->currentIndex() + steps); });
        row->layout()->addWidget(button);
        return button;
    }

    void enableButtons() {
        back_->setEnabled(step_->currentIndex() > 0);
        next_->setEnabled(step_->currentIndex() + 1 < step_->count());
    }

    QComboBox* step_;
    QPushButton* back_;
    QPushButton* next_;
    TargetSlider* seed_;
};

class ShapePage : public LessonPage {
public:
    ShapePage() : LessonPage(tr("Each patch's shape index"), "shape-index") {
        source_ = addSourceChoice([this] { seed_->setEnabled(source_->currentIndex() == 0); });
        seed_ = addSeedSlider();
    }

    void setDesign(const DesignPtr& design) override {
        const bool differs = !own_ || own_->classes != design->classes;
        own_ = design;
        offerOwnMosaic(source_);
        if (source_->currentIndex() == 1 && differs)
            emit changed();
    }

    Work work() const override {
        return [own = source_->currentIndex() == 1 ? own_ : nullptr, seed = seedOn(seed_)](const Progress& progress) {
            return shapeLesson(own ? *own : generateMosaic({.brief = shapeExample(seed), .progress = progress}),
                               progress);
        };
    }

private:
    DesignPtr own_;
    QComboBox* source_;
    TargetSlider* seed_;
};

class EntropyPage : public LessonPage {
public:
    EntropyPage() : LessonPage(tr("Same entropy, different edge"), "entropy-and-edge") {
        const EntropySettings usual;
        classes_ = addSlider(
            {.label = tr("Classes"), .help = tr("How many classes share the land"), .min = 2, .max = 12, .whole = true},
            Target::exactly(usual.classes));
        entropy_ = addSlider({.label = tr("Entropy (S)"),
                              .help = tr("Low when one class has most of the land, highest when all have the same"),
                              .min = 0.3,
                              .step = 0.01},
                             Target::exactly(usual.entropy));
        seed_ = addSeedSlider();
        connect(classes_, &TargetSlider::edited, this, [this] { limitEntropy(); });
        limitEntropy();
    }

    Work work() const override {
        const EntropySettings settings{static_cast<int>(classes_->value()), entropy_->value(), seedOn(seed_)};
        return [settings](const Progress& progress) { return entropyLesson(settings, progress); };
    }

private:
    /// Equal shares give the most that there can be, the logarithm of the number of classes.
    void limitEntropy() {
        SliderSpec spec = entropy_->spec();
        spec.max = std::floor(100 * std::log(classes_->value())) / 100;
        if (entropy_->value() > spec.max) {
            entropy_->setValue(spec.max);
            emit changed();
        }
        entropy_->setSpec(spec);
    }

    TargetSlider* classes_;
    TargetSlider* entropy_;
    TargetSlider* seed_;
};

} // namespace

std::vector<LessonPage*> makeLessonPages() {
    return {new PatchGridPage, new ShapePage, new SweepPage, new MethodPage, new EntropyPage};
}

} // namespace greensward::ui
