#include "core/metrics/nearest_neighbour.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace greensward {
namespace {

constexpr double far = std::numeric_limits<double>::infinity();

/// The runs of one class, searchable by row and column.
class ClassRuns {
public:
    ClassRuns(std::span<const Run> runs, int rows)
        : runs_(runs), rowStart_(rows + 1), otherBefore_(runs.size()), otherAfter_(runs.size()) {
        for (const Run& run : runs)
            ++rowStart_[run.row + 1];
        std::partial_sum(rowStart_.begin(), rowStart_.end(), rowStart_.begin());
        const int count = static_cast<int>(runs.size());
        for (int at = 0; at < count; ++at)
            otherBefore_[at] = at > 0 && runs[at - 1].patch == runs[at].patch ? otherBefore_[at - 1] : at - 1;
        for (int at = count - 1; at >= 0; --at)
            otherAfter_[at] = at + 1 < count && runs[at + 1].patch == runs[at].patch ? otherAfter_[at + 1] : at + 1;
    }

    /// The columns from a run to the nearest cell in `row` of another patch; infinite when there is none.
    double columnsToOther(const Run& run, int row) const {
        const int begin = rowStart_[row];
        const int end = rowStart_[row + 1];
        const auto firstPast = std::partition_point(runs_.begin() + begin, runs_.begin() + end,
                                                    [&](const Run& other) { return other.end <= run.first; });
        int east = static_cast<int>(firstPast - runs_.begin());
        int west = east - 1;
        if (east < end && runs_[east].patch == run.patch)
            east = otherAfter_[east];
        if (west >= begin && runs_[west].patch == run.patch)
            west = otherBefore_[west];
        const double toEast = east < end ? std::max(0, runs_[east].first - run.end + 1) : far;
        return west >= begin ? std::min<double>(toEast, run.first - runs_[west].end + 1) : toEast;
    }

private:
    std::span<const Run> runs_;
    std::vector<int> rowStart_;
    /// The nearest run in the list that is of another patch.
    std::vector<int> otherBefore_;
    std::vector<int> otherAfter_;
};

/// Looks ever more rows to the north and south of every run of each class that has two patches. `look(index, run, row)`
/// returns false when that row is too far to hold a nearer neighbour, and a run is dropped when both its rows are.
template <class Look>
void searchOutwards(const Patches& patches, int rows, const Progress& progress, Look look) {
    std::vector<std::vector<Run>> byClass;
    for (const Run& run : patches.runs) {
        const auto slot = static_cast<std::size_t>(patches.list[run.patch].classIndex - backgroundClass);
        byClass.resize(std::max(byClass.size(), slot + 1));
        byClass[slot].push_back(run);
    }
    for (const std::vector<Run>& runs : byClass) {
        if (std::all_of(runs.begin(), runs.end(), [&](const Run& run) { return run.patch == runs.front().patch; }))
            continue;
        const ClassRuns index(runs, rows);
        std::vector<Run> open = runs;
        for (int reach = 0; !open.empty(); ++reach) {
            progress.check();
            std::erase_if(open, [&](const Run& run) {
                const bool north = run.row >= reach && look(index, run, run.row - reach);
                const bool south = reach > 0 && run.row + reach < rows && look(index, run, run.row + reach);
                return !north && !south;
            });
        }
    }
}

} // namespace

std::vector<double> nearestNeighbourDistances(const Patches& patches, const GroundScale& scale, int rows,
                                              const Progress& progress) {
    std::vector<double> squared(patches.list.size(), far);
    searchOutwards(patches, rows, progress, [&](const ClassRuns& index, const Run& run, int row) {
        const double down = scale.between(run.row, row);
        double& best = squared[run.patch];
        if (down * down >= best)
            return false;
        const double across = index.columnsToOther(run, row) * (scale.width(run.row) + scale.width(row)) / 2;
        best = std::min(best, down * down + across * across);
        return true;
    });
    for (double& distance : squared)
        distance = distance == far ? std::numeric_limits<double>::quiet_NaN() : std::sqrt(distance);
    return squared;
}

std::optional<int> leastSeparation(const Patches& patches, int rows, Neighbours rule) {
    double best = far;
    searchOutwards(patches, rows, {}, [&](const ClassRuns& index, const Run& run, int row) {
        const double down = std::abs(row - run.row);
        if (down >= best)
            return false;
        const double across = index.columnsToOther(run, row);
        best = std::min(best, rule == Neighbours::Four ? down + across : std::max(down, across));
        return true;
    });
    return best == far ? std::nullopt : std::optional(static_cast<int>(best));
}

} // namespace greensward
