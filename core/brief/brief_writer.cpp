#include "core/brief/brief_json.h"
#include "core/brief/declaration.h"
#include "core/brief/pins_json.h"
#include "core/brief/text.h"
#include "core/brief/value_json.h"

namespace greensward {
namespace {

std::string relativeName(const std::string& file, const std::filesystem::path& folder) {
    const auto relative =
        std::filesystem::path(file).lexically_relative(std::filesystem::absolute(folder).lexically_normal());
    return relative.empty() || *relative.begin() == ".." ? file : relative.generic_string();
}

Json writtenValue(const Parameter& parameter, const Value& value, const std::filesystem::path& folder) {
    if (parameter.key == "forest")
        return {Json::Object{}};
    if (parameter.type == ValueType::File && !folder.empty())
        return {relativeName(std::get<std::string>(value), folder)};
    if (parameter.type == ValueType::Choice)
        if (const auto number = parsedNumber(std::get<std::string>(value)))
            return {*number};
    return jsonOf(value);
}

/// The place of a key in the tree, made if need be.
Json& nodeAt(Json& root, const Parameter& parameter) {
    Json* node = &root;
    for (const std::string_view part : splitAt(parameter.key, '.')) {
        if (!parsedNumber(part)) {
            node = &(*node)[part];
            continue;
        }
        if (node->isNull())
            node->value = Json::List{};
        auto& members = std::get<Json::List>(node->value);
        members.resize(static_cast<std::size_t>(parameter.member) + 1, Json{Json::Object{}});
        node = &members.back();
    }
    return *node;
}

} // namespace

Json briefTree(const Brief& brief, const std::filesystem::path& folder) {
    Json root;
    root["format"] = {double{briefFormat}};
    root["kind"] = {std::string(nameOf(kindOf(brief)))};
    int member = -1;
    for (const Parameter& parameter : parametersOf(brief)) {
        // A class that states nothing still takes its place in the list.
        if (parameter.member > member) {
            member = parameter.member;
            nodeAt(root, {.key = parameter.key.substr(0, parameter.key.rfind('.')), .member = member});
        }
        if (const Value value = statedValue(brief, parameter.key); !std::holds_alternative<std::monostate>(value))
            nodeAt(root, parameter) = writtenValue(parameter, value, folder);
    }
    if (const auto* park = std::get_if<ParkBrief>(&brief))
        writePinLists(park->pins, root);
    return root;
}

std::string briefToJson(const Brief& brief, const std::filesystem::path& folder) {
    return jsonText(briefTree(brief, folder));
}

} // namespace greensward
