#include "app/commands/command_line.h"

#include "core/brief/value_text.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <charconv>
#include <fmt/core.h>

namespace greensward::app {
namespace {

constexpr int mostThreads = 1024;
constexpr int mostRepeats = 1'000'000;
constexpr int largestSide = 16384;
constexpr int largestScale = 100'000'000;

constexpr const char* overview = "Greensward designs parks and landscape mosaics to targets that you state.\n"
                                 "With no command it opens the window, on FILE if one is named.\n";
constexpr const char* epilogue = R"(Try:
  greensward generate --prompt "two lakes and three hills" -o park
  greensward render park/design.greensward --view plan -o plan.png
  greensward generate --help

Exit codes:
  0  done, and every target is met
  1  the system failed; earlier files are untouched
  2  bad input
  3  the targets are impossible; nothing is written
  4  a design was written but misses a target)";

/// Unlike CLI11's own conversion, this reads "010" as ten and refuses "-1" for an unsigned number.
template <class Number>
Number numberIn(std::string_view option, std::string_view text, Number low, Number high) {
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{} || end != text.data() + text.size() || !(value >= low && value <= high))
        throw InputError(fmt::format("{} takes a {}number from {} to {}, not \"{}\".", option,
                                     std::is_integral_v<Number> ? "whole " : "", low, high, text));
    return value;
}

/// Reads WxH, or one number, for which the height is 0.
std::pair<int, int> sizeIn(const std::string& text) {
    const std::size_t cross = text.find_first_of("xX");
    const int width = numberIn("--size", text.substr(0, cross), 1, largestSide);
    return {width, cross == std::string::npos ? 0 : numberIn("--size", text.substr(cross + 1), 1, largestSide)};
}

/// Declares the arguments of one command.
class Arguments {
public:
    explicit Arguments(CLI::App* command) : command_(command) {}

    /// `name` starts with a dash for an option, and is in capitals for a positional argument.
    CLI::Option* add(const std::string& name, const std::string& valueName, const std::string& help,
                     const std::function<void(const std::string&)>& take) {
        return command_->add_option_function<std::string>(name, take, help)->type_name(valueName)->take_last();
    }

    template <class Text>
    CLI::Option* text(const std::string& name, const std::string& valueName, const std::string& help, Text& into) {
        return add(name, valueName, help, [&into](const std::string& given) { into = given; });
    }

    CLI::Option* path(const std::string& name, const std::string& valueName, const std::string& help,
                      std::filesystem::path& into) {
        return add(name, valueName, help, [&into, name](const std::string& given) {
            if (given.empty())
                throw InputError(fmt::format("{} is empty; it needs a name.", name));
            into = given;
        });
    }

    template <class Number, class Into>
    void number(const std::string& name, const std::string& help, Number low, Number high, Into& into) {
        add(name, "N", help, [=, &into](const std::string& given) { into = numberIn(name, given, low, high); });
    }

    /// One of `words`, in any letter case; `take` gets its index.
    void choice(const std::string& name, const std::string& help, const std::vector<std::string>& words,
                const std::function<void(std::size_t)>& take) {
        add(name, CLI::detail::join(words, "|"), help, [=](const std::string& given) {
            for (std::size_t i = 0; i < words.size(); ++i)
                if (CLI::detail::to_lower(words[i]) == CLI::detail::to_lower(given))
                    return take(i);
            throw InputError(fmt::format("{} takes {}, not \"{}\".", name, listText(words, "or"), given));
        });
    }

    template <class Enum>
    void named(const std::string& name, const std::string& help, Enum& into) {
        constexpr auto words = enumNames(Enum{});
        choice(name, help, {words.begin(), words.end()}, [&into](std::size_t i) { into = static_cast<Enum>(i); });
    }

    /// An option that may be given many times. Its values are not split at commas or brackets.
    void repeated(const std::string& name, const std::string& valueName, const std::string& help,
                  std::vector<std::string>& into) {
        const auto take = [&into](const CLI::results_t& given) {
            into = given;
            return true;
        };
        command_->add_option(name, take, help)->type_name(valueName)->take_all();
    }

    void neighbours(std::optional<Neighbours>& into) {
        choice("--neighbours", "Which cells touch (default: the rule stored in the raster, else 8)", {"4", "8"},
               [&into](std::size_t i) { into = i == 0 ? Neighbours::Four : Neighbours::Eight; });
    }

    void threads(std::optional<int>& into) {
        number("--threads", "Use at most this many threads; the result is the same", 1, mostThreads, into);
    }

    void brief(BriefOptions& into) {
        path("BRIEF", "", "A JSON brief, a project, or - for standard input", into.file);
        text("--example", "NAME", "Use a built-in brief; `greensward examples` lists them", into.example);
        number("--seed", "The seed, in place of the brief's", std::uint64_t{0},
               std::numeric_limits<std::uint64_t>::max(), into.seed);
        repeated("--set", "KEY=VALUE", "Change a key of the brief, such as terrain.water.share=30", into.assignments);
    }

    void force(bool& into) { command_->add_flag("--force", into, "Replace FILE even if Greensward did not write it"); }

    void project(std::filesystem::path& into) {
        path("PROJECT", "", "A .greensward file, or the folder that generate wrote", into)->required();
    }

private:
    CLI::App* command_;
};

void declare(Arguments arguments, GenerateOptions& options) {
    arguments.brief(options.brief);
    arguments.path("-o,--output", "DIR", "The folder to write into", options.folder)->required();
    arguments.text("--prompt", "TEXT", "Describe the landscape, or a change to the brief, in words", options.prompt);
    arguments.path("--from", "PROJECT", "Change this saved design as little as the brief needs", options.from);
    arguments.threads(options.threads);
}

void declare(Arguments arguments, InterpretOptions& options) {
    arguments.text("TEXT", "", "A description in English", options.text)->required();
    arguments.path("--brief", "BRIEF", "The brief or project that the text edits", options.brief);
}

void declare(Arguments arguments, MeasureOptions& options) {
    arguments.path("RASTER", "", "A categorical raster", options.raster)->required();
    arguments.named("--level", "What each row describes (default: class)", options.level);
    arguments.neighbours(options.neighbours);
}

void declare(Arguments arguments, ExtractOptions& options) {
    arguments.path("RASTER", "", "A categorical raster", options.raster)->required();
    arguments.add("--classes", "A,B,...", "The raster's values to extract (default: all)",
                  [&options](const std::string& given) {
                      using Limits = std::numeric_limits<std::int32_t>;
                      for (const std::string& code : CLI::detail::split(given, ','))
                          options.classes.push_back(
                              numberIn("--classes", CLI::detail::trim_copy(code), Limits::min(), Limits::max()));
                  });
    arguments.neighbours(options.neighbours);
}

void declare(Arguments arguments, StructureOptions& options) {
    arguments.brief(options.brief);
    arguments.number("-n", "How many different solutions (default: 1)", 1, mostRepeats, options.count);
}

void declare(Arguments arguments, SeriesOptions& options) {
    arguments.brief(options.brief);
    arguments.path("-o,--output", "DIR", "The folder to write into, or to resume in", options.folder)->required();
    arguments.repeated("--vary", "KEY=FROM:TO:STEP", "Vary a key over a range, or over a list as KEY=A,B,C",
                       options.variations);
    arguments.number("--repeat", "Seeds for each combination (default: 1)", 1, mostRepeats, options.repeats);
    arguments.text("--shard", "I/N", "Make only part I of N, from 1", options.shard);
    arguments.threads(options.threads);
}

void declare(Arguments arguments, ExportCommandOptions& command) {
    ExportOptions& options = command.options;
    arguments.project(command.project);
    arguments.text("--format", "NAME", "One of the formats below (default: by the file's ending)", command.format);
    arguments.path("-o,--output", "FILE", "The file to write", command.file)->required();
    arguments.add("--size", "N|WxH", "A heightmap's side (default: 1025), or a picture's size in pixels",
                  [&options](const std::string& given) { std::tie(options.size, options.height) = sizeIn(given); });
    arguments.choice("--paper", "A sheet's paper (default: A3)", {"A0", "A1", "A2", "A3", "A4"},
                     [&options](std::size_t i) { options.paper = static_cast<int>(i); });
    arguments.add(
        "--scale", "N", "A sheet's scale, 1:N (default: the largest that fits)", [&options](const std::string& given) {
            options.scale = numberIn("--scale", given.substr(given.starts_with("1:") ? 2 : 0), 1, largestScale);
        });
    arguments.named("--season", "For sheets and pictures (default: summer)", options.season);
    arguments.force(options.force);
}

void declare(Arguments arguments, RenderOptions& options) {
    arguments.project(options.project);
    arguments.text("--view", "NAME", "plan (the default), or in 3D: aerial, eye, top, north, east, south or west",
                   options.view);
    arguments.path("-o,--output", "FILE", "The picture to write: PNG, or JPEG by its ending", options.file)->required();
    arguments.add("--size", "WxH", "In pixels (default: 1600x1000)", [&options](const std::string& given) {
        std::tie(options.width, options.height) = sizeIn(given);
        if (options.height == 0)
            throw InputError(fmt::format("--size takes a width and a height, such as 1280x720, not \"{}\".", given));
    });
    arguments.number("--hour", "The time of day in 3D, from 6 to 20", 6.0, 20.0, options.hour);
    arguments.named("--season", "The time of year (default: summer)", options.season);
    arguments.force(options.force);
}

void declare(Arguments arguments, ExamplesOptions& options) {
    arguments.text("NAME", "", "The example whose brief to print", options.name);
}

template <class Options>
CLI::App* addCommand(CLI::App& program, Command& chosen, const char* name, const char* summary) {
    auto options = std::make_shared<Options>();
    CLI::App* command = program.add_subcommand(name, summary)->group("Commands")->footer("");
    declare(Arguments(command), *options);
    command->callback([options, &chosen] { chosen = *options; });
    return command;
}

std::string formatsHelp(std::span<const Exporter> exporters) {
    std::string help = "Formats:";
    for (const Exporter& exporter : exporters)
        help += fmt::format("\n  {:<11} .{:<5} {}", exporter.names.front(), exporter.extension, exporter.help);
    return help;
}

void addCommands(CLI::App& program, Command& chosen, std::span<const Exporter> exporters) {
    addCommand<GenerateOptions>(program, chosen, "generate", "Make a design from a brief or a description");
    addCommand<InterpretOptions>(program, chosen, "interpret", "Show, as JSON, the brief that a description gives");
    addCommand<MeasureOptions>(program, chosen, "measure", "Print a raster's landscape metrics as CSV");
    addCommand<ExtractOptions>(program, chosen, "extract", "Print a brief with the same patch areas as a raster");
    addCommand<StructureOptions>(program, chosen, "structure", "Print patch areas that meet a mosaic's targets");
    addCommand<SeriesOptions>(program, chosen, "series", "Make many landscapes, varying keys and seeds");
    addCommand<ExportCommandOptions>(program, chosen, "export", "Write a project for CAD, GIS, print or a game engine")
        ->footer(formatsHelp(exporters));
    addCommand<RenderOptions>(program, chosen, "render", "Draw a project's plan or a 3D view as a picture");
    addCommand<ExamplesOptions>(program, chosen, "examples", "List the built-in briefs, or print one");
}

[[noreturn]] void refuse(const CLI::App& program, const CLI::ParseError& error) {
    const std::vector<CLI::App*> commands = program.get_subcommands();
    throw InputError(fmt::format("{}. See `greensward {}--help`.", error.what(),
                                 commands.empty() ? "" : commands.front()->get_name() + " "));
}

/// A first word that is neither a command nor a file is more likely a mistyped command.
void requireCommandOrFile(CLI::App& program, const std::string& word) {
    std::vector<std::string> names;
    for (const CLI::App* command : program.get_subcommands({}))
        names.push_back(command->get_name());
    std::error_code ignored;
    if (word.find_first_of("./") == std::string::npos && !word.starts_with('-') &&
        std::ranges::find(names, word) == names.end() && !std::filesystem::exists(word, ignored))
        throw InputError(
            fmt::format("\"{}\" is neither a command nor a file. The commands are {}.", word, listText(names)));
}

} // namespace

Command parseCommandLine(int argc, const char* const* argv, std::span<const Exporter> exporters) {
    constexpr std::size_t helpColumn = 32;
    CLI::App program(overview, "greensward");
    program.get_formatter()->column_width(helpColumn);
    program.get_formatter()->label("SUBCOMMAND", "COMMAND");
    program.get_formatter()->label("REQUIRED", "(required)");
    program.get_formatter()->label("Positionals", "Arguments");
    program.set_help_flag("-h,--help", "Show this help");
    program.set_version_flag("--version", "greensward " GREENSWARD_VERSION, "Show the version");
    program.require_subcommand(0, 1);
    Command chosen = WindowOptions{};
    addCommands(program, chosen, exporters);
    program.footer(epilogue);
    WindowOptions window;
    Arguments(&program).path("FILE", "", "A project, a brief or a raster to open in the window", window.file);
    if (argc > 1 && std::string_view(argv[1]) == "help")
        return PrintText{program.help()};
    if (argc > 1)
        requireCommandOrFile(program, argv[1]);
    try {
        program.parse(argc, argv);
    } catch (const CLI::CallForHelp&) {
        return PrintText{program.help()};
    } catch (const CLI::CallForVersion& version) {
        return PrintText{std::string(version.what()) + "\n"};
    } catch (const CLI::ParseError& error) {
        refuse(program, error);
    }
    if (std::holds_alternative<WindowOptions>(chosen))
        return window;
    if (!window.file.empty())
        throw InputError(fmt::format("The command comes first, before {}.", window.file.string()));
    return chosen;
}

} // namespace greensward::app
