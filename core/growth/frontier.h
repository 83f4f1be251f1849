#pragma once

#include "core/base/random.h"

#include <bit>
#include <utility>
#include <vector>

namespace greensward::growing {

/// A heap with its greatest key first, from which any entry can be taken.
class KeyHeap {
public:
    std::size_t size() const { return keys_.size(); }
    std::uint64_t top() const { return keys_.front(); }
    void clear() { keys_.clear(); }

    void push(std::uint64_t key) {
        keys_.push_back(key);
        settle(keys_.size() - 1, key);
    }

    std::uint64_t take(std::size_t place) {
        const std::uint64_t taken = keys_[place];
        const std::size_t last = keys_.size() - 1;
        // Sinking the hole to the bottom needs no branch that the processor could guess wrong.
        for (std::size_t child = 2 * place + 1; child < last; child = 2 * place + 1) {
            child += static_cast<std::size_t>(keys_[child + 1] > keys_[child]);
            keys_[place] = keys_[child];
            place = child;
        }
        if (place != last)
            settle(place, keys_[last]);
        keys_.pop_back();
        return taken;
    }

private:
    void settle(std::size_t place, std::uint64_t key) {
        for (; place > 0 && keys_[(place - 1) / 2] < key; place = (place - 1) / 2)
            keys_[place] = keys_[(place - 1) / 2];
        keys_[place] = key;
    }

    std::vector<std::uint64_t> keys_;
};

/// The cells that a growing patch could take next. It draws evenly among the lowest share `1 - dependency` of them
/// on the guide (Justeau-Allaire et al. 2022, section 2.2), in logarithmic time.
class Frontier {
public:
    explicit Frontier(double dependency) : openShare_(1 - dependency) {}

    bool empty() const { return open_.size() + waiting_.size() + unranked_.size() == 0; }

    void clear() {
        open_.clear();
        waiting_.clear();
        unranked_.clear();
    }

    /// Of equal heights the lower ticket counts as lower, so that a patch spreads evenly over flat ground.
    void add(float height, std::uint32_t ticket) {
        if (openShare_ >= 1) {
            unranked_.push_back(ticket);
            return;
        }
        const auto bits = std::bit_cast<std::uint32_t>(height);
        const std::uint32_t rank = (bits & signBit) != 0 ? ~bits : bits | signBit;
        const std::uint64_t key = std::uint64_t{rank} << 32U | ticket;
        if (open_.size() > 0 && key < open_.top())
            open_.push(key);
        else
            waiting_.push(~key);
    }

    /// Removes a cell and returns its ticket.
    std::uint32_t draw(Random& random) {
        if (openShare_ >= 1) {
            const std::uint32_t ticket = std::exchange(unranked_[random.index(unranked_.size())], unranked_.back());
            unranked_.pop_back();
            return ticket;
        }
        const auto share = static_cast<std::size_t>(openShare_ * static_cast<double>(open_.size() + waiting_.size()));
        const std::size_t wanted = share > 0 ? share : 1;
        while (open_.size() > wanted)
            waiting_.push(~open_.take(0));
        while (open_.size() < wanted)
            open_.push(~waiting_.take(0));
        return static_cast<std::uint32_t>(open_.take(random.index(wanted)));
    }

private:
    static constexpr std::uint32_t signBit = 1U << 31U;
    double openShare_;
    KeyHeap open_;
    /// The rest, with their keys inverted so that the lowest comes first.
    KeyHeap waiting_;
    /// In place of both when the guide has no say.
    std::vector<std::uint32_t> unranked_;
};

} // namespace greensward::growing
