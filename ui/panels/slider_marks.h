#pragma once

#include "core/design/design.h"

namespace greensward::ui {

/// What a slider shows beside its own value.
struct SliderMarks {
    std::optional<Target> achieved;
    bool met = true;
    std::optional<Target> attainable;
};

/// For a key of `brief`, from the last finished design, which may be null. `member` is the key's class, or -1.
SliderMarks marksFor(std::string_view key, int member, const Brief& brief, const Design* design);

} // namespace greensward::ui
