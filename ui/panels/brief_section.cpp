#include "ui/panels/brief_section.h"

#include "core/brief/value_text.h"
#include "core/design/catalogue.h"
#include "ui/common/convert.h"
#include "ui/common/target_slider.h"
#include "ui/common/theme.h"

#include <QBoxLayout>
#include <algorithm>

namespace greensward::ui {
namespace {

/// A key that names a tree is offered as the catalogue's list, though a file may spell the tree in other ways.
Parameter withTreeChoices(Parameter parameter) {
    const bool namesTree =
        parameter.member >= 0 && (parameter.key.ends_with(".species") ||
                                  (parameter.group == Group::Species && parameter.key.ends_with(".name")));
    if (!namesTree)
        return parameter;
    parameter.type = ValueType::Choice;
    for (const ModelKind kind : allOf<ModelKind>())
        if (categoryOf(kind) == Category::Tree)
            parameter.choices.emplace_back(nameOf(kind));
    return parameter;
}

/// The grid that a boundary or a mask brings overrides the defaults of the keys that size it.
Parameter forSite(Parameter parameter, const SiteBrief& site) {
    const bool sizesGrid =
        parameter.key == "site.columns" || parameter.key == "site.rows" || parameter.key == "site.cell_size";
    if (sizesGrid && !(site.boundary.empty() && site.mask.empty()))
        parameter.fallback = {};
    return parameter;
}

bool isUsed(const Parameter& parameter, const Brief& brief) {
    if (parameter.key.starts_with("forest."))
        return std::get<MosaicBrief>(brief).forest.has_value();
    return appliesTo(parameter, brief);
}

/// What a closed section says of one stated key; empty for those that its title already shows.
QString digest(const Parameter& parameter, const Value& value) {
    if (parameter.key == "title" || parameter.key.ends_with(".name") || parameter.type == ValueType::Colour)
        return {};
    QString label = toQString(parameter.shortLabel).toLower();
    switch (parameter.type) {
    case ValueType::Flag:
        return value == Value(true) ? label : QString();
    case ValueType::File:
    case ValueType::Numbers:
    case ValueType::Position:
        return label;
    default:
        if (parameter.group == Group::Site)
            return label + u' ' + toQString(valueText(value, parameter.unit == "m" ? "m" : ""));
        const QString text = toQString(valueText(value, parameter.unit));
        const bool speaksForItself = !parameter.unit.empty() || parameter.key.ends_with(".count") ||
                                     parameter.type == ValueType::Places ||
                                     (parameter.type == ValueType::Choice && parameter.key != "neighbours");
        const QString name = parameter.member >= 0 ? toQString(parameter.key).section(u'.', -1) : label;
        return speaksForItself ? text : name + u' ' + text;
    }
}

} // namespace

BriefSection::BriefSection(const Brief& brief, std::vector<Parameter> parameters, const QString& title, Level level)
    : CollapsibleGroup(title, level), brief_(brief), usual_(new QVBoxLayout) {
    const bool allAdvanced = std::ranges::all_of(parameters, &Parameter::advanced);
    for (Parameter& parameter : parameters) {
        const bool tucked = parameter.advanced && !allAdvanced;
        items_.push_back({.parameter = std::move(parameter), .tucked = tucked});
    }
    body()->addLayout(usual_);
    setOpen(false);
    connect(this, &CollapsibleGroup::toggled, this, [this] { makeRows(false); });
}

void BriefSection::makeRows(bool tucked) {
    if (std::ranges::none_of(items_, [&](const Item& item) { return item.tucked == tucked && item.row == nullptr; }))
        return;
    QHBoxLayout* line = nullptr;
    for (Item& item : items_) {
        if (item.tucked != tucked || item.row != nullptr)
            continue;
        // A class's colour stands beside its name.
        const bool beside = line != nullptr && item.parameter.type == ValueType::Colour;
        if (!beside)
            (tucked ? more_->body() : usual_)->addLayout(line = new QHBoxLayout);
        line->addWidget(makeRow(item), beside ? 0 : 1, Qt::AlignTop);
    }
    if (more_ == nullptr && std::ranges::any_of(items_, &Item::tucked)) {
        more_ = new CollapsibleGroup(tr("More"), Level::Inner);
        more_->setOpen(false);
        body()->insertWidget(1, more_);
        connect(more_, &CollapsibleGroup::toggled, this, [this] { makeRows(true); });
    }
    present();
    emit rowsMade();
}

ParameterRow* BriefSection::makeRow(Item& item) {
    item.row = ParameterRow::create(withTreeChoices(forSite(item.parameter, siteOf(brief_))));
    connect(item.row, &ParameterRow::dragStarted, this, &BriefSection::dragStarted);
    connect(item.row, &ParameterRow::dragFinished, this, &BriefSection::dragFinished);
    connect(item.row, &ParameterRow::edited, this,
            [this, key = item.parameter.key](const Value& value) { emit edited(key, value); });
    return item.row;
}

void BriefSection::present() {
    QStringList summary;
    QStringList tuckedSummary;

    for (Item& item : items_) {
        const Value value = statedValue(brief_, item.parameter.key);
        const bool stated = !std::holds_alternative<std::monostate>(value);
        item.stated = stated;
        // What the brief states is not hidden away, unless the user found it under "More".
        if (stated && item.row == nullptr)
            item.tucked = false;
        item.wanted = stated || isUsed(item.parameter, brief_);
        if (const QString words = stated ? digest(item.parameter, value) : QString(); !words.isEmpty())
            (item.tucked ? tuckedSummary : summary).append(words);
        if (item.parameter.key == "method" && !stated)
            summary.prepend(toQString(nameOf(methodOf(std::get<MosaicBrief>(brief_)))));
        if (item.parameter.key == "style" && !stated)
            summary.prepend(toQString(nameOf(*std::get<ParkBrief>(brief_).style)));
        if (item.row == nullptr)
            continue;
        const bool drawnColour = item.parameter.type == ValueType::Colour;
        item.row->present(drawnColour ? Value(colour_.name().toStdString()) : value);
        item.row->setHidden(!item.wanted);
        if (TargetSlider* slider = item.row->slider())
            slider->setSubject(title());
    }
    const QString dot = QStringLiteral(" · ");
    relevant_ = std::ranges::any_of(items_, &Item::wanted);
    setSummary((summary + tuckedSummary).join(dot));
    if (isOpen())
        makeRows(false);
    if (more_ == nullptr)
        return;
    more_->setSummary(tuckedSummary.join(dot));
    more_->setHidden(std::ranges::none_of(items_, [](const Item& item) { return item.tucked && item.wanted; }));
}

void BriefSection::renewParameters() {
    for (Item& item : items_) {
        item.parameter = parameterOf(brief_, item.parameter.key);
        if (item.row != nullptr)
            item.row->setParameter(forSite(item.parameter, siteOf(brief_)));
    }
}

void BriefSection::setColour(const QColor& colour) {
    if (std::exchange(colour_, colour) == colour)
        return;
    setSwatch(colour);
    for (const Item& item : items_)
        if (item.row != nullptr && item.parameter.type == ValueType::Colour)
            item.row->present(colour.name().toStdString());
}

std::vector<std::string> BriefSection::keysAmong(const QStringList& keys) const {
    std::vector<std::string> found;
    for (const QString& each : keys) {
        const std::string key = each.toStdString();
        for (const Item& item : items_)
            if (item.parameter.key == key || (item.stated && item.parameter.key.starts_with(key + '.')))
                found.push_back(item.parameter.key);
    }
    return found;
}

ParameterRow* BriefSection::reveal(std::string_view key) {
    const auto item = std::ranges::find_if(items_, [&](const Item& each) { return each.parameter.key == key; });
    if (item == items_.end())
        return nullptr;
    setOpen(true);
    if (item->tucked)
        more_->setOpen(true);
    return item->row;
}

std::vector<ParameterRow*> BriefSection::rows() const {
    std::vector<ParameterRow*> made;
    for (const Item& item : items_)
        if (item.row != nullptr)
            made.push_back(item.row);
    return made;
}

} // namespace greensward::ui
