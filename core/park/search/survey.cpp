#include "core/park/search/survey.h"

#include "core/base/union_find.h"

#include <algorithm>

namespace greensward::park {
namespace {

constexpr Type unused = typeOf(Terrain::Unused);
constexpr Type water = typeOf(Terrain::Water);

/// Labels the region that holds `start`, a run of cells at a time.
RegionFacts flood(const Layout& layout, Grid<std::int16_t>& labels, int start, std::int16_t label,
                  std::vector<int>& stack) {
    const int stride = layout.columns();
    RegionFacts region{.type = layout[start], .first = start};
    const auto open = [&](int cell) { return layout[cell] == region.type && labels[cell] < 0; };
    Point sum(0);
    stack.assign(1, start);
    while (!stack.empty()) {
        int west = stack.back();
        stack.pop_back();
        if (labels[west] >= 0)
            continue;
        int east = west;
        while (open(west - 1))
            --west;
        while (open(east + 1))
            ++east;
        for (int cell = west; cell <= east; ++cell) {
            labels[cell] = label;
            for (const int next : {cell - stride, cell + stride}) {
                region.sides += layout[next] != region.type ? 1 : 0;
                if (open(next) && (cell == west || !open(next - 1)))
                    stack.push_back(next);
            }
        }
        const int length = east - west + 1;
        const Cell at = layout.cellAt(west);
        region.cells += length;
        region.sides += 2;
        sum += Point(at.column - 1 + length / 2.0, at.row - 0.5) * static_cast<double>(length);
        region.touchesFrame |=
            at.column == 1 || at.column + length == stride - 1 || at.row == 1 || at.row == layout.rows() - 2;
    }
    const Point mean = sum / (Point(stride - 2, layout.rows() - 2) * static_cast<double>(region.cells));
    region.centroid = {mean.x, 1 - mean.y};
    return region;
}

} // namespace

Survey surveyOf(const Layout& layout, Subject subject) {
    Survey survey{.labels = Grid<std::int16_t>(layout.columns(), layout.rows(), -1)};
    survey.regions.reserve(32);
    std::vector<int> stack;
    stack.reserve(64);
    int total = 0;
    for (int cell = 0; cell < static_cast<int>(layout.size()); ++cell) {
        if (survey.labels[cell] >= 0 || layout[cell] == outside)
            continue;
        const auto label = static_cast<std::int16_t>(survey.regions.size());
        const RegionFacts& region = survey.regions.emplace_back(flood(layout, survey.labels, cell, label, stack));
        survey.cells[region.type] += region.cells;
        ++survey.counts[region.type];
        total += region.cells;
    }
    survey.whole.fill(subject == Subject::Terrain ? total - survey.cells[unused] : total);
    survey.whole[unused] = total;
    return survey;
}

std::vector<int> cellsOf(const Survey& survey, int region) {
    std::vector<int> cells;
    const auto count = static_cast<std::size_t>(survey.regions[region].cells);
    cells.reserve(count);
    for (int cell = survey.regions[region].first; cells.size() < count; ++cell)
        if (survey.labels[cell] == region)
            cells.push_back(cell);
    return cells;
}

Topology topologyOf(const Layout& terrain, const Survey& survey) {
    // The last member of `dry` stands for everything beyond the site.
    const int beyond = static_cast<int>(survey.regions.size());
    UnionFind site(beyond);
    UnionFind dry(beyond + 1);
    const int stride = terrain.columns();
    for (int cell = 0; cell + stride < static_cast<int>(terrain.size()); ++cell)
        for (const int next : {cell + 1, cell + stride}) {
            const Type a = terrain[cell];
            const Type b = terrain[next];
            if (a == b)
                continue;
            const bool aInside = a != unused && a != outside;
            const bool bInside = b != unused && b != outside;
            if (aInside && bInside)
                site.join(survey.labels[cell], survey.labels[next]);
            if (a != water && b != water)
                dry.join(aInside ? survey.labels[cell] : beyond, bInside ? survey.labels[next] : beyond);
        }

    std::vector<int> pieceCells(beyond);
    std::vector<int> members(beyond + 1);
    for (int i = 0; i < beyond; ++i) {
        pieceCells[site.find(i)] += survey.regions[i].type != unused ? survey.regions[i].cells : 0;
        ++members[dry.find(i)];
    }
    const auto largest = std::max_element(pieceCells.begin(), pieceCells.end()) - pieceCells.begin();
    Topology topology;
    for (int i = 0; i < beyond; ++i) {
        const RegionFacts& region = survey.regions[i];
        if (region.type == unused ? !region.touchesFrame : site.find(i) != largest)
            topology.strays.push_back(i);
        if (region.type == unused || region.type == water || dry.find(i) != i || dry.find(beyond) == i)
            continue;
        topology.islands.push_back(i);
        if (region.type == typeOf(Terrain::Hill) && members[i] == 1)
            topology.drownedHills.push_back(i);
    }
    return topology;
}

} // namespace greensward::park
