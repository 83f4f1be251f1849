#include "core/series/series.h"

#include "core/base/parallel.h"
#include "core/brief/brief_json.h"
#include "core/brief/json_tree.h"
#include "core/brief/parameters.h"
#include "core/brief/value_text.h"
#include "core/export/outputs.h"
#include "core/io/class_raster.h"
#include "core/io/files.h"
#include "core/io/load_site.h"
#include "core/pipeline/generate.h"
#include "core/series/ledger.h"
#include "core/series/metric_columns.h"
#include "core/series/plan.h"

#include <algorithm>
#include <atomic>
#include <fmt/core.h>

namespace greensward {
namespace {

namespace fs = std::filesystem;

/// FNV-1a over the files that the brief reads, so that a changed mask or guide makes another series.
std::string fingerprintOf(const Brief& brief) {
    constexpr std::uint64_t prime = 0x100000001B3;
    constexpr std::size_t bytesPerFile = std::size_t{16} << 20;
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const std::string& file : sourceFilesOf(brief)) {
        std::error_code ignored;
        hash = (hash ^ fs::file_size(file, ignored)) * prime;
        for (const char byte : headOf(file, bytesPerFile))
            hash = (hash ^ static_cast<unsigned char>(byte)) * prime;
    }
    return fmt::format("{:016x}", hash);
}

/// All that decides the series' files, and so nothing about shards or threads.
std::string recipeOf(const Series& series) {
    Json recipe;
    recipe["about"].value = std::string(ownFileMark);
    recipe["repeat"].value = static_cast<double>(series.repeats);
    recipe["vary"].value = Json::Object{};
    for (const Variation& variation : series.variations) {
        Json::List values;
        for (const std::string& value : variation.values)
            values.push_back({value});
        recipe["vary"][variation.key].value = std::move(values);
    }
    recipe["inputs"].value = fingerprintOf(series.brief);
    recipe["brief"] = parseJson(briefToJson(series.brief));
    return jsonText(recipe);
}

std::string missesOf(const Score& score) {
    std::vector<std::string> keys;
    for (const ScoreLine& line : score.targets)
        if (!line.met)
            keys.push_back(line.key);
    std::string text = "Missed " + listText(keys) + ".";
    for (const std::string& note : score.notes)
        text += ' ' + note;
    return text;
}

class SeriesRun {
public:
    SeriesRun(const Series& series, const fs::path& folder, const Progress& progress, const SeriesListener& listener)
        : series_(series), folder_(folder), progress_(progress), listener_(listener),
          isPark_(kindOf(series.brief) == Kind::Park), firstBrief_(briefAt(series, 0)),
          firstSite_(loadSite(firstBrief_)), ledger_(series, folder, recipeOf(series)) {
        for (std::size_t index = series.shard.index - 1; index < landscapeCount(series); index += series.shard.count)
            rows_.push_back(plannedRow(series, index));
    }

    SeriesResult run() {
        for (const SeriesRow& row : rows_)
            requireRoomFor(row);
        ledger_.open();
        try {
            // Taking the next number, not the loop's own, finishes the landscapes roughly in order.
            std::atomic<std::size_t> next = 0;
            parallelFor(rows_.size(), [&](std::size_t) { finish(rows_[next++]); });
        } catch (const Cancelled&) {
            ledger_.settle();
            throw;
        }
        ledger_.settle();
        return {std::move(rows_), resumed_};
    }

private:
    void requireRoomFor(const SeriesRow& row) const {
        progress_.check();
        if (isPark_)
            checkOutputFolder(firstBrief_, folder_ / row.file);
        else if (!ledger_.earlier(row.index))
            requireReplaceable(folder_ / row.file);
    }

    bool isIntact(const SeriesRow& row) const {
        if (row.outcome == Outcome::Impossible)
            return true;
        if (isPark_)
            return isOwnFile(folder_ / row.file / "design.greensward") &&
                   !headOf(folder_ / row.file / "report.json", 1).empty();
        try {
            return !readClassRaster(folder_ / row.file).map.cells.empty();
        } catch (const InputError&) {
            return false;
        }
    }

    void finish(SeriesRow& row) {
        progress_.check();
        if (std::optional<SeriesRow> earlier = ledger_.earlier(row.index); earlier && isIntact(*earlier)) {
            row = std::move(*earlier);
            ++resumed_;
        } else {
            make(row);
            ledger_.record(row);
        }
        if (listener_)
            listener_(row);
        const std::scoped_lock lock(reporting_);
        ++finished_;
        progress_.report("Series", static_cast<double>(finished_) / static_cast<double>(rows_.size()));
    }

    /// Generates, measures and writes one landscape. Impossible targets are a row like any other, with no file.
    void make(SeriesRow& row) const {
        const Progress quiet{progress_.stop};
        const Brief brief = briefAt(series_, row.index);
        const auto site = sameSite(brief, firstBrief_) ? firstSite_ : loadSite(brief);
        try {
            const Design design = generate({.brief = brief, .site = site, .progress = quiet});
            row.metrics = measureColumns(design, series_.brief, quiet);
            row.outcome = design.score.met() ? Outcome::Met : Outcome::Missed;
            row.note = design.score.met() ? "" : missesOf(design.score);
            if (isPark_)
                writeOutputs(design, folder_ / row.file, quiet);
            else
                writeFile(folder_ / row.file, classRasterBytes(*design.classes, design.frame()));
        } catch (const ImpossibleError& error) {
            row.file.clear();
            row.metrics.assign(metricColumns(series_.brief).size(), std::numeric_limits<double>::quiet_NaN());
            row.outcome = Outcome::Impossible;
            row.note = error.what();
        }
    }

    const Series& series_;
    const fs::path& folder_;
    const Progress& progress_;
    const SeriesListener& listener_;
    bool isPark_;
    Brief firstBrief_;
    std::shared_ptr<const Site> firstSite_;
    Ledger ledger_;
    std::vector<SeriesRow> rows_;
    std::atomic<std::size_t> resumed_ = 0;
    std::mutex reporting_;
    std::size_t finished_ = 0;
};

} // namespace

std::size_t SeriesResult::count(Outcome outcome) const {
    return static_cast<std::size_t>(std::ranges::count(rows, outcome, &SeriesRow::outcome));
}

SeriesResult runSeries(const Series& series, const fs::path& folder, const Progress& progress,
                       const SeriesListener& listener) {
    checkSeries(series, progress);
    return SeriesRun(series, folder, progress, listener).run();
}

} // namespace greensward
