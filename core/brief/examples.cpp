#include "core/brief/examples.h"

#include "core/base/error.h"
#include "core/base/resources.h"
#include "core/brief/brief_json.h"
#include "core/brief/parameters.h"
#include "core/brief/text.h"
#include "core/brief/value_text.h"

#include <algorithm>

namespace greensward {

std::vector<Example> allExamples() {
    std::vector<Example> examples;
    for (const Resource& each : allResources()) {
        if (!each.name.starts_with("examples/") || !each.name.ends_with(".json"))
            continue;
        Brief brief = readBrief(each.text, {std::string(each.name)});
        const std::string name = std::filesystem::path(each.name).stem().string();
        const std::string& title = titleOf(brief);
        examples.push_back({name, title.empty() ? name : title, std::move(brief)});
    }
    std::stable_partition(examples.begin(), examples.end(),
                          [](const Example& each) { return kindOf(each.brief) == Kind::Park; });
    return examples;
}

Brief exampleBrief(std::string_view name) {
    std::vector<std::string> known;
    for (const Example& example : allExamples()) {
        if (example.name == name)
            return example.brief;
        known.push_back(example.name);
    }
    throw InputError("there is no example " + excerpt(name) + "; the examples are " + listText(known));
}

} // namespace greensward
