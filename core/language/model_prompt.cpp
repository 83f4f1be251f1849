#include "core/language/model_prompt.h"

#include "core/base/resources.h"
#include "core/brief/brief_json.h"
#include "core/brief/value_text.h"

#include <cmath>
#include <fmt/core.h>

namespace greensward {
namespace {

/// The rarer keys are left out, to keep the prompt within a small model's reach.
bool isOffered(const Parameter& parameter) {
    const bool isRare =
        parameter.advanced && !(parameter.key.ends_with(".patch_share") && parameter.group <= Group::Hills);
    return isOpenToModels(parameter) && !isRare && parameter.key != "forest" && parameter.type != ValueType::Colour;
}

Json typed(std::string_view type) {
    return {Json::Object{{"type", {std::string(type)}}}};
}

Json anyOf(Json::List choices) {
    return {Json::Object{{"anyOf", {std::move(choices)}}}};
}

Json orNull(Json schema) {
    return anyOf({std::move(schema), typed("null")});
}

Json listOf(Json item) {
    Json schema = typed("array");
    schema["items"] = std::move(item);
    return schema;
}

Json oneOf(const std::vector<std::string>& words) {
    Json::List choices;
    for (const std::string& word : words)
        choices.push_back({word});
    Json schema = typed("string");
    schema["enum"] = {std::move(choices)};
    return schema;
}

Json objectOf(Json::Object properties) {
    Json::List required;
    for (const JsonMember& each : properties)
        required.push_back({each.key});
    Json schema = typed("object");
    schema["properties"] = {std::move(properties)};
    schema["required"] = {std::move(required)};
    schema["additionalProperties"] = {false};
    return schema;
}

Json schemaOf(const Parameter& parameter) {
    Json number = typed(parameter.whole ? "integer" : "number");
    if (std::isfinite(parameter.valid.min))
        number["minimum"] = {parameter.valid.min};
    if (std::isfinite(parameter.valid.max))
        number["maximum"] = {parameter.valid.max};
    switch (parameter.type) {
    case ValueType::Flag:
        return orNull(typed("boolean"));
    case ValueType::Number:
        return orNull(number);
    case ValueType::Target: {
        Json range = listOf(orNull(number));
        range["minItems"] = {2.0};
        range["maxItems"] = {2.0};
        return anyOf({number, range, typed("null")});
    }
    case ValueType::Choice:
        return orNull(oneOf(parameter.choices));
    case ValueType::Places:
        return orNull(listOf(oneOf(parameter.choices)));
    default:
        return orNull(typed("string"));
    }
}

/// The schema of each member of the section that `prefix` names.
Json::Object propertiesUnder(const std::string& prefix, const std::vector<Parameter>& parameters) {
    Json properties{Json::Object{}};
    for (const Parameter& parameter : parameters) {
        if (!parameter.key.starts_with(prefix) || !isOffered(parameter))
            continue;
        const std::string rest = parameter.key.substr(prefix.size());
        const std::string name = rest.substr(0, rest.find('.'));
        if (properties.find(name) != nullptr)
            continue;
        const bool isList = rest.starts_with(name + ".N.");
        const auto section = [&] {
            return objectOf(propertiesUnder(prefix + name + (isList ? ".N." : "."), parameters));
        };
        properties[name] = name == rest ? schemaOf(parameter) : orNull(isList ? listOf(section()) : section());
    }
    return std::get<Json::Object>(std::move(properties.value));
}

Json briefSchema(Kind kind) {
    Json::Object properties = propertiesUnder("", declaredParameters(kind));
    properties.insert(properties.begin(), {"kind", oneOf({std::string(nameOf(kind))})});
    return objectOf(std::move(properties));
}

std::string keyList(Kind kind) {
    std::string text;
    for (const Parameter& each : declaredParameters(kind)) {
        if (!isOffered(each))
            continue;
        const std::string values = each.type == ValueType::Choice   ? listText(each.choices, "or")
                                   : each.type == ValueType::Target ? "target, " + valueText(each.valid, each.unit)
                                   : each.type == ValueType::Number ? valueText(each.valid, each.unit)
                                   : each.type == ValueType::Places ? "places"
                                   : each.type == ValueType::Flag   ? "true or false"
                                                                    : "text";
        text += fmt::format("- {} ({}): {}\n", each.key, values, each.help);
    }
    return text;
}

std::string currentState(const PromptContext& context) {
    if (!context.brief)
        return "There is no brief yet.";
    Brief shown = *context.brief;
    if (auto* park = std::get_if<ParkBrief>(&shown))
        park->pins = {};
    for (const Parameter& parameter : parametersOf(shown))
        if (!isOpenToModels(parameter) || parameter.type == ValueType::Numbers)
            clearValue(shown, parameter.key);
    std::string text = "The current brief:\n" + briefToJson(shown);
    for (const Figure& figure : context.score.figures)
        text += fmt::format("The current design has {} {}.\n", figure.key, valueText(figure.value, figure.unit));
    return text;
}

} // namespace

bool isOpenToModels(const Parameter& parameter) {
    // A coordinate system may be given as the name of a file, and an origin says where the site is.
    return parameter.type != ValueType::File && parameter.key != "site.crs" && parameter.key != "site.origin" &&
           parameter.group != Group::Pins;
}

std::string systemPrompt(const PromptContext& context) {
    return fmt::format(fmt::runtime(resource("language/system_prompt.txt")), fmt::arg("park", keyList(Kind::Park)),
                       fmt::arg("mosaic", keyList(Kind::Mosaic)), fmt::arg("current", currentState(context)));
}

Json replySchema() {
    const Json text = typed("string");
    return objectOf({{"brief", anyOf({briefSchema(Kind::Park), briefSchema(Kind::Mosaic)})},
                     {"cleared", listOf(text)},
                     {"understood", listOf(objectOf({{"phrase", text}, {"keys", listOf(text)}}))},
                     {"ignored", listOf(objectOf({{"phrase", text}, {"reason", text}}))}});
}

} // namespace greensward
