#include "core/series/ledger.h"

#include "core/brief/text.h"
#include "core/io/files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

namespace greensward {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view tableName = "series.csv";
constexpr std::string_view recipeName = "series-recipe.json";
constexpr std::string_view journalPrefix = ".series-journal-";

std::string textOf(const fs::path& file) {
    return headOf(file, std::numeric_limits<std::size_t>::max());
}

/// Without a last line that was cut short.
std::string wholeLinesOf(const fs::path& file) {
    std::string text = textOf(file);
    text.resize(text.rfind('\n') + 1);
    return text;
}

/// Keeps other shards out while it lives. The kernel lets go of it when a process dies.
class FileLock {
public:
    explicit FileLock(const fs::path& file) : descriptor_(::open(file.c_str(), O_RDWR | O_CLOEXEC)) {
        int result = -1;
        do
            result = ::flock(descriptor_, LOCK_EX);
        while (result != 0 && errno == EINTR);
        held_ = result == 0;
    }
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;
    ~FileLock() {
        if (descriptor_ >= 0)
            ::close(descriptor_);
    }

    /// False on a file system without locks.
    bool held() const { return held_; }

private:
    int descriptor_;
    bool held_ = false;
};

} // namespace

Ledger::Ledger(const Series& series, fs::path folder, std::string recipe)
    : table_(series), landscapes_(landscapeCount(series)), folder_(std::move(folder)),
      journalFile_(folder_ / fmt::format("{}{}-of-{}", journalPrefix, series.shard.index, series.shard.count)),
      recipe_(std::move(recipe)) {
    std::error_code ignored;
    if (fs::exists(folder_, ignored) && !fs::is_directory(folder_, ignored))
        throw InputError(fmt::format("{} is a file; a series needs a folder.", folder_.string()));
    requireReplaceable(folder_ / recipeName);
    requireReplaceable(folder_ / tableName, "file,seed,");
    const std::string found = textOf(folder_ / recipeName);
    if (!found.empty() && found != recipe_)
        throw InputError(
            fmt::format("{} holds another series: its brief, input files, varied keys or repeats differ (see {}). "
                        "Choose another folder, or delete that one. Nothing was written.",
                        folder_.string(), recipeName));
    if (!found.empty()) {
        const FileLock lock(folder_ / recipeName);
        earlier_ = readAll();
    }
}

std::optional<SeriesRow> Ledger::earlier(std::size_t index) const {
    const auto line = earlier_.find(index);
    return line == earlier_.end() ? std::nullopt : table_.rowOf(line->second);
}

void Ledger::open() {
    if (textOf(folder_ / recipeName).empty())
        writeFile(folder_ / recipeName, recipe_);
    writeFile(journalFile_, wholeLinesOf(journalFile_));
    journal_.open(journalFile_, std::ios::app | std::ios::binary);
}

void Ledger::record(const SeriesRow& row) {
    const std::string line = table_.lineOf(row) + '\n';
    const std::scoped_lock lock(writing_);
    if (!(journal_ << line << std::flush))
        throw SystemError(fmt::format("Cannot write {}: {}. Run the same command again to go on.",
                                      journalFile_.string(), std::generic_category().message(errno)));
}

void Ledger::settle() {
    journal_.close();
    const FileLock lock(folder_ / recipeName);
    const Lines lines = readAll();
    std::string text = table_.header() + '\n';
    for (const auto& [index, line] : lines)
        text += line + '\n';
    writeFile(folder_ / tableName, text);

    // Without the lock another shard may yet replace the table with an older one, so the journals have to stay.
    std::error_code ignored;
    for (const fs::path& journal : journals())
        if (lock.held() && (journal == journalFile_ || lines.size() == landscapes_))
            fs::remove(journal, ignored);
}

std::vector<fs::path> Ledger::journals() const {
    std::vector<fs::path> found;
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder_, ignored))
        if (entry.path().filename().string().starts_with(journalPrefix))
            found.push_back(entry.path());
    return found;
}

Ledger::Lines Ledger::readAll() const {
    std::vector<fs::path> files = journals();
    files.insert(files.begin(), folder_ / tableName);
    Lines lines;
    for (const fs::path& file : files) {
        const std::string text = wholeLinesOf(file);
        for (const std::string_view line : splitAt(text, '\n'))
            if (const std::optional<SeriesRow> row = table_.rowOf(line))
                lines[row->index] = line;
    }
    return lines;
}

} // namespace greensward
