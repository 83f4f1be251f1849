#include "core/brief/table_builder.h"

namespace greensward {
namespace {

template <class... Fields>
bool pointsTo(Slot slot) {
    return (std::holds_alternative<Fields*>(slot) || ...);
}

ValueType typeOf(Slot slot) {
    if (pointsTo<bool, Setting<bool>, std::optional<ForestBrief>>(slot))
        return ValueType::Flag;
    if (pointsTo<Setting<int>, Setting<std::uint64_t>, Setting<double>>(slot))
        return ValueType::Number;
    if (pointsTo<Setting<Target>, std::optional<Target>>(slot))
        return ValueType::Target;
    if (pointsTo<std::string>(slot))
        return ValueType::Text;
    if (pointsTo<std::optional<Colour>>(slot))
        return ValueType::Colour;
    if (pointsTo<std::vector<Place>>(slot))
        return ValueType::Places;
    if (pointsTo<std::optional<std::vector<std::int64_t>>>(slot))
        return ValueType::Numbers;
    return pointsTo<std::optional<Point>>(slot) ? ValueType::Position : ValueType::Choice;
}

template <class Enum>
std::vector<std::string> allNames() {
    const auto each = enumNames(Enum{});
    return {each.begin(), each.end()};
}

std::vector<std::string> choicesOf(Slot slot) {
    if (pointsTo<Setting<ParkStyle>>(slot))
        return allNames<ParkStyle>();
    if (pointsTo<std::optional<Method>>(slot))
        return allNames<Method>();
    if (!pointsTo<std::optional<Place>, std::vector<Place>>(slot))
        return {};
    auto places = allNames<Place>();
    // A single place is a direction.
    if (pointsTo<std::optional<Place>>(slot))
        std::erase(places, nameOf(Place::Centre));
    return places;
}

} // namespace

Entry& Entry::only(std::initializer_list<Method> methods) {
    parameter_.methods = {};
    for (const Method method : methods)
        parameter_.methods[method] = true;
    return *this;
}

TableBuilder::TableBuilder(Kind kind) {
    if (kind == Kind::Mosaic)
        sample_.emplace<MosaicBrief>().forest.emplace();
    classesOf(sample_).emplace_back();
}

void TableBuilder::section(std::string prefix, Group group) {
    prefix_ = std::move(prefix);
    group_ = group;
}

Entry TableBuilder::declare(std::string_view name, std::string shortLabel,
                            std::function<Slot(Brief&, std::size_t)> slot) {
    const Slot field = slot(sample_, 0);
    Parameter parameter;
    parameter.key = (prefix_.empty() ? "" : prefix_ + ".") + std::string(name);
    parameter.label = shortLabel;
    parameter.shortLabel = std::move(shortLabel);
    parameter.group = group_;
    parameter.type = typeOf(field);
    parameter.whole = pointsTo<Setting<int>, Setting<std::uint64_t>>(field);
    parameter.fallback = fallbackOf(field);
    parameter.choices = choicesOf(field);
    table_.push_back({std::move(parameter), std::move(slot)});
    return Entry(table_.back());
}

} // namespace greensward
