#include "core/base/error.h"
#include "core/brief/declaration.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward {
namespace {

Parameter expanded(const Brief& brief, const Declaration& declaration, int member) {
    Parameter parameter = declaration.parameter;
    if (declaration.perMember()) {
        const auto index = static_cast<std::size_t>(member);
        const auto& classes = classesOf(brief);
        parameter.member = member;
        parameter.key = KeyPath{parameter.key, member}.key();
        parameter.label =
            classLabel(index < classes.size() ? classes[index] : ClassBrief{}, index) + " " + parameter.label;
    }
    if (declaration.cellsPower > 0) {
        const double cells = static_cast<double>(*siteOf(brief).columns) * *siteOf(brief).rows;
        parameter.slider.max = std::pow(std::max(cells, 2.0), declaration.cellsPower);
    }
    if (const auto* park = std::get_if<ParkBrief>(&brief); park != nullptr && parameter.key == "formality") {
        ParkBrief styled;
        styled.style = *park->style;
        parameter.fallback = formalityOf(styled);
    }
    return parameter;
}

KeyPath resolveParameter(const Brief& brief, std::string_view key) {
    KeyPath path = resolveKey(brief, key);
    if (path.declaration != nullptr)
        return path;
    for (const Declaration& each : declarationsOf(kindOf(brief)))
        if (each.parameter.key.starts_with(path.pattern + "."))
            throw InputError(fmt::format("{} is a section; name one of its keys, such as \"{}\"", path.key(),
                                         KeyPath{each.parameter.key, std::max(path.member, 0)}.key()),
                             {path.key()});
    throw InputError(fmt::format("{} is not a parameter that can be varied", path.key()), {path.key()});
}

bool isNewMember(const Brief& brief, const KeyPath& path) {
    return path.member == static_cast<int>(classesOf(brief).size());
}

} // namespace

std::vector<Parameter> parametersOf(const Brief& brief) {
    const auto& table = declarationsOf(kindOf(brief));
    const auto firstOfClass = std::find_if(table.begin(), table.end(), std::mem_fn(&Declaration::perMember));
    const auto endOfClass = std::find_if_not(firstOfClass, table.end(), std::mem_fn(&Declaration::perMember));
    std::vector<Parameter> parameters;
    const auto append = [&](auto first, auto end, int member) {
        for (; first != end; ++first)
            parameters.push_back(expanded(brief, *first, member));
    };
    append(table.begin(), firstOfClass, -1);
    for (std::size_t member = 0; member < classesOf(brief).size(); ++member)
        append(firstOfClass, endOfClass, static_cast<int>(member));
    append(endOfClass, table.end(), -1);
    return parameters;
}

std::vector<Parameter> declaredParameters(Kind kind) {
    std::vector<Parameter> parameters;
    for (const Declaration& declaration : declarationsOf(kind))
        parameters.push_back(declaration.parameter);
    return parameters;
}

Parameter parameterOf(const Brief& brief, std::string_view key) {
    const KeyPath path = resolveParameter(brief, key);
    return expanded(brief, *path.declaration, path.member);
}

bool appliesTo(const Parameter& parameter, const Brief& brief) {
    const auto* mosaic = std::get_if<MosaicBrief>(&brief);
    return mosaic == nullptr || parameter.methods[methodOf(*mosaic)];
}

Value statedValue(const Brief& brief, std::string_view key) {
    const KeyPath path = resolveParameter(brief, key);
    if (isNewMember(brief, path))
        return {};
    // A slot only takes the field's address, and this one is only read.
    return readSlot(path.declaration->slot(const_cast<Brief&>(brief), static_cast<std::size_t>(path.member)));
}

void setValue(Brief& brief, std::string_view key, const Value& value) {
    const KeyPath path = resolveParameter(brief, key);
    const Value checked = checkedValue(expanded(brief, *path.declaration, path.member), value);
    const bool clears = std::holds_alternative<std::monostate>(checked);
    if (isNewMember(brief, path)) {
        if (clears)
            return;
        classesOf(brief).emplace_back();
    }
    if (!clears && path.pattern.starts_with("forest."))
        setValue(brief, "forest", true);
    writeSlot(path.declaration->slot(brief, static_cast<std::size_t>(path.member)), checked);
}

const std::vector<ClassBrief>& classesOf(const Brief& brief) {
    const auto* park = std::get_if<ParkBrief>(&brief);
    return park != nullptr ? park->planting.species : std::get<MosaicBrief>(brief).classes;
}

std::vector<ClassBrief>& classesOf(Brief& brief) {
    auto* park = std::get_if<ParkBrief>(&brief);
    return park != nullptr ? park->planting.species : std::get<MosaicBrief>(brief).classes;
}

std::string_view classListKey(Kind kind) {
    return kind == Kind::Park ? "planting.species" : "classes";
}

std::string classLabel(const ClassBrief& each, std::size_t index) {
    return each.name.empty() ? fmt::format("Class {}", index + 1) : each.name;
}

} // namespace greensward
