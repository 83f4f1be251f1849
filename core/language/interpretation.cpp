#include "core/language/interpretation.h"

#include "core/base/error.h"
#include "core/brief/brief_check.h"
#include "core/brief/value_json.h"
#include "core/brief/value_text.h"

namespace greensward {
namespace {

Json jsonOf(const UnderstoodPhrase& understood) {
    Json json;
    json["phrase"] = {understood.phrase};
    Json& targets = json["targets"] = {Json::Object{}};
    for (const Change& change : understood.changes)
        targets[change.key] = greensward::jsonOf(change.value);
    if (!understood.note.empty())
        json["note"] = {understood.note};
    return json;
}

Json jsonOf(const IgnoredPhrase& ignored) {
    return {Json::Object{{"phrase", {ignored.phrase}}, {"reason", {ignored.reason}}}};
}

Json jsonOf(const Conflict& conflict) {
    Json::List keys;
    for (const std::string& key : conflict.keys)
        keys.push_back({key});
    return {Json::Object{{"message", {conflict.message}}, {"keys", {std::move(keys)}}}};
}

template <class Item>
Json listOf(const std::vector<Item>& items) {
    Json::List list;
    for (const Item& item : items)
        list.push_back(jsonOf(item));
    return {std::move(list)};
}

} // namespace

Brief blankBrief(Kind kind) {
    return kind == Kind::Park ? Brief(ParkBrief{}) : Brief(MosaicBrief{});
}

Change changeOf(const Brief& brief, const std::string& key) {
    const Parameter parameter = parameterOf(brief, key);
    const Value value = statedValue(brief, key);
    if (parameter.member >= 0 && key.ends_with(".name"))
        return {parameter.key, value, (kindOf(brief) == Kind::Park ? "Species: " : "Class: ") + valueText(value)};
    return {parameter.key, value,
            parameter.label + ": " + (value == Value{} ? "no target" : valueText(value, parameter.unit))};
}

void addClashes(Interpretation& interpretation) {
    try {
        checkValues(interpretation.brief);
    } catch (const InputError& error) {
        interpretation.conflicts.push_back({error.what(), error.keys()});
    }
    for (Clash& clash : clashesOf(interpretation.brief))
        interpretation.conflicts.push_back({std::move(clash.message), std::move(clash.keys)});
}

std::string interpretationToJson(const Interpretation& interpretation) {
    Json json;
    json["brief"] = briefTree(interpretation.brief);
    json["understood"] = listOf(interpretation.understood);
    json["ignored"] = listOf(interpretation.ignored);
    json["conflicts"] = listOf(interpretation.conflicts);
    if (!interpretation.message.empty())
        json["message"] = {interpretation.message};
    return jsonText(json);
}

} // namespace greensward
