#include "core/brief/brief_json.h"
#include "core/io/files.h"
#include "core/io/project.h"
#include "core/io/project/archive.h"
#include "core/io/project/fields.h"

#include <bit>
#include <cmath>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace greensward {
namespace {

using namespace project;
using Json = nlohmann::json;

static_assert(std::endian::native == std::endian::little, "Grids are stored as they lie in memory");

/// Turns a design into JSON, and its grids into entries of their own, which view the design's memory.
class Writer {
public:
    std::vector<Entry> grids;

    template <class T>
    Writer& operator()(const char* name, const T& member) {
        const std::size_t length = path_.size();
        path_ += path_.empty() ? name : std::string(".") + name;
        Json& parent = *object_;
        parent[name] = write(member);
        object_ = &parent;
        path_.resize(length);
        return *this;
    }

    template <class T>
    Json write(const T& value) {
        if constexpr (std::is_floating_point_v<T>) {
            return std::isfinite(value) ? Json(value) : Json(std::isnan(value) ? "nan" : value > 0 ? "inf" : "-inf");
        } else if constexpr (std::is_integral_v<T> || std::is_same_v<T, std::string>) {
            return value;
        } else if constexpr (std::is_enum_v<T>) {
            return nameOf(value);
        } else {
            Json object = Json::object();
            object_ = &object;
            fields(value, *this);
            object_ = nullptr;
            return object;
        }
    }

private:
    Json write(Neighbours rule) { return static_cast<int>(rule); }
    Json write(std::monostate /*none*/) { return nullptr; }
    Json write(Point point) { return Json::array({write(point.x), write(point.y)}); }

    Json write(const Value& value) {
        return {{"type", valueTypeNames[value.index()]},
                {"value", std::visit([&](const auto& held) { return write(held); }, value)}};
    }

    template <class T>
    Json write(const std::optional<T>& value) {
        return value ? write(*value) : Json();
    }

    template <class T>
    Json write(const std::shared_ptr<const T>& value) {
        return value ? write(*value) : Json();
    }

    template <class T>
    Json write(const std::vector<T>& items) {
        Json list = Json::array();
        for (const T& item : items)
            list.push_back(write(item));
        return list;
    }

    template <class T>
    Json write(const Grid<T>& grid) {
        grids.push_back({path_ + ".bin", {reinterpret_cast<const char*>(grid.data()), grid.size() * sizeof(T)}});
        return {
            {"file", grids.back().name}, {"type", cellTypeName<T>}, {"columns", grid.columns()}, {"rows", grid.rows()}};
    }

    Json write(const std::vector<Model>& models) {
        modelTable_ = Grid<float>(1 + modelColumns.size(), static_cast<int>(models.size()));
        float* next = modelTable_.data();
        for (const Model& model : models) {
            *next++ = static_cast<float>(model.kind);
            for (const auto column : modelColumns)
                *next++ = model.*column;
        }
        return {{"names", enumNames(ModelKind{})}, {"table", write(modelTable_)}};
    }

    Json* object_ = nullptr;
    std::string path_;
    Grid<float> modelTable_;
};

} // namespace

std::string projectBytes(const Design& design) {
    const std::string manifest =
        fmt::format("{{\n  \"format\": {},\n  \"note\": \"{}\"\n}}\n", projectFormat, ownFileMark);
    const std::string brief = briefToJson(design.brief);
    Writer writer;
    const std::string described = writer.write(design).dump(-1, ' ', false, Json::error_handler_t::replace);
    std::vector<Entry> entries{{manifestEntry, manifest}, {briefEntry, brief}, {designEntry, described}};
    entries.insert(entries.end(), writer.grids.begin(), writer.grids.end());
    return zipBytes(entries);
}

void saveProject(const Design& design, const std::filesystem::path& file) {
    writeFile(file, projectBytes(design));
}

} // namespace greensward
