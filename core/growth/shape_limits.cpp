#include "core/growth/shape_limits.h"

#include "core/base/error.h"
#include "core/brief/parameters.h"
#include "core/metrics/patches.h"
#include "core/structure/indices.h"

#include <fmt/core.h>

namespace greensward::growing {
namespace {

/// The index of the most drawn-out patch: a straight line, or under the 8-neighbour rule a diagonal one.
double mostShapeIndex(std::int32_t cells, Neighbours rule, Point cell) {
    if (rule == Neighbours::Eight)
        return shapeIndex(Patch{0, cells, 2 * cells, 2 * cells}, cell);
    return std::max(shapeIndex(Patch{0, cells, 2 * cells, 2}, cell), shapeIndex(Patch{0, cells, 2, 2 * cells}, cell));
}

} // namespace

void requirePossibleShapes(const MosaicBrief& brief, const Frame& frame) {
    const std::int64_t cells = std::int64_t{frame.columns} * frame.rows;
    for (std::size_t i = 0; i < brief.classes.size(); ++i) {
        const ClassBrief& each = brief.classes[i];
        if (!each.targets[ClassIndex::Msi])
            continue;
        const Target msi = each.targets[ClassIndex::Msi]->widened(msiTolerance);
        const auto refuse = [&](std::string_view other, const std::string& cause) {
            const std::vector keys{fmt::format("classes.{}.MSI", i), fmt::format("classes.{}.{}", i, other)};
            throw ImpossibleError(fmt::format("{} cannot have this MSI ({}) together with {}: {}.", classLabel(each, i),
                                              keys[0], keys[1], cause),
                                  keys);
        };
        if (const double square = shapeIndex(Patch{0, 1, 2, 2}, frame.cellMetres);
            *each.isSquare && !msi.contains(square))
            refuse("IS_SQUARE", fmt::format("every square has a shape index of {:.3f}", square));
        for (const ClassIndex index : {ClassIndex::Area, ClassIndex::Lpi, ClassIndex::Ca}) {
            const std::int64_t largest = each.targets[index] ? wholeSpan(index, *each.targets[index], cells).max : 0;
            if (largest < 1 || largest >= cells)
                continue;
            if (const double most =
                    mostShapeIndex(static_cast<std::int32_t>(largest), *brief.neighbours, frame.cellMetres);
                msi.min > most)
                refuse(nameOf(index),
                       fmt::format("even as a line, a patch of {} cells has a shape index of {:.3f}", largest, most));
        }
    }
}

} // namespace greensward::growing
