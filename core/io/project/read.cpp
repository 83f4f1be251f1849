#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/brief/brief_json.h"
#include "core/io/files.h"
#include "core/io/project.h"
#include "core/io/project/archive.h"
#include "core/io/project/fields.h"
#include "core/io/project/validate.h"

#include <algorithm>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace greensward {
namespace {

using namespace project;
using Json = nlohmann::json;

constexpr std::uint64_t largestManifestBytes = std::uint64_t{1} << 20;
constexpr std::uint64_t largestDescriptionBytes = std::uint64_t{128} << 20;
/// Parsed, a value takes tens of bytes, however few it has in the file.
constexpr std::size_t mostValues = 12'000'000;

void requireModestShape(std::string_view text, const char* entry) {
    int depth = 0;
    std::size_t values = 0;
    bool quoted = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '"')
            quoted = !quoted;
        else if (quoted)
            i += c == '\\' ? 1 : 0;
        else if (c == ']' || c == '}')
            --depth;
        else if (c == ',' || c == '[' || c == '{') {
            depth += c != ',' ? 1 : 0;
            if (depth > limits::briefDepth || ++values > mostValues)
                throw Fault(fmt::format("holds a {} past the limit of {} million values nested {} deep", entry,
                                        mostValues / 1'000'000, limits::briefDepth));
        }
    }
}

Json parseEntry(const Archive& archive, const char* entry, std::uint64_t limit) {
    const std::string text = archive.text(entry, limit);
    requireModestShape(text, entry);
    Json parsed = Json::parse(text, nullptr, false);
    if (!parsed.is_object())
        damaged(fmt::format("{} is not valid JSON", entry));
    return parsed;
}

/// Fills a design from its JSON and its grids' entries, checking each value's type and range.
class Reader {
public:
    explicit Reader(const Archive& archive) : archive_(archive) {}

    template <class T>
    Reader& operator()(const char* name, T& member) {
        const Json& parent = *object_;
        read(child(parent, name), member);
        object_ = &parent;
        return *this;
    }

    template <class T>
    void read(const Json& json, T& value) {
        if constexpr (std::is_floating_point_v<T>) {
            const double number = readNumber(json);
            require(!std::isfinite(number) || std::abs(number) <= std::numeric_limits<T>::max());
            value = static_cast<T>(number);
        } else if constexpr (std::is_integral_v<T>) {
            require(json.is_number_integer() && std::in_range<T>(json.get<std::int64_t>()));
            value = json.get<T>();
        } else if constexpr (std::is_enum_v<T>) {
            const auto named = enumNamed<T>(get<std::string>(json));
            require(named.has_value());
            value = *named;
        } else {
            object_ = &json;
            fields(value, *this);
        }
    }

private:
    void require(bool holds) const {
        if (!holds)
            damaged(fmt::format("{} has a missing or wrong \"{}\"", designEntry, name_));
    }

    const Json& child(const Json& parent, const char* name) {
        name_ = name;
        const auto found = parent.find(name);
        require(found != parent.end());
        return *found;
    }

    template <class T>
    T get(const Json& json) {
        T value{};
        read(json, value);
        return value;
    }

    double readNumber(const Json& json) {
        if (json.is_number())
            return json.get<double>();
        const auto word = get<std::string>(json);
        require(word == "inf" || word == "-inf" || word == "nan");
        return word == "inf" ? unbounded : word == "-inf" ? -unbounded : std::numeric_limits<double>::quiet_NaN();
    }

    void read(const Json& /*json*/, std::monostate& /*none*/) {}

    void read(const Json& json, bool& flag) {
        require(json.is_boolean());
        flag = json.get<bool>();
    }

    void read(const Json& json, std::string& text) {
        require(json.is_string());
        text = json.get_ref<const std::string&>();
    }

    void read(const Json& json, Neighbours& rule) {
        rule = static_cast<Neighbours>(get<std::uint8_t>(json));
        require(rule == Neighbours::Four || rule == Neighbours::Eight);
    }

    void read(const Json& json, Point& point) {
        require(json.is_array() && json.size() == 2);
        point = {readNumber(json[0]), readNumber(json[1])};
    }

    template <std::size_t Index = 0>
    Value readAlternative(const std::string& type, const Json& json) {
        if (type == valueTypeNames[Index])
            return get<std::variant_alternative_t<Index, Value>>(json);
        if constexpr (Index + 1 < valueTypeNames.size())
            return readAlternative<Index + 1>(type, json);
        require(false);
        return {};
    }

    void read(const Json& json, Value& value) {
        const auto type = get<std::string>(child(json, "type"));
        value = readAlternative(type, child(json, "value"));
    }

    template <class T>
    void read(const Json& json, std::optional<T>& value) {
        if (!json.is_null())
            value = get<T>(json);
    }

    template <class T>
    void read(const Json& json, std::shared_ptr<const T>& value) {
        if (!json.is_null())
            value = std::make_shared<const T>(get<T>(json));
    }

    template <class T>
    void read(const Json& json, std::vector<T>& items) {
        require(json.is_array());
        for (const Json& item : json)
            items.push_back(get<T>(item));
    }

    template <class T>
    void read(const Json& json, Grid<T>& grid) {
        const auto columns = get<std::int64_t>(child(json, "columns"));
        const auto rows = get<std::int64_t>(child(json, "rows"));
        require(columns >= 0 && rows >= 0);
        if (std::max(columns, rows) > limits::mosaicCells || columns * rows > limits::mosaicCells)
            throw Fault(fmt::format("claims a grid of {} × {} cells, past the limit of {} million cells", columns, rows,
                                    limits::mosaicCells / 1'000'000));
        require(get<std::string>(child(json, "type")) == cellTypeName<T>);
        const auto file = get<std::string>(child(json, "file"));
        if (archive_.sizeOf(file) != static_cast<std::uint64_t>(columns * rows) * sizeof(T))
            damaged(fmt::format("{} does not hold {} × {} cells", file, columns, rows));
        grid = Grid<T>(static_cast<int>(columns), static_cast<int>(rows));
        archive_.read(file, std::as_writable_bytes(std::span(grid.data(), grid.size())));
    }

    void read(const Json& json, std::vector<Model>& models) {
        const auto kinds = get<std::vector<ModelKind>>(child(json, "names"));
        const Json& described = child(json, "table");
        if (const auto count = get<std::int64_t>(child(described, "rows")); count > limits::models)
            throw Fault(
                fmt::format("claims {} models, past the limit of {} million", count, limits::models / 1'000'000));
        require(get<std::size_t>(child(described, "columns")) == 1 + modelColumns.size());
        const auto table = get<Grid<float>>(described);
        models.resize(table.rows());
        const float* next = table.data();
        for (Model& model : models) {
            require(*next >= 0 && *next < static_cast<float>(kinds.size()));
            model.kind = kinds[static_cast<std::size_t>(*next++)];
            for (const auto column : modelColumns)
                model.*column = *next++;
        }
    }

    const Archive& archive_;
    const Json* object_ = nullptr;
    const char* name_ = "";
};

void requireKnownFormat(const Archive& archive) {
    if (!archive.has(manifestEntry))
        throw Fault(fmt::format("is damaged, or is not a Greensward project: it has no {}", manifestEntry));
    const Json format = parseEntry(archive, manifestEntry, largestManifestBytes).value("format", Json());
    if (!format.is_number() || format.get<double>() < 1)
        damaged(fmt::format("{} states no format", manifestEntry));
    if (format.get<double>() > projectFormat)
        throw Fault(fmt::format("is in format {}, which is newer than this Greensward reads (format {}). Open it with "
                                "a newer version",
                                format.get<double>(), projectFormat));
}

Design designIn(const Archive& archive) {
    requireKnownFormat(archive);
    Design design;
    try {
        design.brief = readBrief(archive.text(briefEntry, limits::briefBytes), {.name = briefEntry});
    } catch (const Error& error) {
        throw Fault(fmt::format("holds a brief that cannot be read. {}", error.what()));
    }
    Reader(archive).read(parseEntry(archive, designEntry, largestDescriptionBytes), design);
    validate(design);
    return design;
}

[[noreturn]] void refuse(const std::string& name, const Fault& fault) {
    const std::string_view cause = fault.what();
    throw InputError(fmt::format("{} {}{}", name, cause, cause.ends_with('.') ? "" : "."));
}

} // namespace

Design readProject(std::string_view bytes) {
    try {
        return designIn(Archive::inMemory(bytes));
    } catch (const Fault& fault) {
        refuse("The project", fault);
    }
}

Design openProject(const std::filesystem::path& file) {
    requireReadable(file, "project");
    try {
        return designIn(Archive::onDisk(file));
    } catch (const Fault& fault) {
        refuse("The project " + file.string(), fault);
    }
}

} // namespace greensward
