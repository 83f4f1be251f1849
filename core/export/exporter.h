#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"

#include <filesystem>

namespace greensward {

/// The choices that a format may offer.
enum class ExportChoice : std::uint8_t { HeightmapSide, PictureSize, Sheet, TimeOfYear };

struct ExportOptions {
    /// Samples along a heightmap's side, or a picture's width in pixels. 0 is the format's default.
    int size = 0;
    /// A picture's height in pixels. 0 follows the site's shape.
    int height = 0;
    /// The N of paper size AN.
    int paper = 3;
    /// The N of 1:N. 0 is the largest customary scale that fits.
    int scale = 0;
    Season season = Season::Summer;
    /// The user agrees that the named file is replaced even if this program did not write it.
    bool force = false;
};

/// A file that goes beside the exported one, under its name with `suffix` added. It carries `ownFileMark`.
struct Companion {
    std::string suffix;
    std::string bytes;
};

struct Exported {
    std::string bytes;
    std::vector<Companion> companions;
};

/// The part of a design that a format cannot do without.
enum class Needs : std::uint8_t { Nothing, Map, Heights, Models, Classes };

/// One format that a design can be handed over in.
struct Exporter {
    /// What `--format` calls it; the first is its usual name.
    std::vector<std::string_view> names;
    std::string_view label;
    std::string_view extension; ///< Without the dot.
    std::string_view help;
    Needs needs = Needs::Nothing;
    std::vector<ExportChoice> choices;
    /// Any thread may call it, with a design that the format suits.
    std::function<Exported(const Design&, const ExportOptions&, const Progress&)> make;
    /// It draws with Qt, so the program must have a QGuiApplication.
    bool draws = false;

    bool offers(ExportChoice choice) const;
};

/// The formats that need no Qt.
std::vector<Exporter> coreExporters();

/// Why a format does not suit a design; empty when it does.
std::string whyUnsuited(const Exporter& exporter, const Design& design);

/// The exporter called `name`; when that is empty, the one meant by the ending of `file`. Throws `InputError`.
const Exporter& chooseExporter(std::span<const Exporter> exporters, std::string_view name,
                               const std::filesystem::path& file);

/// Throws `InputError` when `file` is a project or a file that the design's brief reads, which no export replaces; and,
/// without `force`, when it holds something that this program did not write.
void checkExportFile(const Design& design, const std::filesystem::path& file, bool force = false);

/// Writes `file` and its companions as one atomic step, and returns their paths. A companion replaces only a file
/// that this program wrote. Throws `InputError`, `SystemError` or `Cancelled`.
std::vector<std::filesystem::path> exportDesign(const Design& design, const Exporter& exporter,
                                                const ExportOptions& options, const std::filesystem::path& file,
                                                const Progress& progress = {});

} // namespace greensward
