#pragma once

#include "core/export/exporter.h"
#include "core/metrics/metric.h"

#include <filesystem>

// What each command was asked to do. A path or a text that was not given is empty.

namespace greensward::app {

/// How a command finds its brief, and the changes to make to it.
struct BriefOptions {
    /// A brief, a project, or "-" for standard input.
    std::filesystem::path file;
    std::string example;
    std::vector<std::string> assignments;
    std::optional<std::uint64_t> seed;
};

struct WindowOptions {
    std::filesystem::path file;
};

struct GenerateOptions {
    BriefOptions brief;
    std::optional<std::string> prompt;
    std::filesystem::path from;
    std::filesystem::path folder;
    std::optional<int> threads;
};

struct InterpretOptions {
    std::string text;
    std::filesystem::path brief;
};

struct MeasureOptions {
    std::filesystem::path raster;
    Level level = Level::Class;
    std::optional<Neighbours> neighbours;
};

struct ExtractOptions {
    std::filesystem::path raster;
    std::vector<std::int64_t> classes;
    std::optional<Neighbours> neighbours;
};

struct StructureOptions {
    BriefOptions brief;
    int count = 1;
};

struct SeriesOptions {
    BriefOptions brief;
    std::filesystem::path folder;
    std::vector<std::string> variations;
    int repeats = 1;
    std::string shard = "1/1";
    std::optional<int> threads;
};

struct ExportCommandOptions {
    std::filesystem::path project;
    std::string format;
    std::filesystem::path file;
    ExportOptions options;
};

struct RenderOptions {
    std::filesystem::path project;
    /// "plan", or the name of a 3D viewpoint.
    std::string view = "plan";
    std::filesystem::path file;
    int width = 1600;
    int height = 1000;
    std::optional<double> hour;
    Season season = Season::Summer;
    bool force = false;
};

struct ExamplesOptions {
    std::string name;
};

/// Help or the version, which only has to be printed.
struct PrintText {
    std::string text;
};

using Command =
    std::variant<PrintText, WindowOptions, GenerateOptions, InterpretOptions, MeasureOptions, ExtractOptions,
                 StructureOptions, SeriesOptions, ExportCommandOptions, RenderOptions, ExamplesOptions>;

} // namespace greensward::app
