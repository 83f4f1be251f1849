#include "app/commands/commands.h"
#include "app/commands/inputs.h"
#include "core/io/files.h"

#include <fmt/core.h>

namespace greensward::app {

Exit run(const RenderOptions& options, const Frontend& frontend, Console& console) {
    const auto design = std::make_shared<const Design>(projectAt(options.project));
    checkExportFile(*design, options.file, options.force);
    const std::string picture = frontend.render(design, options, console.progress());
    console.progress().check();
    writeFile(options.file, picture);
    console.note(fmt::format("Wrote {}.", options.file.string()));
    return Exit::Done;
}

} // namespace greensward::app
