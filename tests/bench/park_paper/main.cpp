// The two comparisons of Liu 2024: the region search against a plain one-dimensional one (B.3), and the randomised
// paths against shortest paths (B.4).

#include "core/park/paths/network.h"
#include "core/park/paths/secondary_paths.h"
#include "core/park/search/genetic_search.h"
#include "core/park/terrain_rules.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

using namespace greensward;
using namespace greensward::park;

namespace {

constexpr int paperPopulation = 100;
constexpr int paperGenerations = 100;

/// The baseline: the grid as one string of genes, with one-point crossover, segment mutation and no evolution.
/// It has the same penalties, and keeps its best individual too.
SearchResult plainSearch(const Rules& rules, Random random) {
    std::vector<std::size_t> genes;
    for (std::size_t i = 0; i < rules.blank.size(); ++i)
        if (rules.blank[i] != outside)
            genes.push_back(i);
    const auto retype = [&](Layout& layout, std::size_t first, std::size_t count) {
        const auto type = static_cast<Type>(random.index(typeCount));
        for (std::size_t i = first; i < std::min(first + count, genes.size()); ++i)
            layout[genes[i]] = type;
    };
    std::vector<Individual> population;
    for (int i = 0; i < paperPopulation; ++i) {
        Layout layout = rules.blank;
        for (int segment = 0; segment < 10; ++segment)
            retype(layout, random.index(genes.size()), 1 + random.index(8));
        population.push_back(assess(layout, rules));
    }
    SearchResult result;
    for (int generation = 0; generation <= paperGenerations; ++generation) {
        result.best = std::ranges::min(population, {}, &Individual::penalty);
        result.history.push_back(result.best.penalty());
        std::vector<double> fitness;
        for (const Individual& each : population)
            fitness.push_back(100 / (each.penalty() - result.best.penalty() + 1));
        std::vector<Individual> next{result.best};
        while (next.size() < population.size()) {
            Layout child = population[random.weighted(fitness)].layout;
            const Layout& father = population[random.weighted(fitness)].layout;
            for (std::size_t i = random.chance(0.9) ? random.index(genes.size()) : genes.size(); i < genes.size(); ++i)
                child[genes[i]] = father[genes[i]];
            if (random.chance(0.7))
                retype(child, random.index(genes.size()), 1 + random.index(8));
            next.push_back(assess(child, rules));
        }
        population = std::move(next);
    }
    return result;
}

void compareSearches(int trials) {
    ParkBrief brief;
    brief.terrain[Terrain::Water] = {.count = Target::exactly(2), .share = Target::between(25, 35)};
    brief.terrain[Terrain::Hill].count = Target::exactly(3);
    brief.search.population = paperPopulation;
    brief.search.generations = paperGenerations;
    fmt::print("B.3: median least penalty over {} trials, 100 individuals\n{:<8} {:>9} {:>9} {:>9} {:>9} {:>12}\n",
               trials, "search", "gen 0", "gen 10", "gen 30", "gen 100", "targets met");
    for (const bool plain : {true, false}) {
        std::vector<SearchResult> results;
        for (int trial = 0; trial < trials; ++trial) {
            brief.seed = trial;
            const Rules rules = terrainRules(brief, plainSite(brief.site), nullptr);
            const Random random(trial, "terrain");
            results.push_back(plain ? plainSearch(rules, random) : geneticSearch(rules, brief.search, random, {}));
        }
        fmt::print("{:<8}", plain ? "plain" : "regions");
        for (const int generation : {0, 10, 30, 100}) {
            std::ranges::sort(results, {}, [&](const SearchResult& each) { return each.history[generation]; });
            fmt::print(" {:>9.0f}", results[results.size() / 2].history[generation]);
        }
        fmt::print(" {:>12}\n",
                   std::ranges::count_if(results, [](const SearchResult& each) { return each.best.meetsTargets; }));
    }
}

/// The baseline: each entrance and spot joined to the network so far by the fewest cell sides.
Roads shortestPaths(const CornerGraph& graph, const GridNetwork& network) {
    std::vector<Corner> ends = network.spots;
    ends.insert(ends.end(), network.entrances.begin(), network.entrances.end());
    Roads roads(graph);
    for (std::size_t i = 1; i < ends.size(); ++i) {
        std::vector<int> cameFrom(graph.size(), -1);
        std::vector<int> queue{graph.indexOf(ends[i])};
        cameFrom[queue[0]] = queue[0];
        std::size_t head = 0;
        for (; roads.degree(queue[head]) == 0 && queue[head] != graph.indexOf(ends[0]); ++head)
            for (const CornerGraph::Link& link : graph[queue[head]].links)
                if (link.to >= 0 && cameFrom[link.to] < 0)
                    cameFrom[queue.emplace_back(link.to)] = queue[head];
        Route route{queue[head]};
        while (cameFrom[route.back()] != route.back())
            route.push_back(cameFrom[route.back()]);
        roads.lay(route, PathKind::Primary);
    }
    return roads;
}

struct PathFigures {
    double pieces = 0;
    double spread = 0;
    double complexity = 0;
    double onBorders = 0;
    double overWater = 0;

    /// The pieces are those into which paths and the terrain's borders together cut the dry ground.
    void add(const Roads& roads, double weight) {
        const CornerGraph& graph = roads.graph();
        Roads cuts = roads;
        for (int corner = 0; corner < graph.size(); ++corner)
            for (const int direction : {0, 3}) {
                const CornerGraph::Link& link = graph[corner].links[direction];
                if (link.to < 0)
                    continue;
                if (link.border)
                    cuts.lay({corner, link.to}, PathKind::Primary);
                const double part = roads.kindAt(corner, direction) ? weight * 100 * link.sides / roads.sides() : 0;
                onBorders += link.border ? part : 0;
                overWater += link.bridge ? part : 0;
            }
        const std::vector<int> sizes = parcelSizes(cuts);
        double sum = 0;
        double squares = 0;
        for (const int size : sizes) {
            sum += size;
            squares += 1.0 * size * size;
        }
        const auto count = static_cast<double>(sizes.size());
        pieces += weight * count;
        spread += weight * std::sqrt(squares * count / (sum * sum) - 1);
        complexity += weight * roads.sides() / availableEdges(graph.terrain());
    }

    void print(const char* name) const {
        fmt::print("{:<9} {:>7.1f} {:>12.3f} {:>11.4f} {:>13.1f} {:>13.1f}\n", name, pieces, spread, complexity,
                   onBorders, overWater);
    }
};

void comparePaths(int trials) {
    PathFigures shortest;
    PathFigures ours;
    for (int trial = 0; trial < trials; ++trial) {
        ParkBrief brief;
        brief.seed = trial;
        const Site site = plainSite(brief.site);
        const auto terrain = unframed<Terrain>(
            geneticSearch(terrainRules(brief, site, nullptr), brief.search, Random(trial, "terrain"), {}).best.layout);
        GridNetwork network = planNetwork(brief, site, terrain, nullptr, {});
        std::erase_if(network.edges, [](const GridEdge& edge) { return edge.kind != PathKind::Primary; });
        const CornerGraph graph(terrain, site, 0);
        ours.add(Roads(graph, network.edges), 1.0 / trials);
        shortest.add(shortestPaths(graph, network), 1.0 / trials);
    }
    fmt::print("\nB.4: means over {} trials, primary paths only\n{:<9} {:>7} {:>12} {:>11} {:>13} {:>13}\n", trials,
               "paths", "pieces", "relative SD", "complexity", "on borders %", "over water %");
    shortest.print("shortest");
    ours.print("ours");
}

} // namespace

int main() {
    compareSearches(21);
    comparePaths(500);
}
