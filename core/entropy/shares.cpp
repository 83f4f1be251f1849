#include "core/entropy/shares.h"

#include "core/base/random.h"
#include "core/metrics/diversity.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace greensward::filling {
namespace {

/// Far inside the tolerance of S: nothing is gained by coming nearer.
constexpr double closeEnough = 2e-5;
constexpr double worthShaking = 4e-4;
constexpr int shakes = 60;

/// `evenness` runs from 0, where one class has all, to 1, where all are equal.
std::vector<double> sharesAt(double evenness, int classes, ShareFamily family) {
    std::vector<double> shares(classes);
    for (int i = 0; i < classes; ++i)
        shares[i] = family == ShareFamily::Geometric ? std::pow(evenness, i)
                                                     : std::clamp(1 + evenness * (classes - 1) - i, 0.0, 1.0);
    const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    for (double& share : shares)
        share /= sum;
    return shares;
}

std::vector<double> sharesFor(double entropy, int classes, ShareFamily family) {
    double low = 0;
    double high = 1;
    for (int round = 0; round < 50; ++round) {
        const double middle = (low + high) / 2;
        double sum = 0;
        for (const double share : sharesAt(middle, classes, family))
            sum += entropyTerm(share);
        (sum < entropy ? low : high) = middle;
    }
    return sharesAt(low, classes, family);
}

ClassCounts byLargestRemainder(const std::vector<double>& shares, std::int64_t cells) {
    ClassCounts counts;
    std::vector<double> remainders;
    for (const double share : shares) {
        const double exact = share * static_cast<double>(cells);
        counts.push_back(static_cast<std::int64_t>(exact));
        remainders.push_back(exact - std::floor(exact));
    }
    for (std::int64_t left = cells - std::accumulate(counts.begin(), counts.end(), std::int64_t{0}); left > 0; --left) {
        const auto largest = std::ranges::max_element(remainders);
        ++counts[largest - remainders.begin()];
        *largest = -1;
    }
    return counts;
}

/// Moves single cells between classes to bring the entropy to its target.
struct Balancer {
    double entropy;
    std::int64_t cells;
    std::int64_t fewest;

    double miss(const ClassCounts& counts) const { return std::abs(entropyOf(counts) - entropy); }

    double gain(std::int64_t count, int by) const {
        const auto all = static_cast<double>(cells);
        return entropyTerm(static_cast<double>(count + by) / all) - entropyTerm(static_cast<double>(count) / all);
    }

    bool moveBestCell(ClassCounts& counts) const {
        const double gap = entropyOf(counts) - entropy;
        std::vector<double> gains(counts.size());
        std::ranges::transform(counts, gains.begin(), [&](std::int64_t count) { return gain(count, 1); });
        double best = std::abs(gap) - 1e-12;
        std::pair<std::size_t, std::size_t> move;
        for (std::size_t from = 0; from < counts.size(); ++from) {
            const double without = gap + gain(counts[from], -1);
            for (std::size_t to = 0; to < counts.size() && counts[from] > fewest; ++to)
                if (to != from && std::abs(without + gains[to]) < best) {
                    best = std::abs(without + gains[to]);
                    move = {from, to};
                }
        }
        --counts[move.first];
        ++counts[move.second];
        return move.first != move.second;
    }

    void descend(ClassCounts& counts) const {
        while (miss(counts) > closeEnough && moveBestCell(counts)) {
        }
    }

    /// Where one cell is a large step, several moves together may still land nearer than any one.
    ClassCounts balance(ClassCounts counts) const {
        descend(counts);
        Random random(0, "shares");
        for (int shake = 0; shake < shakes && miss(counts) > worthShaking; ++shake) {
            ClassCounts shaken = counts;
            for (int moves = random.integer(1, 6); moves > 0; --moves)
                if (std::int64_t& from = shaken[random.index(shaken.size())]; from > fewest) {
                    --from;
                    ++shaken[random.index(shaken.size())];
                }
            descend(shaken);
            if (miss(shaken) < miss(counts))
                counts = shaken;
        }
        std::ranges::sort(counts, std::greater{});
        return counts;
    }
};

} // namespace

double leastLargestShare(double entropy, int classes) {
    return sharesFor(entropy, classes, ShareFamily::Level).front();
}

ClassCounts countsForEntropy(double entropy, int classes, std::int64_t cells, ShareFamily family) {
    const ClassCounts rounded = byLargestRemainder(sharesFor(entropy, classes, family), cells);
    const Balancer anyCounts{entropy, cells, 0};
    if (cells < classes)
        return anyCounts.balance(rounded);
    ClassCounts present = rounded;
    for (std::int64_t& count : present)
        if (count == 0) {
            --*std::ranges::max_element(present);
            ++count;
        }
    present = Balancer{entropy, cells, 1}.balance(present);
    if (anyCounts.miss(present) <= 2 * worthShaking)
        return present;
    const ClassCounts sparse = anyCounts.balance(rounded);
    return anyCounts.miss(sparse) < anyCounts.miss(present) ? sparse : present;
}

} // namespace greensward::filling
