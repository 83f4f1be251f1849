#include "core/mosaic/class_score.h"

#include "core/structure/indices.h"

#include <algorithm>
#include <fmt/core.h>

namespace greensward {
namespace {

struct Wording {
    std::string_view label;
    std::string_view unit;
};

constexpr EnumArray<ClassIndex, Wording> wordings{{{
    {"cover", "%"},
    {"patches", ""},
    {"MSI", ""},
    {"patch area", "cells"},
    {"mean patch area", "cells"},
    {"total area", "cells"},
    {"patch density", "per cell"},
    {"smallest patch", "cells"},
    {"largest patch", "cells"},
    {"effective mesh size", "cells"},
    {"splitting index", ""},
    {"net product", ""},
    {"splitting density", ""},
    {"coherence", ""},
    {"division", ""},
}}};

std::vector<double> asNumbers(std::span<const std::int64_t> areas) {
    std::vector<double> numbers(areas.size());
    std::ranges::transform(areas, numbers.begin(), [](std::int64_t area) { return static_cast<double>(area); });
    return numbers;
}

class ClassScorer {
public:
    ClassScorer(Kind kind, const ClassBrief& brief, std::size_t index, const ClassPatches& found, std::int64_t cells)
        : kind_(kind), brief_(brief), found_(found), cells_(cells), areas_(found.areas),
          prefix_(fmt::format("{}.{}.", classListKey(kind), index)), name_(classLabel(brief, index) + " ") {
        std::ranges::sort(areas_);
    }

    void addTo(Score& score) const {
        for (const ClassIndex index : allOf<ClassIndex>()) {
            const std::string key = prefix_ + std::string(nameOf(index));
            const std::string label = name_ + std::string(wordings[index].label);
            const std::string unit(wordings[index].unit);
            if (const auto& target = brief_.targets[index])
                score.targets.push_back({key, label, unit, *target, achieved(index), meets(index, *target)});
            if (index <= ClassIndex::Msi && std::isfinite(valueOf(index)))
                score.figures.push_back({key, label, unit, valueOf(index)});
        }
        if (brief_.areas) {
            std::vector<std::int64_t> wanted = *brief_.areas;
            std::ranges::sort(wanted);
            score.targets.push_back({prefix_ + "areas", name_ + "patch areas", "cells", asNumbers(wanted),
                                     asNumbers(areas_), wanted == areas_});
        }
        if (*brief_.isSquare)
            score.targets.push_back(
                {prefix_ + "IS_SQUARE", name_ + "square patches", "", true, found_.allSquare, found_.allSquare});
        if (*brief_.allDifferent) {
            const bool different = std::ranges::adjacent_find(areas_) == areas_.end();
            score.targets.push_back(
                {prefix_ + "ALL_DIFFERENT", name_ + "areas all different", "", true, different, different});
        }
        if (brief_.spread.stated() && !areas_.empty()) {
            const double mean = valueOf(ClassIndex::AreaMean);
            const double squares = valueOf(ClassIndex::Npro) / valueOf(ClassIndex::Np);
            score.figures.push_back({prefix_ + "spread", name_ + "size spread", "",
                                     std::sqrt(std::max(0.0, squares - mean * mean)) / mean});
        }
    }

private:
    /// Not finite where a class without patches has none.
    double valueOf(ClassIndex index) const {
        if (index == ClassIndex::Msi)
            return areas_.empty() ? unbounded : found_.shapeSum / static_cast<double>(areas_.size());
        return indexValue(index, areas_, std::max<std::int64_t>(cells_, 1));
    }

    Value achieved(ClassIndex index) const {
        if (index == ClassIndex::Area && !areas_.empty())
            return Target::between(static_cast<double>(areas_.front()), static_cast<double>(areas_.back()));
        return std::isfinite(valueOf(index)) ? Value(valueOf(index)) : Value();
    }

    bool meets(ClassIndex index, Target target) const {
        // A class that was asked to be absent has no shape to get wrong.
        if (index == ClassIndex::Msi)
            return areas_.empty() ? mayBeAbsent() : target.widened(msiTolerance).contains(valueOf(index));
        if (index == ClassIndex::Pland && kind_ == Kind::Park)
            return target.widened(shareTolerance).contains(valueOf(index));
        return meetsIndex(index, target, areas_, std::max<std::int64_t>(cells_, 1));
    }

    bool mayBeAbsent() const {
        return std::ranges::any_of(
            std::array{ClassIndex::Pland, ClassIndex::Np, ClassIndex::Ca},
            [&](ClassIndex index) { return brief_.targets[index] && meets(index, *brief_.targets[index]); });
    }

    Kind kind_;
    const ClassBrief& brief_;
    const ClassPatches& found_;
    std::int64_t cells_;
    std::vector<std::int64_t> areas_;
    std::string prefix_;
    std::string name_;
};

} // namespace

void ClassPatches::add(const Patch& patch, double shape) {
    areas.push_back(patch.cells);
    shapeSum += shape;
    const std::int64_t sides = patch.eastWestSides + patch.northSouthSides;
    allSquare = allSquare && sides * sides == std::int64_t{16} * patch.cells;
}

std::vector<std::size_t> scoreClasses(Kind kind, std::span<const ClassBrief> classes,
                                      std::span<const ClassPatches> found, std::int64_t cells, Score& score) {
    std::vector<std::size_t> missed;
    const ClassPatches none;
    for (std::size_t index = 0; index < classes.size(); ++index) {
        const auto first = std::ssize(score.targets);
        ClassScorer(kind, classes[index], index, index < found.size() ? found[index] : none, cells).addTo(score);
        if (!std::all_of(score.targets.begin() + first, score.targets.end(),
                         [](const ScoreLine& line) { return line.met; }))
            missed.push_back(index);
    }
    return missed;
}

} // namespace greensward
