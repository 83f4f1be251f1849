#include "core/series/series.h"

#include "app/commands/commands.h"
#include "app/commands/inputs.h"
#include "core/base/parallel.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward::app {

Exit run(const SeriesOptions& options, const Frontend& /*frontend*/, Console& console) {
    std::optional<ThreadLimit> limit;
    if (options.threads)
        limit.emplace(*options.threads);
    Series series{
        .brief = requiredBrief(options.brief), .repeats = options.repeats, .shard = parseShard(options.shard)};
    std::ranges::transform(options.variations, std::back_inserter(series.variations), parseVariation);
    const SeriesResult result = runSeries(series, options.folder, console.progress());

    const std::size_t count = result.rows.size();
    if (count > 0 && result.count(Outcome::Impossible) == count)
        throw ImpossibleError(result.rows.front().note);
    if (result.resumed > 0)
        console.note(fmt::format("An earlier run had finished {} of the {}.", result.resumed, count));
    console.print(fmt::format("{} landscapes: {} met, {} missed, {} impossible\n", count, result.count(Outcome::Met),
                              result.count(Outcome::Missed), result.count(Outcome::Impossible)));
    return result.count(Outcome::Met) == count ? Exit::Done : Exit::Missed;
}

} // namespace greensward::app
