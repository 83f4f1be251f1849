#include "core/mosaic/plan/bands.h"

#include "core/base/noise.h"
#include "core/base/random.h"

#include <algorithm>
#include <map>

namespace greensward {
namespace {

struct Band {
    int label = 0;
    std::vector<int> islands;
};

/// Always takes from the class with most patches left, other than the last band's.
std::vector<Band> deal(std::span<const PlannedPatch> patches, std::map<int, std::vector<int>> byClass) {
    std::vector<Band> bands;
    while (!byClass.empty()) {
        const int last = bands.empty() ? -1 : patches[bands.back().label].classIndex;
        const auto next = std::ranges::max_element(
            byClass, {}, [&](const auto& each) { return each.first == last ? 0 : each.second.size(); });
        if (next->first == last)
            break;
        bands.push_back({next->second.back()});
        next->second.pop_back();
        if (next->second.empty())
            byClass.erase(next);
    }
    for (const auto& [classIndex, labels] : byClass) {
        std::vector<Band*> hosts;
        for (Band& band : bands)
            if (patches[band.label].classIndex != classIndex)
                hosts.push_back(&band);
        for (std::size_t at = 0; at < labels.size() && !hosts.empty(); ++at)
            hosts[at % hosts.size()]->islands.push_back(labels[at]);
    }
    return bands;
}

Point centreOf(Cell cell) {
    return Point(cell.column, cell.row) + 0.5;
}

/// `cells` are those of one piece, in order across the bands.
void fill(std::span<const Band> bands, std::span<Cell> cells, Point along, std::vector<PlannedPatch>& patches,
          Labels& labels) {
    const auto areaOf = [&](const Band& band) {
        double area = patches[band.label].area;
        for (const int island : band.islands)
            area += patches[island].area;
        return area;
    };
    double areaLeft = 0;
    for (const Band& band : bands)
        areaLeft += areaOf(band);
    for (const Band& band : bands) {
        const auto count = std::min(cells.size(), static_cast<std::size_t>(std::lround(
                                                      static_cast<double>(cells.size()) * areaOf(band) / areaLeft)));
        const std::span<Cell> own = cells.first(count);
        cells = cells.subspan(count);
        areaLeft -= areaOf(band);
        for (const Cell cell : own)
            labels[cell] = band.label;
        if (own.empty())
            continue;
        const std::span<Cell> spine = own.subspan(count / 3, count / 3 + 1);
        std::ranges::stable_sort(spine, {}, [&](Cell cell) { return glm::dot(centreOf(cell), along); });
        patches[band.label].home = centreOf(spine[spine.size() / 2]);
        for (std::size_t at = 0; at < band.islands.size(); ++at)
            patches[band.islands[at]].home = centreOf(spine[(2 * at + 1) * spine.size() / (2 * band.islands.size())]);
    }
}

} // namespace

Labels layInBands(std::vector<PlannedPatch>& patches, const Ground& ground, std::uint64_t seed) {
    Random random(seed, "bands");
    const Point size = ground.size();
    const Point across = directionOf((size.x >= size.y ? 0 : 90) + random.uniform(-25, 25));
    const double side = std::min(size.x, size.y);
    Labels labels(static_cast<int>(size.x), static_cast<int>(size.y), outsideLabel);
    std::vector<std::vector<std::pair<double, Cell>>> ranked(ground.pieceSizes().size());
    for (std::size_t index = 0; index < labels.size(); ++index) {
        const Point place = centreOf(labels.cellAt(index));
        if (const int piece = ground.pieceAt(place); piece >= 0) {
            labels[index] = noPatch;
            ranked[piece].emplace_back(glm::dot(place, across) +
                                           0.15 * side * fractalNoise(place * 2.0 / side, seed, 1),
                                       labels.cellAt(index));
        }
    }

    std::map<int, std::map<int, std::vector<int>>> members;
    for (int label = 0; label < std::ssize(patches); ++label)
        members[patches[label].piece][patches[label].classIndex].push_back(label);
    for (const auto& [piece, byClass] : members) {
        std::ranges::stable_sort(ranked[piece], {}, &std::pair<double, Cell>::first);
        std::vector<Cell> cells(ranked[piece].size());
        std::ranges::transform(ranked[piece], cells.begin(), &std::pair<double, Cell>::second);
        fill(deal(patches, byClass), cells, leftOf(across), patches, labels);
    }
    return labels;
}

} // namespace greensward
