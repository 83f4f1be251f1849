#include "core/brief/pins_json.h"

#include "core/base/limits.h"
#include "core/brief/declaration.h"
#include "core/brief/value_json.h"

namespace greensward {
namespace {

constexpr double farthestMetres = 1e7;

const Json::List& itemsOf(const Json& list, const Parameter& parameter, std::string_view form) {
    static const Json::List none;
    if (list.isNull())
        return none;
    if (list.as<Json::List>() == nullptr)
        refuseValue(parameter, "must be a list of " + std::string(form) + ", not " + describeJson(list));
    return *list.as<Json::List>();
}

template <class Type>
std::vector<PinnedCell<Type>> cellsFrom(const Json& list, const std::string& key) {
    const auto typeNames = enumNames(Type{});
    const Parameter index{.key = key, .whole = true, .valid = Target::between(0, limits::largestParkSide - 1)};
    const Parameter type{.key = key, .type = ValueType::Choice, .choices = {typeNames.begin(), typeNames.end()}};
    const auto read = [](const Json& json, const Parameter& as) { return checkedValue(as, valueFrom(json, as)); };
    std::vector<PinnedCell<Type>> cells;
    for (const Json& item : itemsOf(list, index, "[column, row, type]")) {
        const auto* parts = item.as<Json::List>();
        if (parts == nullptr || parts->size() != 3 || (*parts)[0].isNull() || (*parts)[1].isNull() ||
            (*parts)[2].isNull())
            refuseValue(index, "must be a list of [column, row, type]");
        cells.push_back({{static_cast<int>(std::get<double>(read((*parts)[0], index))),
                          static_cast<int>(std::get<double>(read((*parts)[1], index)))},
                         enumNamed<Type>(std::get<std::string>(read((*parts)[2], type))).value()});
    }
    return cells;
}

std::vector<Point> pointsFrom(const Json& list, const std::string& key) {
    const Parameter position{.key = key,
                             .unit = "m",
                             .type = ValueType::Position,
                             .valid = Target::between(-farthestMetres, farthestMetres)};
    std::vector<Point> points;
    for (const Json& item : itemsOf(list, position, "[x, y]")) {
        if (item.as<Json::List>() == nullptr)
            refuseValue(position, "must be a list of [x, y]");
        const auto numbers = std::get<std::vector<double>>(checkedValue(position, valueFrom(item, position)));
        points.emplace_back(numbers[0], numbers[1]);
    }
    return points;
}

Json pinJson(Point point) {
    return jsonOf(std::vector<double>{point.x, point.y});
}

template <class Type>
Json pinJson(const PinnedCell<Type>& pin) {
    Json json = pinJson(Point(pin.cell.column, pin.cell.row));
    std::get<Json::List>(json.value).push_back({std::string(nameOf(pin.type))});
    return json;
}

template <class Pin>
void writeList(const std::vector<Pin>& pins, std::string_view name, Json& brief) {
    Json::List items;
    for (const Pin& pin : pins)
        items.push_back(pinJson(pin));
    if (!items.empty())
        brief["pins"][name] = {std::move(items)};
}

} // namespace

void readPinList(Pins& pins, const std::string& key, const Json& list) {
    if (key == "pins.terrain")
        pins.terrain = cellsFrom<Terrain>(list, key);
    else if (key == "pins.attributes")
        pins.attributes = cellsFrom<Attribute>(list, key);
    else
        (key == "pins.entrances" ? pins.entrances : pins.spots) = pointsFrom(list, key);
}

void writePinLists(const Pins& pins, Json& brief) {
    writeList(pins.terrain, "terrain", brief);
    writeList(pins.attributes, "attributes", brief);
    writeList(pins.entrances, "entrances", brief);
    writeList(pins.spots, "spots", brief);
}

} // namespace greensward
