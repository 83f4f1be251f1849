#include "app/commands/program.h"

using namespace greensward;

namespace {

template <class Result>
Result refuse() {
    throw InputError("This build has no Qt. Use greensward itself for the window and for pictures.");
}

} // namespace

int main(int argc, char** argv) {
    return app::runProgram(argc, argv,
                           {.exporters = coreExporters(),
                            .describe = interpret,
                            .startDrawing = refuse<std::shared_ptr<void>>,
                            .render = [](const auto&...) { return refuse<std::string>(); },
                            .openWindow = [](const auto&...) { return refuse<int>(); }});
}
