#include "core/entropy/entropy.h"

#include "core/entropy/fills.h"
#include "core/metrics/diversity.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace greensward {
namespace {

using namespace filling;

constexpr const char* entropyKey = "entropy.S";
constexpr const char* edgeKey = "entropy.TED";

class EntropyFiller {
public:
    EntropyFiller(const MosaicBrief& brief, const Site& site, const Progress& progress)
        : brief_(brief), site_(site), progress_(progress), classes_(*brief.entropy.classes), grid_(blankGrid(site)),
          path_(*brief.entropy.compact ? hilbertPath(grid_) : serpentinePath(grid_)),
          cells_(static_cast<double>(path_.size())), random_(*brief.seed, "entropy") {
        if (path_.empty())
            throw InputError("site.mask: the mask leaves no cell inside.", {"site.mask"});
    }

    MadeMap run() {
        entropies_ = possibleEntropies();
        const std::optional<Target>& stated = brief_.entropy.entropy;
        const double entropy = !stated          ? entropies_.max
                               : stated->single ? entropies_.nearest(stated->min)
                                                : (entropies_.min + entropies_.max) / 2;
        counts_ = countsForEntropy(entropy, classes_, std::ssize(path_), ShareFamily::Geometric);
        if (brief_.entropy.edgeDensity)
            fillForEdge(entropy);
        else
            fillUniformly(grid_, path_, counts_, random_);
        if (!meetsEntropy(counts_))
            notes_.push_back(
                fmt::format("With only {} cells, moving one changes S by more than its tolerance. The nearest "
                            "found is {:.4f}; a larger map comes nearer.",
                            cells_, entropyOf(counts_)));
        return {classMap(), std::move(notes_)};
    }

private:
    bool meetsEntropy(const ClassCounts& counts) const {
        return !brief_.entropy.entropy || entropyRange(*brief_.entropy.entropy).contains(entropyOf(counts));
    }

    /// The part of the target for S that so many classes can reach.
    Target possibleEntropies() const {
        const double most = std::log(std::min<double>(classes_, cells_));
        const Target wanted = entropyRange(brief_.entropy.entropy.value_or(Target::exactly(most)));
        if (wanted.min > most || wanted.max < 0)
            throw ImpossibleError(
                fmt::format("S (entropy.S) cannot be {:.6g} with {} classes (entropy.classes) on {} cells: it "
                            "runs from 0, when one class has every cell, to {:.4f}, when all have equal shares.",
                            brief_.entropy.entropy->nearest(most), classes_, cells_, most),
                {entropyKey, "entropy.classes"});
        return Target::between(std::max(wanted.min, 0.0), std::min(wanted.max, most));
    }

    std::int64_t sidesInside() const {
        std::int64_t sides = 0;
        for (const std::size_t index : path_)
            sides +=
                (grid_[index + 1] != noDataClass ? 1 : 0) + (grid_[index + grid_.columns()] != noDataClass ? 1 : 0);
        return sides;
    }

    /// No map with a permitted entropy has a TED outside this.
    Target provenEdgeDensities() const {
        // Every edge has on one side a cell that is not of the largest class, and a cell has four sides.
        const double minority = 1 - leastLargestShare(entropies_.max, classes_);
        const double most = std::min(static_cast<double>(sidesInside()) / cells_, 4 * minority);
        if (cells_ < static_cast<double>(site_.frame.columns) * site_.frame.rows)
            return Target::between(0, most);
        // In a rectangle, a class of a cells, at most half, has an edge of 2√a or of the shorter side. And the roots
        // of the shares add up to at least exp(S/2), of which the largest class holds at most 1.
        const double perRoot = std::min(2.0, std::min(site_.frame.columns, site_.frame.rows) / std::sqrt(cells_ / 2));
        return Target::between(perRoot * (std::exp(entropies_.min / 2) - 1) / 2 / std::sqrt(cells_), most);
    }

    void requireAttainable(Target wanted, Target proven) const {
        const Target stated = *brief_.entropy.edgeDensity;
        const std::string pair =
            fmt::format("TED (entropy.TED) cannot be {:.6g} with an S (entropy.S) of {:.4g} on this map: ",
                        stated.nearest(proven.max), brief_.entropy.entropy.value_or(Target{}).nearest(entropies_.max));
        if (wanted.min > proven.max + 1e-9)
            throw ImpossibleError(
                pair + fmt::format("even laid out like a chessboard, classes of such shares stay under {:.4g}. Lower "
                                   "TED{}.",
                                   proven.max, proven.max < 1.8 ? " or raise S" : ""),
                {entropyKey, edgeKey});
        if (wanted.max < proven.min)
            throw ImpossibleError(
                pair + fmt::format("even as single blocks, classes of such shares have more than {:.4g}. Raise "
                                   "TED, lower S or enlarge the map.",
                                   proven.min),
                {entropyKey, edgeKey});
    }

    /// Within a range, the edges nearest to those of a uniform fill, but clear of the range's ends.
    std::int64_t edgesToAimAt(Target proven) const {
        const Target stated = *brief_.entropy.edgeDensity;
        const Target range = Target::between(proven.nearest(stated.min), proven.nearest(stated.max));
        double alike = 0;
        for (const std::int64_t count : counts_)
            alike += std::pow(static_cast<double>(count) / cells_, 2);
        const double inset = (range.max - range.min) / 10;
        return std::llround(cells_ * Target::between(range.min + inset, range.max - inset).nearest(2 * (1 - alike)));
    }

    void fillForEdge(double entropy) {
        const Target wanted = edgeDensityRange(*brief_.entropy.edgeDensity);
        const Target proven = provenEdgeDensities();
        requireAttainable(wanted, proven);
        aim_ = edgesToAimAt(proven);
        const auto met = [&] { return wanted.contains(static_cast<double>(bestEdges_) / cells_); };

        fillByAutomatonFor(grid_, path_, counts_, aim_, *brief_.refine ? ClassDraw::ByReserve : ClassDraw::Even,
                           random_, progress_);
        if (!*brief_.refine) {
            bestEdges_ = countEdges(grid_);
            if (!met())
                notes_.emplace_back("The automaton alone comes only near to TED. Turn refine on to make it exact.");
            return;
        }
        swapAndKeep(counts_);
        if (!met())
            startFromExtreme(counts_);
        if (!met())
            if (const ClassCounts level = countsForEntropy(entropy, classes_, std::ssize(path_), ShareFamily::Level);
                level != counts_ && meetsEntropy(level))
                startFromExtreme(level);
        grid_ = std::move(best_);
        if (!met())
            notes_.push_back(missedEdgeNote());
    }

    std::string missedEdgeNote() const {
        const double reached = static_cast<double>(bestEdges_) / cells_;
        if (std::abs(bestEdges_ - aim_) <= 1)
            return fmt::format(
                "On {} cells, one edge changes TED by more than its tolerance. The nearest found is {:.4g}.", cells_,
                reached);
        return fmt::format(
            "No map was found with this TED and this S. The {} edge found for these shares, with the classes {}, "
            "is a TED of {:.4g}.",
            bestEdges_ < aim_ ? "most" : "least", bestEdges_ < aim_ ? "mixed like a chessboard" : "in single blocks",
            reached);
    }

    /// For an edge that the automaton cannot reach: start beyond it and come back.
    void startFromExtreme(const ClassCounts& counts) {
        FillPath path = bestEdges_ > aim_ ? blockPath(grid_, counts) : chequeredPath(grid_);
        // A largest class that spills over the first colour leaves the others cells of the second: any of them.
        if (const std::span rest = std::span(path).subspan(std::min<std::size_t>(counts[0], (path.size() + 1) / 2));
            bestEdges_ < aim_ && 2 * counts[0] >= std::ssize(path))
            random_.shuffle(rest);
        fillInTurn(grid_, path, counts);
        swapAndKeep(counts);
    }

    void swapAndKeep(const ClassCounts& counts) {
        const std::int64_t edges = swapTowards(grid_, path_, aim_, random_.fork(1), progress_);
        if (best_.empty() || std::abs(edges - aim_) < std::abs(bestEdges_ - aim_)) {
            best_ = grid_;
            bestEdges_ = edges;
            counts_ = counts;
        }
    }

    ClassMap classMap() const {
        ClassMap map{Grid<std::int16_t>(site_.frame.columns, site_.frame.rows), {}, *brief_.neighbours};
        for (int row = 0; row < map.cells.rows(); ++row)
            std::copy_n(&grid_(1, row + 1), map.cells.columns(), &map.cells(0, row));
        std::vector<ClassBrief> lenders = brief_.classes;
        lenders.resize(classes_);
        map.classes = mapClassesOf(lenders);
        return map;
    }

    const MosaicBrief& brief_;
    const Site& site_;
    const Progress& progress_;
    int classes_;
    RimmedGrid grid_;
    FillPath path_;
    double cells_;
    Random random_;
    Target entropies_;
    ClassCounts counts_;
    /// The edges wanted, and the map that has come nearest to them.
    std::int64_t aim_ = 0;
    RimmedGrid best_;
    std::int64_t bestEdges_ = 0;
    std::vector<std::string> notes_;
};

} // namespace

MadeMap fillByEntropy(const MosaicBrief& brief, const Site& site, const Progress& progress) {
    return EntropyFiller(brief, site, progress).run();
}

} // namespace greensward
