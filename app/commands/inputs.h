#pragma once

#include "app/commands/console.h"
#include "app/commands/options.h"
#include "core/io/class_raster.h"

// What several commands read.

namespace greensward::app {

/// A project file, or the one in a folder that `generate` wrote.
Design projectAt(const std::filesystem::path& path);

struct GivenBrief {
    /// Empty when the options name none.
    std::optional<Brief> brief;
    /// The design of the project that the brief came from, if it did.
    DesignPtr design;
};

/// The brief that the options name, before their changes.
GivenBrief briefNamed(const BriefOptions& options);

/// Applies `--set`, then `--seed`.
void applyChanges(Brief& brief, const BriefOptions& options);

/// Both of those, for a command that cannot do without a brief.
Brief requiredBrief(const BriefOptions& options);

/// Calls `work`, and starts the message of a fault in the brief with the name of the file that it came from.
void inBrief(const BriefOptions& options, const std::function<void()>& work);

/// Reads a raster, settles its neighbour rule, and notes which rule that is and why.
ClassRaster rasterUnderRule(const std::filesystem::path& file, std::optional<Neighbours> asked, Console& console);

} // namespace greensward::app
