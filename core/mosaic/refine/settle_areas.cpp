#include "core/mosaic/refine/settle_areas.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace greensward {
namespace {

/// Areas are owed by accounts: one for each patch, or one for all of a class. The last is the background's.
struct Accounts {
    std::vector<int> ofPatch;
    std::vector<std::int64_t> surplus;

    Accounts(const Board& board, const RefinementGoal& goal) : surplus(goal.patches.size() + goal.classes.size() + 1) {
        const int patches = static_cast<int>(goal.patches.size());
        for (int label = 0; label < patches; ++label) {
            const PatchGoal& patch = goal.patches[label];
            ofPatch.push_back(goal.classes[patch.classIndex].totalOnly ? patches + patch.classIndex : label);
            surplus[ofPatch.back()] += board.patch(label).cells - patch.area;
        }
    }

    int background() const { return static_cast<int>(surplus.size()) - 1; }
    int of(int label) const { return label == noPatch ? background() : ofPatch[label]; }
};

struct Offer {
    int giver = 0;
    int taker = 0;
    float worth = 0;
    Cell cell;
    int from = 0;
    int to = 0;
};

/// The offers from one account to another that are left, best first.
struct Channel {
    int giver = 0;
    int taker = 0;
    std::size_t next = 0;
    std::size_t end = 0;
};

class Settlement {
public:
    Settlement(Board& board, const RefinementGoal& goal, const std::function<double(const Move&)>& worth)
        : board_(board), worth_(worth), accounts_(board, goal), outward_(accounts_.surplus.size()),
          inward_(accounts_.surplus.size()), reachedBy_(accounts_.surplus.size(), unreached) {
        collectOffers();
    }

    void run() {
        for (const int sign : {1, -1})
            for (int account = 0; account < accounts_.background(); ++account)
                while (accounts_.surplus[account] * sign > 0 && passOneCell(account, sign)) {
                }
    }

private:
    static constexpr int unreached = -1;
    /// Searches give up after so many steps for each offer, or a map that cannot be settled would take quadratic time.
    static constexpr std::size_t stepsForEachOffer = 50;

    void collectOffers() {
        for (const Cell cell : board_.border()) {
            const int from = board_[cell];
            std::array<int, 4> seen{from, from, from, from};
            for (std::size_t side = 0; side < seen.size(); ++side) {
                const int to = board_[cell + sideSteps[side]];
                if (to == outsideLabel || accounts_.of(to) == accounts_.of(from) || std::ranges::count(seen, to) > 0)
                    continue;
                seen[side] = to;
                if (const Move move = board_.propose(cell, to); board_.allows(move))
                    offers_.push_back(
                        {accounts_.of(from), accounts_.of(to), static_cast<float>(worth_(move)), cell, from, to});
            }
        }
        std::stable_sort(offers_.begin(), offers_.end(), [](const Offer& a, const Offer& b) {
            return std::tie(a.giver, a.taker, b.worth) < std::tie(b.giver, b.taker, a.worth);
        });
        for (std::size_t at = 0; at < offers_.size(); ++at) {
            const Offer& offer = offers_[at];
            if (channels_.empty() || channels_.back().giver != offer.giver || channels_.back().taker != offer.taker) {
                outward_[offer.giver].push_back(static_cast<int>(channels_.size()));
                inward_[offer.taker].push_back(static_cast<int>(channels_.size()));
                channels_.push_back({offer.giver, offer.taker, at});
            }
            channels_.back().end = at + 1;
        }
        const auto better = [&](int a, int b) {
            return offers_[channels_[a].next].worth > offers_[channels_[b].next].worth;
        };
        for (auto* lists : {&outward_, &inward_})
            for (std::vector<int>& list : *lists)
                std::stable_sort(list.begin(), list.end(), better);
    }

    bool use(Channel& channel) {
        while (channel.next < channel.end) {
            const Offer& offer = offers_[channel.next++];
            const Move move = board_.propose(offer.cell, offer.to);
            const bool touches = move.winner.eastWestSides + move.winner.northSouthSides < 4;
            if (move.from != offer.from || !touches || !board_.allows(move))
                continue;
            board_.apply(move);
            --accounts_.surplus[channel.giver];
            ++accounts_.surplus[channel.taker];
            return true;
        }
        return false;
    }

    /// The channels from the nearest account that can help back to `start`; none when there is no such account.
    std::vector<int> chainFrom(int start, int sign) {
        std::vector<int> queue{start};
        int found = unreached;
        for (std::size_t at = 0; at < queue.size() && steps_ < stepsForEachOffer * offers_.size() && found == unreached;
             ++at)
            for (const int index : (sign > 0 ? outward_ : inward_)[queue[at]]) {
                ++steps_;
                const Channel& channel = channels_[index];
                const int other = sign > 0 ? channel.taker : channel.giver;
                if (channel.next == channel.end || other == start || reachedBy_[other] != unreached)
                    continue;
                reachedBy_[other] = index;
                queue.push_back(other);
                if (other == accounts_.background() || accounts_.surplus[other] * sign < 0) {
                    found = other;
                    break;
                }
            }
        std::vector<int> chain;
        while (found != unreached && found != start) {
            chain.push_back(reachedBy_[found]);
            found = sign > 0 ? channels_[chain.back()].giver : channels_[chain.back()].taker;
        }
        for (const int account : queue)
            reachedBy_[account] = unreached;
        return chain;
    }

    /// A chain that breaks leaves the error with another account, and at least uses up a channel.
    bool passOneCell(int account, int sign) {
        const std::vector<int> chain = chainFrom(account, sign);
        for (const int index : chain)
            if (!use(channels_[index]))
                break;
        return !chain.empty();
    }

    Board& board_;
    const std::function<double(const Move&)>& worth_;
    Accounts accounts_;
    std::vector<Offer> offers_;
    std::vector<Channel> channels_;
    std::vector<std::vector<int>> outward_;
    std::vector<std::vector<int>> inward_;
    std::vector<int> reachedBy_;
    std::size_t steps_ = 0;
};

} // namespace

std::int64_t areaError(const Board& board, const RefinementGoal& goal) {
    const Accounts accounts(board, goal);
    return std::accumulate(accounts.surplus.begin(), accounts.surplus.end(), std::int64_t{0},
                           [](std::int64_t sum, std::int64_t surplus) { return sum + std::abs(surplus); });
}

void settleAreas(Board& board, const RefinementGoal& goal, const std::function<double(const Move&)>& worth,
                 const Progress& progress) {
    constexpr int mostPasses = 40;
    std::int64_t error = areaError(board, goal);
    for (int pass = 0; pass < mostPasses && error > 0; ++pass) {
        progress.check();
        Settlement(board, goal, worth).run();
        const std::int64_t before = std::exchange(error, areaError(board, goal));
        // A pass that mends under a fiftieth of the error would be followed by many more like it.
        if (50 * (before - error) < before)
            break;
    }
}

} // namespace greensward
