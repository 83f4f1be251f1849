#include "core/mosaic_design/mosaic_design.h"

#include "core/base/limits.h"
#include "core/base/stopwatch.h"
#include "core/entropy/entropy.h"
#include "core/growth/growth.h"
#include "core/mosaic/graph_method.h"
#include "core/mosaic/habitat.h"
#include "core/mosaic/plan/class_plan.h"
#include "core/mosaic/proofs.h"
#include "core/mosaic_design/forest_ground.h"
#include "core/planting/forest.h"
#include "core/structure/structure.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {
namespace {

/// A brief with no classes gets the four trees of the paper's forest, with nothing asked of them.
MosaicBrief withDefaultClasses(MosaicBrief brief) {
    if (brief.classes.empty() && methodOf(brief) != Method::Entropy)
        for (const char* name : {"spruce", "birch", "pine", "larch"})
            brief.classes.push_back({.name = name});
    return brief;
}

/// The brief without what has no bearing on which cell has which class.
MosaicBrief bareBones(MosaicBrief brief) {
    brief.title.clear();
    brief.forest.reset();
    brief.method = methodOf(brief);
    if (!hasPreferences(brief.classes))
        brief.site.maxHeight.reset();
    for (ClassBrief& each : brief.classes)
        if (brief.method != Method::Entropy) {
            each.name.clear();
            each.species.clear();
            each.colour.reset();
        }
    return brief;
}

class MosaicMaker {
public:
    explicit MosaicMaker(const Request& request)
        : request_(request), brief_(withDefaultClasses(std::get<MosaicBrief>(request.brief))),
          design_{.brief = request.brief,
                  .site = request.site ? request.site : std::make_shared<const Site>(plainSite(brief_.site))} {
        const Frame& frame = design_.frame();
        if (std::int64_t{frame.columns} * frame.rows > limits::mosaicCells)
            throw InputError(fmt::format("site: {} × {} cells is past the limit of {} million cells in a mosaic",
                                         frame.columns, frame.rows, limits::mosaicCells / 1'000'000),
                             {"site.columns", "site.rows"});
        const Design* previous = request.previous.get();
        if (previous != nullptr && !previous->isPark() && previous->classes &&
            seedOf(previous->brief) == *brief_.seed && previous->frame().columns == frame.columns &&
            previous->frame().rows == frame.rows && previous->site->mask == design_.site->mask) {
            previous_ = previous;
            before_ = withDefaultClasses(std::get<MosaicBrief>(previous->brief));
            sameSite_ = previous->site == design_.site || *previous->site == *design_.site;
        }
    }

    Design run() {
        if (brief_.forest)
            refuseTooManyTrees();
        if (brief_.forest || hasPreferences(brief_.classes))
            makeGround();
        makeMap();
        design_.timings.push_back({"map", clock_.lap()});
        design_.score = scoreMosaic(std::get<MosaicBrief>(request_.brief), *design_.classes, design_.frame());
        for (std::string& note : notes_)
            if (std::ranges::count(design_.score.notes, note) == 0)
                design_.score.notes.push_back(std::move(note));
        design_.timings.push_back({"score", clock_.lap()});
        if (brief_.forest) {
            design_.relief = ground_;
            if (request_.onStage)
                request_.onStage(design_);
            plant();
        }
        design_.timings.push_back({"total", clock_.milliseconds()});
        return std::move(design_);
    }

private:
    Mask inside() const {
        return design_.site->mask ? *design_.site->mask : Mask(design_.frame().columns, design_.frame().rows, 1);
    }

    /// From the cover that the map will have at least, so that the refusal need not wait for it.
    void refuseTooManyTrees() const {
        const std::int64_t cells = cellsInside(*design_.site);
        std::int64_t planted = methodOf(brief_) == Method::Entropy ? cells : 0;
        if (methodOf(brief_) == Method::Graph)
            for (const ClassPlan& plan : planClasses(brief_.classes, cells, brief_.nonFocalPland))
                planted += plan.cells;
        else
            for (const ClassBrief& each : brief_.classes)
                planted += cellRangeOf(each, cells).min;
        const Point cell = design_.frame().cellMetres;
        checkForestSize(*brief_.forest, static_cast<double>(std::min(planted, cells)) * cell.x * cell.y);
    }

    void makeGround() {
        const bool same = sameSite_ && previous_->relief && before_.site.maxHeight == brief_.site.maxHeight;
        ground_ = same ? previous_->relief : std::make_shared<const Relief>(forestGround(brief_, *design_.site));
        design_.timings.push_back({"ground", clock_.lap()});
    }

    void makeMap() {
        if (sameSite_ && bareBones(before_) == bareBones(brief_)) {
            keepMap();
        } else if (methodOf(brief_) == Method::Graph) {
            makeByGraph();
        } else if (methodOf(brief_) == Method::Growth) {
            take(growMosaic(brief_, *design_.site, request_.progress));
        } else {
            take(fillByEntropy(brief_, *design_.site, request_.progress));
        }
    }

    void take(MadeMap made) {
        design_.classes = std::make_shared<const ClassMap>(std::move(made.map));
        notes_ = std::move(made.notes);
    }

    void keepMap() {
        design_.classes = previous_->classes;
        design_.convergence = previous_->convergence;
        if (methodOf(brief_) != Method::Graph)
            notes_ = previous_->score.notes;
        std::vector<MapClass> classes = previous_->classes->classes;
        const std::vector<MapClass> named = mapClassesOf(brief_.classes);
        if (named == mapClassesOf(before_.classes))
            return;
        for (std::size_t index = 0; index < std::min(classes.size(), named.size()); ++index)
            classes[index] = {named[index].name, named[index].colour, classes[index].code};
        design_.classes = std::make_shared<const ClassMap>(
            ClassMap{previous_->classes->cells, classes, previous_->classes->neighbours});
    }

    /// A map that missed its targets may be lace, and patches that seek new ground must be free to go there.
    bool canStartFromPrevious() const {
        if (previous_ == nullptr || methodOf(before_) != Method::Graph || !*before_.refine || !previous_->score.met())
            return false;
        if (!hasPreferences(brief_.classes))
            return true;
        return sameSite_ && before_.site == brief_.site &&
               std::ranges::equal(before_.classes, brief_.classes, {}, &ClassBrief::prefers, &ClassBrief::prefers);
    }

    void makeByGraph() {
        requireEnoughCells(brief_.classes, cellsInside(*design_.site));
        requirePossibleGeometry(brief_, *design_.site, 1);
        GraphRequest request{.inside = inside(),
                             .classes = brief_.classes,
                             .seed = *brief_.seed,
                             .neighbours = *brief_.neighbours,
                             .cell = design_.frame().cellMetres,
                             .refine = *brief_.refine,
                             .background = brief_.nonFocalPland,
                             .previous = canStartFromPrevious() ? previous_->classes.get() : nullptr};
        if (ground_)
            request.dislikes = dislikesOf(brief_.classes, ground_->ground);
        GraphMosaic made = makeGraphMosaic(request, request_.progress);
        design_.classes = std::make_shared<const ClassMap>(std::move(made.map));
        if (!made.penalties.empty())
            design_.convergence.push_back({"Refinement", std::move(made.penalties)});
    }

    void plant() {
        const bool same = previous_ != nullptr && previous_->models && previous_->classes == design_.classes &&
                          previous_->relief == design_.relief && before_.forest == brief_.forest &&
                          before_.classes == brief_.classes;
        design_.models = same ? previous_->models
                              : std::make_shared<const std::vector<Model>>(
                                    plantForest(brief_, *design_.classes, ground_->ground, request_.progress));
        design_.score.figures.push_back({"trees", "Trees", "", static_cast<double>(design_.models->size())});
        design_.timings.push_back({"planting", clock_.lap()});
    }

    Stopwatch clock_;
    const Request& request_;
    MosaicBrief brief_;
    Design design_;
    /// Null unless it has the same seed, grid and mask.
    const Design* previous_ = nullptr;
    MosaicBrief before_;
    bool sameSite_ = false;
    std::shared_ptr<const Relief> ground_;
    std::vector<std::string> notes_;
};

} // namespace

Design generateMosaic(const Request& request) {
    return MosaicMaker(request).run();
}

Design designOfRaster(ClassMap map, const Frame& frame, std::string title) {
    MosaicBrief brief{.title = std::move(title)};
    brief.site.columns = frame.columns;
    brief.site.rows = frame.rows;
    brief.site.cellSize = std::sqrt(frame.cellMetres.x * frame.cellMetres.y);
    brief.neighbours = map.neighbours;
    for (const MapClass& each : map.classes)
        brief.classes.push_back({.name = each.name, .colour = each.colour});

    Site site{.frame = frame};
    if (std::ranges::find(map.cells, noDataClass) != map.cells.end()) {
        Mask& mask = site.mask.emplace(frame.columns, frame.rows);
        std::ranges::transform(map.cells, mask.begin(), [](int value) { return value == noDataClass ? 0 : 1; });
    }
    Score score = scoreMosaic(brief, map, frame);
    return {.brief = std::move(brief),
            .site = std::make_shared<const Site>(std::move(site)),
            .classes = std::make_shared<const ClassMap>(std::move(map)),
            .score = std::move(score)};
}

} // namespace greensward
