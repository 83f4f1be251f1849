#include "core/brief/brief_check.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/brief/declaration.h"
#include "core/brief/value_text.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {
namespace {

void checkMethodReads(const Parameter& parameter, const Brief& brief) {
    const bool binds = parameter.type == ValueType::Target || parameter.type == ValueType::Numbers;
    const bool isSetting = parameter.fallback != Value{} || parameter.key.find(".prefers.") != std::string::npos;
    if (!binds || isSetting || appliesTo(parameter, brief))
        return;
    std::vector<std::string> able;
    for (const Method method : allOf<Method>())
        if (parameter.methods[method])
            able.emplace_back(nameOf(method));
    throw InputError(fmt::format("{} is a target of the {} method, and this brief uses the {} method", parameter.key,
                                 listText(able, "or"), nameOf(methodOf(std::get<MosaicBrief>(brief)))),
                     {parameter.key, "method"});
}

void checkMosaicSize(const MosaicBrief& brief) {
    const SiteBrief& site = brief.site;
    const double cells = static_cast<double>(*site.columns) * *site.rows;
    if (cells > limits::mosaicCells)
        throw InputError(fmt::format("site.columns × site.rows is {} cells, past the limit of {} million for a mosaic",
                                     numberText(cells), limits::mosaicCells / 1'000'000),
                         {"site.columns", "site.rows"});
}

template <class Type>
void checkPinsOnGrid(const std::vector<PinnedCell<Type>>& pins, const std::string& key, const SiteBrief& site) {
    for (const auto& [cell, type] : pins)
        if (cell.column < 0 || cell.row < 0 || cell.column >= *site.columns || cell.row >= *site.rows)
            throw InputError(fmt::format("{} pins column {}, row {}, which is outside the grid of {} × {} cells", key,
                                         cell.column, cell.row, *site.columns, *site.rows),
                             {key, "site.columns", "site.rows"});
}

} // namespace

void checkValues(const Brief& brief) {
    const std::string list(classListKey(kindOf(brief)));
    if (classesOf(brief).size() > limits::mosaicClasses)
        throw InputError(fmt::format("{} lists {}, past the limit of {} classes", list, classesOf(brief).size(),
                                     limits::mosaicClasses),
                         {list});
    for (const Parameter& parameter : parametersOf(brief))
        if (checkedValue(parameter, statedValue(brief, parameter.key)) != Value{})
            checkMethodReads(parameter, brief);
    if (const auto* mosaic = std::get_if<MosaicBrief>(&brief)) {
        checkMosaicSize(*mosaic);
    } else if (const auto& park = std::get<ParkBrief>(brief); park.site.boundary.empty() && park.site.dem.empty()) {
        checkPinsOnGrid(park.pins.terrain, "pins.terrain", park.site);
        checkPinsOnGrid(park.pins.attributes, "pins.attributes", park.site);
    }
}

void checkBrief(const Brief& brief) {
    checkValues(brief);
    std::string message;
    std::vector<std::string> keys;
    for (const Clash& clash : clashesOf(brief)) {
        message += (message.empty() ? "" : ". ") + clash.message;
        for (const std::string& key : clash.keys)
            if (std::find(keys.begin(), keys.end(), key) == keys.end())
                keys.push_back(key);
    }
    if (!message.empty())
        throw ImpossibleError(message, keys);
}

} // namespace greensward
