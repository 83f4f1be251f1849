#pragma once

#include "ui/plan/plan_canvas.h"
#include "ui/plan/plant_symbols.h"

#include <QImage>
#include <map>

namespace greensward::ui {

/// The symbols drawn so far and their sprites, kept from one picture to the next. For one thread at a time.
class SymbolCache {
public:
    struct Entry {
        Symbol symbol;
        std::map<int, QImage> sprites; ///< By side in pixels.
        QImage blot;
    };

    Entry& entry(ModelKind kind, QRgb colour, Season season, int variant);

private:
    std::map<std::uint64_t, Entry> entries_;
};

/// Shrubs, flowers, grasses, water plants and rocks.
void paintLowPlants(const PlanCanvas& canvas, const Design& design, SymbolCache& cache);

/// Crowns with their shadows, the tallest on top. A mosaic's trees take the colours of their classes.
void paintTrees(const PlanCanvas& canvas, const Design& design, SymbolCache& cache);

} // namespace greensward::ui
