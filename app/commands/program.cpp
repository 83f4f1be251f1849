#include "app/commands/program.h"

#include "app/commands/command_line.h"
#include "app/commands/commands.h"
#include "app/commands/interruption.h"
#include "core/brief/value_text.h"
#include "core/io/files.h"

#include <algorithm>
#include <csignal>

namespace greensward::app {
namespace {

/// The message, with those of the clashing keys that it does not spell out.
std::string impossibleText(const ImpossibleError& error) {
    const std::string message = error.what();
    const bool namesThem =
        std::ranges::all_of(error.keys(), [&](const std::string& key) { return message.find(key) != message.npos; });
    return namesThem ? message : message + "\nThe keys at fault: " + listText(error.keys()) + ".";
}

/// Runs a command, and returns the exit code.
struct Runner {
    const Frontend& frontend;
    Console& console;

    int operator()(const PrintText& command) const {
        console.print(command.text);
        return static_cast<int>(Exit::Done);
    }

    int operator()(const WindowOptions& options) const {
        if (!options.file.empty())
            requireReadable(options.file, "file");
        return frontend.openWindow(options.file);
    }

    template <class Options>
    int operator()(const Options& options) const {
        const Interruption interruption;
        console.stopOn(interruption.token());
        try {
            return static_cast<int>(run(options, frontend, console));
        } catch (const Cancelled&) {
            console.note("Interrupted. Every file is whole.");
            Interruption::endProgram();
        }
    }
};

} // namespace

int runProgram(int argc, const char* const* argv, const Frontend& frontend) {
    // A file size limit should fail the write, as a full disk does, rather than kill the program.
    std::signal(SIGXFSZ, SIG_IGN);
    Console console;
    const auto fail = [&](Exit code, std::string_view message) {
        console.note("greensward: " + std::string(message));
        return static_cast<int>(code);
    };
    try {
        return std::visit(Runner{frontend, console}, parseCommandLine(argc, argv, frontend.exporters));
    } catch (const InputError& error) {
        return fail(Exit::BadInput, error.what());
    } catch (const ImpossibleError& error) {
        return fail(Exit::Impossible, impossibleText(error));
    } catch (const std::bad_alloc&) {
        return fail(Exit::SystemFailed, "There is not enough memory. No earlier file was changed.");
    } catch (const std::exception& error) {
        return fail(Exit::SystemFailed, error.what());
    }
}

} // namespace greensward::app
