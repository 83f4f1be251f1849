#include "core/base/error.h"
#include "core/brief/brief_check.h"
#include "core/brief/brief_json.h"
#include "core/brief/text.h"
#include "core/language/model_prompt.h"

#include <algorithm>

namespace greensward {
namespace {

/// Some models think aloud before they answer.
std::string_view withoutThoughts(std::string_view reply) {
    constexpr std::string_view closing = "</think>";
    const std::size_t end = reply.find(closing);
    return trimmed(reply).starts_with("<think>") && end != std::string_view::npos ? reply.substr(end + closing.size())
                                                                                  : reply;
}

const Json::List& itemsOf(const Json& owner, std::string_view name) {
    static const Json::List none;
    const Json* list = owner.find(name);
    return list != nullptr && list->as<Json::List>() != nullptr ? *list->as<Json::List>() : none;
}

std::string textOf(const Json* json) {
    return json != nullptr && json->as<std::string>() != nullptr ? *json->as<std::string>() : "";
}

Brief statedBrief(const Json& reply, Kind fallback) {
    Json json = reply.find("brief") != nullptr ? *reply.find("brief") : reply;
    if (json.as<Json::Object>() != nullptr && json.find("kind") == nullptr)
        json["kind"] = {std::string(nameOf(fallback))};
    Brief brief = readBrief(jsonText(json), {"its brief"});
    for (const Parameter& parameter : parametersOf(brief))
        if (!isOpenToModels(parameter) && statedValue(brief, parameter.key) != Value{})
            throw InputError("it sets " + parameter.key + ", which a model may not", {parameter.key});
    return brief;
}

/// A list in the reply replaces the old one, but a class that stays keeps what the reply leaves unsaid.
void takeClassList(Brief& brief, const Brief& stated, std::vector<Change>& changes) {
    if (classesOf(stated).empty())
        return;
    std::vector<ClassBrief> old = std::move(classesOf(brief));
    classesOf(brief).clear();
    for (const ClassBrief& each : classesOf(stated)) {
        const auto same =
            std::ranges::find(old, lowerCase(each.name), [](const ClassBrief& other) { return lowerCase(other.name); });
        classesOf(brief).push_back(same != old.end() ? *same : ClassBrief{});
        if (same != old.end())
            old.erase(same);
    }
    for (const ClassBrief& dropped : old)
        changes.push_back({std::string(classListKey(kindOf(brief))), {}, dropped.name + ": removed"});
}

std::vector<Change> applyReply(Brief& brief, const Brief& stated, const Json& reply) {
    std::vector<Change> changes;
    takeClassList(brief, stated, changes);
    for (const Json& item : itemsOf(reply, "cleared")) {
        const Parameter parameter = parameterOf(brief, textOf(&item));
        if (isOpenToModels(parameter) && statedValue(brief, parameter.key) != Value{}) {
            clearValue(brief, parameter.key);
            changes.push_back(changeOf(brief, parameter.key));
        }
    }
    for (const Parameter& parameter : parametersOf(stated))
        if (const Value value = statedValue(stated, parameter.key);
            value != Value{} && value != statedValue(brief, parameter.key)) {
            setValue(brief, parameter.key, value);
            changes.push_back(changeOf(brief, parameter.key));
        }
    return changes;
}

/// Every change is shown, whether or not the model owned up to it.
std::vector<UnderstoodPhrase> byPhrase(std::vector<Change> changes, const Json& reply) {
    std::vector<UnderstoodPhrase> phrases;
    for (const Json& item : itemsOf(reply, "understood")) {
        const auto others = std::stable_partition(changes.begin(), changes.end(), [&](const Change& change) {
            return std::ranges::any_of(itemsOf(item, "keys"),
                                       [&](const Json& key) { return textOf(&key) == change.key; });
        });
        if (others != changes.begin())
            phrases.push_back({textOf(item.find("phrase")), {changes.begin(), others}});
        changes.erase(changes.begin(), others);
    }
    if (!changes.empty())
        phrases.push_back({"", std::move(changes), "The model did not say which words these come from."});
    return phrases;
}

} // namespace

Interpretation readModelReply(std::string_view reply, const PromptContext& context) {
    Json json;
    try {
        json = parseJson(withoutThoughts(reply));
    } catch (const InputError& error) {
        throw InputError(std::string("it is not valid JSON (") + error.what() + ")");
    }
    const Brief stated = statedBrief(json, context.brief ? kindOf(*context.brief) : Kind::Park);
    const bool edits = context.brief && kindOf(*context.brief) == kindOf(stated);
    Interpretation result{edits ? *context.brief : blankBrief(kindOf(stated))};
    std::vector<Change> changes = applyReply(result.brief, stated, json);
    if (changes.empty())
        throw InputError("it changes no target");
    if (const std::string kind(nameOf(kindOf(stated))); context.brief && !edits)
        changes.insert(changes.begin(), {"kind", kind, "A new " + kind});
    checkValues(result.brief);
    result.understood = byPhrase(std::move(changes), json);
    for (const Json& item : itemsOf(json, "ignored"))
        result.ignored.push_back({textOf(item.find("phrase")), textOf(item.find("reason"))});
    addClashes(result);
    return result;
}

} // namespace greensward
