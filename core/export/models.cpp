#include "core/base/parallel.h"
#include "core/brief/value_text.h"
#include "core/design/catalogue.h"
#include "core/export/tables.h"
#include "core/io/files.h"

#include <charconv>
#include <cmath>
#include <fmt/core.h>
#include <glm/trigonometric.hpp>
#include <utility>

namespace greensward {
namespace {

constexpr std::size_t modelsPerChunk = 8192;
constexpr int millimetreDigits = 3;
constexpr int degreeDigits = 9;
constexpr int quaternionDigits = 6;

/// Appends words and numbers. With millions of rows, `std::to_chars` saves seconds over formatting.
class Text {
public:
    explicit Text(std::string& text) : text_(text) {}

    Text& operator()(std::string_view words) {
        text_ += words;
        return *this;
    }
    Text& operator()(double number, int digits = millimetreDigits) {
        std::array<char, 64> buffer{};
        const auto result = std::to_chars(buffer.begin(), buffer.end(), number, std::chars_format::fixed, digits);
        text_.append(buffer.begin(), result.ptr);
        return *this;
    }

private:
    std::string& text_;
};

struct Row {
    std::string id;
    const Model& model;
    Point world;
    int worldDigits;
    /// Its height over that of the catalogue's model; a bridge's height says nothing of its size, so its length.
    double scale;
};

Row rowOf(const Model& model, std::size_t index, const Frame& frame) {
    const CatalogueEntry& entry = catalogueEntry(model.kind);
    return {std::to_string(index + 1), model, frame.toWorld(model.position()),
            frame.geographic ? degreeDigits : millimetreDigits,
            entry.category == Category::Bridge ? model.length / entry.length : model.height / entry.height};
}

template <class WriteRow>
void appendRows(std::string& text, const Design& design, const Progress& progress, WriteRow writeRow) {
    const std::vector<Model>& models = *design.models;
    std::vector<std::string> chunks((models.size() + modelsPerChunk - 1) / modelsPerChunk);
    parallelFor(chunks.size(), [&](std::size_t chunk) {
        progress.check();
        for (std::size_t i = chunk * modelsPerChunk; i < std::min(models.size(), (chunk + 1) * modelsPerChunk); ++i)
            writeRow(Text(chunks[chunk]), rowOf(models[i], i, design.frame()));
    });
    std::size_t size = text.size();
    for (const std::string& chunk : chunks)
        size += chunk.size();
    text.reserve(size + modelsPerChunk);
    for (std::string& chunk : chunks)
        text += std::exchange(chunk, {});
}

void writeCsvRow(Text text, const Row& row) {
    const Model& model = row.model;
    text(row.id)(",")(nameOf(model.kind))(",")(nameOf(categoryOf(model.kind)))(",");
    text(row.world.x, row.worldDigits)(",")(row.world.y, row.worldDigits)(",")(model.z)(",")(model.rotation)(",");
    text(row.scale)(",")(model.height)(",")(std::max(model.length, model.width))("\n");
}

void writeJsonRow(Text text, const Row& row) {
    const Model& model = row.model;
    const double half = glm::radians(static_cast<double>(model.rotation)) / 2;
    text(row.id == "1" ? "\n" : ",\n")(R"(    {"id": )")(row.id)(R"(, "model": ")")(nameOf(model.kind));
    text(R"(", "category": ")")(nameOf(categoryOf(model.kind)))(R"(", "position": [)");
    text(row.world.x, row.worldDigits)(", ")(row.world.y, row.worldDigits)(", ")(model.z);
    text(R"(], "rotation": )")(model.rotation)(R"(, "quaternion": [0, 0, )")(std::sin(half), quaternionDigits)(", ");
    text(std::cos(half), quaternionDigits)(R"(], "scale": )")(row.scale)(R"(, "height": )")(model.height);
    text(R"(, "length": )")(model.length)(R"(, "width": )")(model.width)("}");
}

} // namespace

std::string modelsCsv(const Design& design, const Progress& progress) {
    std::string text(modelsHeader);
    appendRows(text, design, progress, writeCsvRow);
    return text;
}

std::string modelsJson(const Design& design, const Progress& progress) {
    const Frame& frame = design.frame();
    std::string text =
        fmt::format("{{\n  \"note\": \"{}\",\n  \"axes\": \"x east, y north, z up\",\n"
                    "  \"quaternion_order\": \"x, y, z, w\",\n  \"crs\": {},\n  \"origin\": [{}, {}],\n"
                    "  \"models\": [",
                    ownFileMark, frame.crs.empty() ? "null" : quotedJson(frame.crs), frame.origin.x, frame.origin.y);
    appendRows(text, design, progress, writeJsonRow);
    text += "\n  ]\n}\n";
    return text;
}

} // namespace greensward
