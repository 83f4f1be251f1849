#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/brief/brief_json.h"
#include "core/brief/declaration.h"
#include "core/brief/pins_json.h"
#include "core/brief/text.h"
#include "core/brief/value_json.h"

#include <cerrno>
#include <fmt/core.h>
#include <fstream>
#include <map>

namespace greensward {
namespace {

const Json* memberOf(const Json& object, std::string_view foldedKey) {
    if (const auto* members = object.as<Json::Object>())
        for (const JsonMember& member : *members)
            if (folded(member.key) == foldedKey)
                return &member.value;
    return nullptr;
}

/// flsgen's structure files list every patch under AREA, where its target files give [min, max]. Two patches are told
/// from a range by the NP and CA that a structure always states.
bool listsEveryPatch(const Json& area, const Json& owner) {
    const auto* items = area.as<Json::List>();
    if (items == nullptr)
        return false;
    const auto numberOf = [](const Json* json) {
        return json != nullptr && json->as<double>() != nullptr ? *json->as<double>() : -1.0;
    };
    const double patches = numberOf(memberOf(owner, "np"));
    if (items->size() != 2)
        return memberOf(owner, "np") == nullptr || patches == static_cast<double>(items->size());
    return patches == 2 && numberOf(memberOf(owner, "ca")) == numberOf(&items->front()) + numberOf(&items->back());
}

Kind kindFrom(const Json& json) {
    const Parameter kind{.key = "kind", .type = ValueType::Choice, .choices = {"park", "mosaic"}};
    const Value word = valueFrom(json, kind);
    return enumNamed<Kind>(chosenOf(kind, json.isNull() ? "" : std::get<std::string>(word))).value();
}

void checkFormat(const Json& json) {
    const Parameter format{.key = "format", .whole = true, .valid = Target::atLeast(1)};
    const Value number = checkedValue(format, valueFrom(json, format));
    if (!json.isNull() && std::get<double>(number) > briefFormat)
        refuseValue(format,
                    fmt::format("{} is newer than this Greensward, which reads format {}; install a newer version",
                                describeJson(json), briefFormat));
}

/// Puts JSON into a brief, key by key. When it throws, `line` is that of the value at fault.
class Reader {
public:
    Reader(Brief& brief, std::filesystem::path folder) : brief_(brief), folder_(std::move(folder)) {}

    int line() const { return line_; }

    void readDocument(const Json& root) {
        line_ = root.line;
        if (root.as<Json::Object>() == nullptr)
            throw InputError(
                fmt::format(R"(a brief is a JSON object such as {{"kind": "park"}}, not {})", describeJson(root)));
        // A newer format may have kinds and keys that would otherwise be blamed.
        if (const Json* format = memberOf(root, "format")) {
            line_ = format->line;
            checkFormat(*format);
        }
        startBrief(root);
        readMembers("", root);
    }

    void read(const KeyPath& path, const Json& json) {
        const std::string key = path.key();
        if (const auto [first, isNew] = seen_.try_emplace(key, line_); !isNew)
            throw InputError(fmt::format("{} is given twice, first on line {}", key, first->second), {key});
        if (key == "format")
            checkFormat(json);
        else if (key == "kind")
            checkKind(json);
        else if (key == "forest" && json.as<Json::Object>() != nullptr)
            readForest(json);
        else if (path.declaration != nullptr)
            readParameter(key, json);
        else if (key.starts_with("pins.") && key != "pins.locked")
            readPinList(std::get<ParkBrief>(brief_).pins, key, json);
        else if (json.isNull())
            return;
        else if (key == classListKey(kindOf(brief_)))
            readClasses(key, json);
        else if (path.pattern.ends_with(".N"))
            readClass(path, json);
        else
            readMembers(key, json);
    }

private:
    void startBrief(const Json& root) {
        if (const Json* kind = memberOf(root, "kind")) {
            line_ = kind->line;
            if (kindFrom(*kind) == Kind::Mosaic)
                brief_ = MosaicBrief{};
            return;
        }
        const bool isFlsgen =
            memberOf(root, folded("nbRows")) != nullptr || memberOf(root, folded("maskRasterPath")) != nullptr;
        line_ = root.line;
        if (!isFlsgen)
            throw InputError(R"(kind is missing: add "kind": "park" or "kind": "mosaic")", {"kind"});
        brief_.emplace<MosaicBrief>().method = Method::Growth;
    }

    void checkKind(const Json& json) const {
        if (kindFrom(json) != kindOf(brief_))
            throw InputError(fmt::format("kind cannot be changed: this brief is a {}", nameOf(kindOf(brief_))),
                             {"kind"});
    }

    void readForest(const Json& json) {
        setValue(brief_, "forest", true);
        readMembers("forest", json);
    }

    void readMembers(const std::string& section, const Json& json) {
        const auto* members = json.as<Json::Object>();
        if (members == nullptr)
            throw InputError(fmt::format("{} must be a section in braces, not {}", section, describeJson(json)),
                             {section});
        for (const auto& [name, value] : *members) {
            line_ = value.line;
            const std::string prefix = section.empty() ? "" : section + ".";
            KeyPath path = resolveKey(brief_, prefix + name);
            if (path.pattern == "classes.N.AREA" && listsEveryPatch(value, json))
                path = resolveKey(brief_, fmt::format("classes.{}.areas", path.member));
            read(path, value);
        }
    }

    void readParameter(const std::string& key, const Json& json) {
        const Parameter parameter = parameterOf(brief_, key);
        Value value = valueFrom(json, parameter);
        auto* name = std::get_if<std::string>(&value);
        if (parameter.type == ValueType::File && name != nullptr && !name->empty() && !folder_.empty())
            *name = (folder_ / *name).lexically_normal().string();
        setValue(brief_, key, value);
    }

    void readClasses(const std::string& key, const Json& json) {
        const auto* items = json.as<Json::List>();
        if (items == nullptr)
            throw InputError(fmt::format("{} must be a list in square brackets, not {}", key, describeJson(json)),
                             {key});
        if (items->size() > limits::mosaicClasses)
            throw InputError(
                fmt::format("{} lists {}, past the limit of {} classes", key, items->size(), limits::mosaicClasses),
                {key});
        for (std::size_t i = 0; i < items->size(); ++i) {
            line_ = (*items)[i].line;
            readClass(resolveKey(brief_, fmt::format("{}.{}", key, i)), (*items)[i]);
        }
    }

    void readClass(const KeyPath& path, const Json& json) {
        if (path.member == static_cast<int>(classesOf(brief_).size()))
            classesOf(brief_).emplace_back();
        if (json.as<std::string>() != nullptr)
            readParameter(path.key() + ".name", json);
        else
            readMembers(path.key(), json);
    }

    Brief& brief_;
    std::filesystem::path folder_;
    /// The line on which each key was first given.
    std::map<std::string, int> seen_;
    int line_ = 1;
};

[[noreturn]] void refuseSize(const std::string& name) {
    throw InputError(fmt::format("{} is larger than the limit of {} MB for a brief", name, limits::briefBytes >> 20));
}

/// Makes way for a new value of a section or list; `removes` takes a class out of its list.
void clearSection(Brief& brief, const KeyPath& path, bool removes) {
    auto& classes = classesOf(brief);
    const std::string prefix = path.key() + ".";
    if ((std::string(classListKey(kindOf(brief))) + ".").starts_with(prefix))
        classes.clear();
    if (prefix == "pins.")
        std::get<ParkBrief>(brief).pins = {};
    for (const Parameter& parameter : parametersOf(brief))
        if (parameter.key.starts_with(prefix))
            clearValue(brief, parameter.key);
    if (removes && path.pattern.ends_with(".N") && path.member < static_cast<int>(classes.size()))
        classes.erase(classes.begin() + path.member);
}

/// A bare word may hold anything, such as a file name or "EPSG:32633".
Json assignedJson(std::string_view text, const KeyPath& path) {
    const ValueType type = path.declaration != nullptr ? path.declaration->parameter.type : ValueType::Flag;
    const bool takesAnyText = type == ValueType::Text || type == ValueType::File;
    if (text == "null")
        return {};
    if (text.starts_with('"') || (!takesAnyText && (text.starts_with('[') || text.starts_with('{'))))
        return parseJson(text);
    return {decodedText(text)};
}

} // namespace

Brief readBrief(std::string_view bytes, const BriefSource& source) {
    if (bytes.size() > limits::briefBytes)
        refuseSize(source.name);
    if (const auto line = lineOfDoubtfulText(bytes))
        throw InputError(fmt::format(
            "{}, line {}: the text is neither Unicode nor Windows-1252; save the file as UTF-8", source.name, *line));
    Json root;
    try {
        root = parseJson(decodedText(bytes));
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}, {}", source.name, error.what()));
    }
    Brief brief;
    Reader reader(brief, source.folder);
    try {
        reader.readDocument(root);
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}, line {}: {}", source.name, reader.line(), error.what()), error.keys());
    }
    return brief;
}

Brief readBriefFile(const std::filesystem::path& file) {
    std::error_code ignored;
    if (std::filesystem::is_directory(file, ignored))
        throw InputError(fmt::format("{} is a folder, not a brief", file.string()));
    std::ifstream stream(file, std::ios::binary);
    if (!stream)
        throw InputError(fmt::format("{} cannot be opened: {}", file.string(), std::generic_category().message(errno)));
    // A pipe has no size to ask for, so the limit is kept while reading.
    std::string bytes;
    std::string block(std::size_t{1} << 16U, '\0');
    while (stream && bytes.size() <= limits::briefBytes) {
        stream.read(block.data(), static_cast<std::streamsize>(block.size()));
        bytes.append(block, 0, static_cast<std::size_t>(stream.gcount()));
    }
    if (stream.bad())
        throw SystemError(fmt::format("{} could not be read to its end", file.string()));
    return readBrief(bytes, {file.string(), std::filesystem::absolute(file).parent_path()});
}

void applyAssignment(Brief& brief, std::string_view assignment) {
    const std::size_t equals = assignment.find('=');
    if (equals == std::string_view::npos)
        throw InputError(
            fmt::format("{} must have the form KEY=VALUE, such as terrain.water.share=30", excerpt(assignment)));
    try {
        const KeyPath path = resolveKey(brief, trimmed(assignment.substr(0, equals)));
        const Json json = assignedJson(trimmed(assignment.substr(equals + 1)), path);
        Brief changed = brief;
        if (path.declaration == nullptr || json.as<Json::Object>() != nullptr)
            clearSection(changed, path, json.isNull());
        Reader(changed, std::filesystem::current_path()).read(path, json);
        brief = std::move(changed);
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", excerpt(assignment), error.what()), error.keys());
    }
}

} // namespace greensward
