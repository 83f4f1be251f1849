#pragma once

#include "core/brief/brief.h"

namespace greensward::ui {

/// With one more class or species, named after a tree that is not yet used and given targets that leave the brief
/// possible. Where the others fill the landscape, they give up a part.
Brief withNewClass(Brief brief);

/// The classes after it keep the colours in which they were drawn.
Brief withoutClass(Brief brief, std::size_t index, std::span<const Colour> drawn);

} // namespace greensward::ui
