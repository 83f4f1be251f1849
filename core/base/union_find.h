#pragma once

#include <numeric>
#include <vector>

namespace greensward {

/// Disjoint sets of the numbers below a count. The lowest member of a set names it.
class UnionFind {
public:
    explicit UnionFind(std::size_t count) : parent_(count) { std::iota(parent_.begin(), parent_.end(), 0); }

    int find(int item) {
        while (parent_[item] != item)
            item = parent_[item] = parent_[parent_[item]];
        return item;
    }

    /// False when the two were in one set already.
    bool join(int a, int b) {
        a = find(a);
        b = find(b);
        parent_[a < b ? b : a] = a < b ? a : b;
        return a != b;
    }

private:
    std::vector<int> parent_;
};

} // namespace greensward
