#include "core/pipeline/generate.h"

#include "app/commands/commands.h"
#include "app/commands/inputs.h"
#include "core/base/parallel.h"
#include "core/brief/brief_check.h"
#include "core/brief/value_text.h"
#include "core/export/outputs.h"
#include "core/io/load_site.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward::app {
namespace {

Brief describedBrief(const std::string& prompt, const PromptContext& context, const Frontend& frontend,
                     Console& console) {
    Interpretation read = frontend.describe(prompt, context);
    for (const UnderstoodPhrase& phrase : read.understood) {
        std::vector<std::string> changes;
        std::ranges::transform(phrase.changes, std::back_inserter(changes), &Change::text);
        console.note(fmt::format("Understood \"{}\": {}.{}", phrase.phrase, listText(changes),
                                 phrase.note.empty() ? "" : " " + phrase.note));
    }
    for (const IgnoredPhrase& phrase : read.ignored)
        console.note(fmt::format("Ignored \"{}\": {}", phrase.phrase, phrase.reason));
    for (const Conflict& conflict : read.conflicts)
        console.note("Conflict: " + conflict.message);
    if (read.understood.empty())
        throw InputError("--prompt: " + (read.message.empty() ? "Nothing in it sets a target." : read.message));
    if (!read.message.empty())
        console.note(read.message);
    return std::move(read.brief);
}

Request requestFor(const GenerateOptions& options, const Frontend& frontend, Console& console) {
    Request request{.progress = console.progress()};
    GivenBrief given = briefNamed(options.brief);
    std::optional<Brief>& brief = given.brief;
    DesignPtr& source = given.design;
    if (!options.from.empty()) {
        source = request.previous = std::make_shared<const Design>(projectAt(options.from));
        brief = brief.value_or(source->brief);
        // Another seed would start afresh, and the saved design may have been given its own with --seed.
        if (seedOf(*brief) != seedOf(source->brief) && brief->index() == source->brief.index())
            setSeed(*brief, seedOf(source->brief));
    }
    if (options.prompt)
        brief = describedBrief(*options.prompt, contextOf(brief, source.get()), frontend, console);
    if (!brief)
        throw InputError("Name a brief, or give --prompt, --example or --from. See `greensward generate --help`.");
    request.brief = std::move(*brief);
    applyChanges(request.brief, options.brief);
    inBrief(options.brief, [&] {
        checkValues(request.brief);
        request.site = loadSite(request.brief, source.get());
    });
    return request;
}

void noteFreshStart(const Request& request, Console& console) {
    const Design& previous = *request.previous;
    const Frame& frame = request.site->frame;
    if (previous.brief.index() != request.brief.index() || previous.frame().columns != frame.columns ||
        previous.frame().rows != frame.rows)
        console.note("The saved design is of another kind or grid, so the search starts afresh.");
    else if (seedOf(previous.brief) != seedOf(request.brief))
        console.note("The seed is not the saved design's, so only its locked stages are kept.");
}

std::string lineText(const ScoreLine& line) {
    constexpr int longestValue = 60;
    return fmt::format("{}: wanted {:.{}}, achieved {:.{}}", line.key, valueText(line.wanted, line.unit), longestValue,
                       valueText(line.achieved, line.unit), longestValue);
}

void printScore(const Score& score, Console& console) {
    for (const ScoreLine& line : score.targets)
        console.print(printable(fmt::format("{:<7}{}\n", line.met ? "met" : "MISSED", lineText(line))));
    for (const std::string& note : score.notes)
        console.note(note);
    std::vector<std::string> missed;
    for (const ScoreLine& line : score.targets)
        if (!line.met)
            missed.push_back(line.key);
    if (!missed.empty())
        console.note(fmt::format("The design misses {}.", listText(missed)));
}

} // namespace

Exit run(const GenerateOptions& options, const Frontend& frontend, Console& console) {
    std::optional<ThreadLimit> limit;
    if (options.threads)
        limit.emplace(*options.threads);
    const Request request = requestFor(options, frontend, console);
    checkOutputFolder(request.brief, options.folder);
    if (request.previous)
        noteFreshStart(request, console);
    Design design;
    inBrief(options.brief, [&] { design = generate(request); });
    const auto files = writeOutputs(design, options.folder, console.progress());
    printScore(design.score, console);
    console.note(fmt::format("Wrote {} files to {}.", files.size(), options.folder.string()));
    return design.score.met() ? Exit::Done : Exit::Missed;
}

} // namespace greensward::app
