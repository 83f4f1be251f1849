#pragma once

#include "core/base/random.h"
#include "core/park/search/rules.h"

#include <functional>

// Edits that change how many regions a layout has. None puts a type where the rules forbid it.

namespace greensward::park {

/// Sets the cells that may take the type.
void paint(Layout& layout, const Rules& rules, const std::vector<int>& cells, Type type);

/// Repeats on the other side of the rules' mirror, if they have one, whatever differs from `before`.
void mirrorChanges(Layout& layout, const Layout& before, const Rules& rules);

/// Starts a new region of about `cells` cells, apart from the others of its type and in a place that its goal names.
/// `accepts` narrows the cells at which it may start.
void plantRegion(Layout& layout, const Rules& rules, Type type, int cells, Random& random,
                 const std::function<bool(int)>& accepts = {});

/// Gives a region to one of the types around it.
void absorbRegion(Layout& layout, const Rules& rules, const std::vector<int>& region, Random& random);

/// Links a region to the nearest other region of its type.
void joinRegion(Layout& layout, const Rules& rules, const std::vector<int>& region, Random& random);

/// Cuts a region along a line, where that takes few cells.
void splitRegion(Layout& layout, const Rules& rules, const std::vector<int>& region, Random& random);

} // namespace greensward::park
