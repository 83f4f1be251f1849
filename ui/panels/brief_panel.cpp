#include "ui/panels/brief_panel.h"

#include "core/base/limits.h"
#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/icons.h"
#include "ui/common/labels.h"
#include "ui/common/target_slider.h"
#include "ui/common/theme.h"
#include "ui/panels/brief_edits.h"
#include "ui/panels/brief_section.h"
#include "ui/panels/class_edits.h"
#include "ui/panels/fault_note.h"
#include "ui/panels/key_colour.h"
#include "ui/panels/slider_marks.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTimer>
#include <algorithm>

namespace greensward::ui {
namespace {

/// The most used come first.
constexpr std::array groupOrder{
    Group::General, Group::Site,      Group::Water,  Group::Hills,    Group::Paths,   Group::Trees,   Group::Shrubs,
    Group::Grass,   Group::Buildings, Group::Paving, Group::Planting, Group::Species, Group::Entropy, Group::Classes,
    Group::Growth,  Group::Forest,    Group::Pins,   Group::Open,     Group::Land,    Group::Unused,  Group::Search};
static_assert(groupOrder.size() == enumCount<Group>);

constexpr int classesOpenAtFirst = 2;

bool startsOpen(const Parameter& first) {
    if (first.group == Group::Classes)
        return first.member < classesOpenAtFirst;
    return first.group == Group::Water || first.group == Group::Hills || first.group == Group::Entropy;
}

QString titleOf(Group group, Kind kind) {
    if (group == Group::General)
        return kind == Kind::Park ? BriefPanel::tr("Style") : BriefPanel::tr("Method");
    // A class is often called "forest" too.
    if (group == Group::Forest)
        return BriefPanel::tr("Planting");
    return group == Group::Search ? BriefPanel::tr("Advanced") : toQString(nameOf(group));
}

std::size_t pinCount(const Pins& pins) {
    return pins.terrain.size() + pins.attributes.size() + pins.entrances.size() + pins.spots.size();
}

bool blamesPins(const std::optional<Failure>& failure) {
    return failure && std::ranges::any_of(failure->keys, [](const QString& key) {
               return key.startsWith("pins.") && !key.startsWith("pins.locked");
           });
}

/// Whether two briefs of one kind give their parameters the same defaults, ranges and use.
bool sameSetting(const Brief& a, const Brief& b) {
    if (siteOf(a) != siteOf(b))
        return false;
    if (const auto* park = std::get_if<ParkBrief>(&a))
        return park->style == std::get<ParkBrief>(b).style;
    return methodOf(std::get<MosaicBrief>(a)) == methodOf(std::get<MosaicBrief>(b));
}

} // namespace

BriefPanel::BriefPanel(QWidget* parent) : QWidget(parent), area_(scrolling(new QWidget)), topNote_(new FaultNote) {
    topNote_->setContentsMargins(panelMargin, 0, panelMargin, spacing);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(topNote_);
    column->addWidget(divider());
    column->addWidget(area_, 1);
    area_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setAccessibleName(tr("Targets"));
}

void BriefPanel::setBrief(const Brief& brief) {
    const Brief before = std::exchange(brief_, brief);
    const bool sameKind = kindOf(before) == kindOf(brief);
    if (column_ != nullptr && sameKind && classesOf(before).size() == classesOf(brief).size())
        return present(&before);
    const int scrolled = sameKind ? area_->verticalScrollBar()->value() : 0;
    rebuild();
    QTimer::singleShot(0, this, [this, scrolled] { area_->verticalScrollBar()->setValue(scrolled); });
}

void BriefPanel::setDesign(const DesignPtr& design) {
    design_ = design;
    presentMarks();
}

void BriefPanel::setFailure(const std::optional<Failure>& failure) {
    const bool same = failure && failure_ ? failure->message == failure_->message : !failure && !failure_;
    failure_ = failure;
    if (!same)
        presentFailure();
}

ParameterRow* BriefPanel::reveal(std::string_view key) {
    for (BriefSection* section : sections_) {
        if (ParameterRow* row = section->reveal(key)) {
            scrollTo(row);
            return row;
        }
    }
    return nullptr;
}

void BriefPanel::scrollTo(QWidget* widget) {
    if (dragging_)
        return;
    // Its place is known only once the layouts have run.
    constexpr int layoutMilliseconds = 30;
    QTimer::singleShot(layoutMilliseconds, widget, [this, widget] {
        if (area_->widget()->isAncestorOf(widget))
            area_->ensureWidgetVisible(widget, 0, 2 * panelMargin);
    });
}

void BriefPanel::rebuild() {
    // The edit may have come from a control of the old content, which is then still in its own handler.
    for (BriefSection* section : std::exchange(sections_, {}))
        section->disconnect(this);
    QWidget* old = area_->takeWidget();
    old->setParent(this);
    old->hide();
    old->deleteLater();
    pinsSection_ = nullptr;
    clearPins_ = nullptr;
    if (std::exchange(dragging_, false))
        emit dragFinished();

    auto* content = new QWidget;
    content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    column_ = new QVBoxLayout(content);
    column_->setContentsMargins({});
    column_->setSpacing(0);
    const std::vector<Parameter> all = parametersOf(brief_);
    const Group classGroup = kindOf(brief_) == Kind::Park ? Group::Species : Group::Classes;
    for (const Group group : groupOrder) {
        std::vector<Parameter> parameters;
        std::ranges::copy_if(all, std::back_inserter(parameters), [&](const auto& p) { return p.group == group; });
        if (group == classGroup) {
            addClasses(parameters);
        } else if (!parameters.empty()) {
            BriefSection* section = addSection(std::move(parameters), titleOf(group, kindOf(brief_)));
            if (group == Group::Pins)
                addClearPins(*section);
        }
    }
    column_->addStretch(1);
    present(nullptr);
    presentFailure();
    area_->setWidget(content);
    orderTabs(area_);
}

BriefSection* BriefPanel::addSection(std::vector<Parameter> parameters, const QString& title) {
    const std::string key = parameters.front().key;
    const bool open = opened_.contains(key) ? opened_[key] : startsOpen(parameters.front());
    auto* section = new BriefSection(brief_, std::move(parameters), title, CollapsibleGroup::Level::Outer);
    column_->addWidget(section);
    sections_.push_back(section);
    section->setOpen(open);
    connect(section, &BriefSection::edited, this, &BriefPanel::editValue);
    connect(section, &BriefSection::rowsMade, this, [this] {
        presentMarks();
        markFaults();
        if (area_->widget() != nullptr)
            orderTabs(area_);
    });
    connect(section, &BriefSection::toggled, this, [this, key](bool isOpen) { opened_[key] = isOpen; });
    connect(section, &BriefSection::dragStarted, this, [this] {
        dragging_ = true;
        emit dragStarted();
    });
    connect(section, &BriefSection::dragFinished, this, [this] {
        dragging_ = false;
        emit dragFinished();
    });
    return section;
}

void BriefPanel::addClasses(const std::vector<Parameter>& parameters) {
    const bool park = kindOf(brief_) == Kind::Park;
    for (auto first = parameters.begin(); first != parameters.end();) {
        const int member = first->member;
        const auto end = std::find_if(first, parameters.end(), [&](const Parameter& p) { return p.member != member; });
        const QString action = park ? tr("Remove species") : tr("Remove class");
        QToolButton* remove = iconButton("trash", tr("%1 %2").arg(action).arg(member + 1), action);
        remove->setIconSize({14, 14});
        addSection({first, end}, {})->addHeaderButton(remove);
        connect(remove, &QToolButton::clicked, this, [this, member] { removeClass(member); });
        first = end;
    }
    const QString action = park ? tr("Add a species") : tr("Add a class");
    QToolButton* add = iconButton("plus", action,
                                  park ? tr("Name a tree for the woodland, and set its share, patches and shape")
                                       : tr("Add a class with targets of its own"));
    add->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    add->setIconSize({14, 14});
    add->setEnabled(classesOf(brief_).size() < limits::mosaicClasses);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(tightSpacing + 1, tightSpacing, 0, tightSpacing);
    row->addWidget(add, 0, Qt::AlignLeft);
    column_->addLayout(row);
    column_->addWidget(divider());
    connect(add, &QToolButton::clicked, this, [this, action] { addClass(action); });
}

void BriefPanel::addClass(const QString& action) {
    const auto member = static_cast<int>(classesOf(brief_).size());
    emit edited(withNewClass(brief_), action);
    const auto section = std::ranges::find(sections_, member, &BriefSection::member);
    if (section == sections_.end())
        return;
    ParameterRow* name = (*section)->reveal((*section)->firstKey());
    name->setFocus();
    if (auto* field = name->findChild<QLineEdit*>())
        field->selectAll();
    scrollTo(*section);
}

void BriefPanel::addClearPins(BriefSection& section) {
    section.body()->addWidget(paragraph(tr("Paint on the plan, lock a region or drag an entrance to pin it.")));
    pinsSection_ = &section;
    clearPins_ = new QPushButton(icon("eraser"), {});
    describe(clearPins_, tr("Clear pins"), tr("Free every painted or locked cell, entrance and spot"));
    section.body()->addWidget(clearPins_);
    connect(clearPins_, &QPushButton::clicked, this, &BriefPanel::clearPins);
}

void BriefPanel::clearPins() {
    Brief cleared = brief_;
    if (auto* park = std::get_if<ParkBrief>(&cleared)) {
        park->pins = Pins{.locked = park->pins.locked};
        emit edited(cleared, tr("Clear pins"));
    }
}

void BriefPanel::removeClass(int member) {
    std::vector<Colour> drawn;
    for (const BriefSection* section : sections_)
        if (section->member() >= 0)
            drawn.push_back(toColour(colourOfKey(section->firstKey(), brief_, design_.get())));
    const QString name = toQString(classLabel(classesOf(brief_)[member], member));
    emit edited(withoutClass(brief_, member, drawn), tr("Remove %1").arg(name));
}

void BriefPanel::present(const Brief* before) {
    const bool settingChanged = before != nullptr && !sameSetting(*before, brief_);
    for (BriefSection* section : sections_) {
        const int member = section->member();
        if (member >= 0) {
            const ClassBrief& each = classesOf(brief_)[member];
            if (before != nullptr && !settingChanged && each == classesOf(*before)[member])
                continue;
            section->setTitle(capitalised(toQString(classLabel(each, member))));
        }
        if (settingChanged)
            section->renewParameters();
        section->present();
        section->setHidden(!section->isRelevant());
    }
    if (clearPins_ != nullptr) {
        const std::size_t pins = pinCount(std::get<ParkBrief>(brief_).pins);
        clearPins_->setText(pins == 0   ? tr("No pins")
                            : pins == 1 ? tr("Clear the pin")
                                        : tr("Clear %1 pins").arg(pins));
        clearPins_->setEnabled(pins > 0);
        if (pins > 0)
            pinsSection_->setSummary(tr("%1 pinned").arg(pins));
    }
    presentMarks();
}

void BriefPanel::presentMarks() {
    for (BriefSection* section : sections_) {
        section->setColour(colourOfKey(section->firstKey(), brief_, design_.get()));
        for (const ParameterRow* row : section->rows()) {
            if (TargetSlider* slider = row->slider()) {
                const SliderMarks marks =
                    marksFor(row->objectName().toStdString(), section->member(), brief_, design_.get());
                slider->setAchieved(marks.achieved, marks.met);
                slider->setAttainable(marks.attainable);
            }
        }
    }
}

std::vector<std::string> BriefPanel::markFaults() {
    std::vector<std::string> faulty;
    for (BriefSection* section : sections_) {
        const std::vector<std::string> keys = section->keysAmong(failure_ ? failure_->keys : QStringList());
        section->setFaulty(!keys.empty() || (section == pinsSection_ && blamesPins(failure_)));
        for (const ParameterRow* row : section->rows())
            if (TargetSlider* slider = row->slider())
                slider->setFaulty(std::ranges::count(keys, row->objectName().toStdString()) > 0);
        faulty.insert(faulty.end(), keys.begin(), keys.end());
    }
    return faulty;
}

void BriefPanel::presentFailure() {
    const std::vector<std::string> faulty = markFaults();
    // The explanation goes under the control that the user is holding, so that nothing above it moves.
    ParameterRow* beside = nullptr;
    if (failure_ && (std::ranges::count(faulty, lastKey_) > 0 || dragging_))
        beside = reveal(lastKey_);
    else if (!faulty.empty())
        beside = reveal(faulty.front());
    FaultNote* note = beside != nullptr ? &beside->note() : topNote_;
    if (explaining_ != nullptr && explaining_ != note)
        explaining_->present({});
    explaining_ = note;
    note->present(failure_ ? withKeysLabelled(failure_->message, brief_) : QString(), blamesPins(failure_));
    connect(note, &FaultNote::clearPinsRequested, this, &BriefPanel::clearPins, Qt::UniqueConnection);
}

void BriefPanel::editValue(const std::string& key, const Value& value) {
    lastKey_ = key;
    Brief brief;
    try {
        brief = withValue(brief_, key, value);
    } catch (const InputError& error) {
        present(nullptr);
        return setFailure(Failure{toQString(error.what()), {toQString(key)}});
    }
    emit edited(brief, capitalised(toQString(parameterOf(brief, key).label)));
}

} // namespace greensward::ui
