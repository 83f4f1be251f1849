#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

namespace greensward {

/// Everything that a design is made from.
struct Request {
    Brief brief;
    /// What the brief's files hold. May be null when it names none.
    std::shared_ptr<const Site> site;
    /// The design to change as little as the brief needs; its stages are reused where their inputs are the same.
    /// It is ignored when its kind or its grid differs. With another seed, only its locked stages are kept.
    DesignPtr previous;
    Progress progress;
    /// Receives the unfinished design, on the calling thread, each time there is more of it to draw.
    std::function<void(const Design&)> onStage;
};

} // namespace greensward
