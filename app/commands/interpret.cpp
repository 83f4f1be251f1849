#include "app/commands/commands.h"
#include "app/commands/inputs.h"

namespace greensward::app {

Exit run(const InterpretOptions& options, const Frontend& frontend, Console& console) {
    const GivenBrief given = briefNamed({.file = options.brief});
    const Interpretation read = frontend.describe(options.text, contextOf(given.brief, given.design.get()));
    console.print(interpretationToJson(read));
    if (!read.message.empty())
        console.note(read.message);
    return Exit::Done;
}

} // namespace greensward::app
