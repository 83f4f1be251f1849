#include "tests/core/language/labelled_prompts.h"

#include "core/brief/brief_json.h"
#include "core/brief/text.h"
#include "core/brief/value_json.h"
#include "core/brief/value_text.h"
#include "core/language/interpret.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace greensward {
namespace {

/// Each stated key between dots, with a class's name for its index, and its value as JSON.
using Stated = std::map<std::string, std::string>;

Stated statedIn(const Brief& brief) {
    Stated stated;
    for (const Parameter& parameter : parametersOf(brief)) {
        Value value = statedValue(brief, parameter.key);
        if (auto* places = std::get_if<std::vector<Place>>(&value))
            std::ranges::sort(*places, {}, [](Place place) { return nameOf(place); });
        const std::string last = parameter.key.substr(parameter.key.rfind('.') + 1);
        const std::string key =
            parameter.member < 0 ? parameter.key : classesOf(brief)[parameter.member].name + "." + last;
        if (value != Value{})
            stated["." + key + "."] = valueJson(value);
    }
    return stated;
}

std::string canonical(std::string_view text) {
    Json json = parseJson(text);
    if (auto* items = std::get_if<Json::List>(&json.value);
        items != nullptr && items->front().as<std::string>() != nullptr)
        std::ranges::sort(*items, {}, [](const Json& each) { return *each.as<std::string>(); });
    return jsonLine(json);
}

std::vector<double> endsOf(const std::string& text) {
    const Json json = parseJson(text);
    std::vector<double> ends;
    for (const Json& each : json.as<Json::List>() != nullptr ? *json.as<Json::List>() : Json::List{json})
        if (each.as<double>() != nullptr)
            ends.push_back(*each.as<double>());
    return ends;
}

std::string withLineBreaks(std::string_view prompt) {
    std::string text(prompt);
    for (std::size_t at = text.find("\\n"); at != std::string::npos; at = text.find("\\n", at))
        text.replace(at, 2, "\n");
    return text;
}

class Judge {
public:
    Judge(const Interpretation& read, const std::optional<Brief>& base)
        : read_(read), now_(statedIn(read.brief)),
          before_(base && kindOf(*base) == kindOf(read.brief) ? statedIn(*base) : Stated{}) {}

    std::string faults(const std::vector<std::string_view>& labels) {
        std::string found;
        for (const std::string_view label : labels)
            if (!holds(std::string(label)))
                found += " not " + std::string(label) + ";";
        if ((kindOf(read_.brief) == Kind::Mosaic) != (std::ranges::count(labels, "mosaic") > 0))
            found += " wrong kind;";
        if (read_.conflicts.empty() == (std::ranges::count(labels, "conflict") > 0))
            found += read_.conflicts.empty() ? " no conflict;" : " " + read_.conflicts.front().message + ";";
        Stated all = now_;
        all.insert(before_.begin(), before_.end());
        for (const auto& entry : all) {
            const std::string& key = entry.first;
            const bool allowed = std::ranges::any_of(
                allowed_, [&](const std::string& part) { return key.find("." + part + ".") != std::string::npos; });
            if (!allowed && valueIn(now_, key) != valueIn(before_, key))
                found += " wrong " + key + valueIn(now_, key) + ";";
        }
        return found;
    }

private:
    static std::string valueIn(const Stated& stated, const std::string& ending) {
        const auto found = std::ranges::find_if(stated, [&](const auto& each) { return each.first.ends_with(ending); });
        return found == stated.end() ? "null" : found->second;
    }

    std::string take(const std::string& key) {
        allowed_.push_back(key);
        for (const char* naming : {".name", ".species"})
            allowed_.push_back(key.substr(0, key.find('.')) + naming);
        return valueIn(now_, "." + key + ".");
    }

    bool hasSize(const std::string& key, const std::string& wanted) {
        const SiteBrief& site = siteOf(read_.brief);
        const Point metres = Point(*site.columns, *site.rows) * *site.cellSize;
        const auto near = [](double found, std::string_view text) {
            return std::abs(found / *parsedNumber(text) - 1) <= 0.03;
        };
        allowed_.insert(allowed_.end(), {"columns", "rows", "cell_size"});
        const auto sides = splitAt(wanted, 'x');
        return key == "area" ? near(metres.x * metres.y, wanted) : near(metres.x, sides[0]) && near(metres.y, sides[1]);
    }

    bool holds(const std::string& label) {
        const std::string name = label.substr(1);
        if (label[0] == '+') {
            const std::string count = take(name + ".count");
            return take(name + ".name") != "null" ||
                   (count != "null" && !count.starts_with("[null") && endsOf(count)[0] >= 1);
        }
        if (label[0] == '-' || label[0] == '?') {
            allowed_.push_back(name);
            return label[0] == '?' || take(name + ".name") == "null";
        }
        const std::size_t at = label.find_first_of("=~");
        if (at == std::string::npos)
            return label == "ignored" ? !read_.ignored.empty() : label == "mosaic" || label == "conflict";
        const std::string key = label.substr(0, at);
        const std::string wanted = label.substr(at + 1);
        if (key == "area" || key == "size")
            return hasSize(key, wanted);
        const std::string found = take(key);
        if (label[at] == '=')
            return found == canonical(wanted);
        const std::size_t dots = wanted.find("..");
        const Target range =
            Target::between(*parsedNumber(wanted.substr(0, dots)), *parsedNumber(wanted.substr(dots + 2)));
        return found != "null" && found != valueIn(before_, "." + key + ".") &&
               std::ranges::all_of(endsOf(found), [&](double end) { return range.contains(end); });
    }

    const Interpretation& read_;
    Stated now_;
    Stated before_;
    std::vector<std::string> allowed_;
};

} // namespace

PromptScore scorePrompts(std::string_view labelled) {
    PromptScore score;
    PromptContext context;
    for (const std::string_view line : splitAt(labelled, '\n')) {
        if (line.starts_with('@'))
            context.brief = readBrief(line.substr(1));
        if (line.empty() || line.starts_with('#') || line.starts_with('@'))
            continue;
        const std::size_t arrow = line.find(" => ");
        const Interpretation read = interpret(withLineBreaks(line.substr(0, arrow)), context);
        const std::string faults = Judge(read, context.brief).faults(splitAt(line.substr(arrow + 4), ' '));
        ++score.prompts;
        if (!faults.empty())
            score.failures.push_back(std::string(line.substr(0, arrow)) + "  ->" + faults);
    }
    return score;
}

} // namespace greensward
