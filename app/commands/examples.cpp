#include "core/brief/examples.h"

#include "app/commands/commands.h"
#include "core/brief/brief_json.h"
#include "core/brief/parameters.h"

#include <fmt/core.h>

namespace greensward::app {

Exit run(const ExamplesOptions& options, const Frontend& /*frontend*/, Console& console) {
    if (!options.name.empty())
        console.print(briefToJson(exampleBrief(options.name)));
    else
        for (const Example& example : allExamples())
            console.print(fmt::format("{:<26} {:<7} {}\n", example.name, nameOf(kindOf(example.brief)), example.title));
    return Exit::Done;
}

} // namespace greensward::app
