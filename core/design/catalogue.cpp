#include "core/design/catalogue.h"

#include "core/base/resources.h"
#include "core/brief/text.h"

#include <nlohmann/json.hpp>

namespace greensward {
namespace {

using Catalogue = EnumArray<ModelKind, CatalogueEntry>;

Catalogue readCatalogue() {
    const auto all = nlohmann::json::parse(resource("catalogue.json"));
    Catalogue catalogue;
    for (const ModelKind kind : allOf<ModelKind>()) {
        const auto& json = all.at(std::string(nameOf(kind)));
        const std::string colour = json.at("colour");
        const double length = json.at("length");
        catalogue[kind] = {.kind = kind,
                           .category = enumNamed<Category>(json.at("category").get<std::string>()).value(),
                           .commonName = json.at("name"),
                           .botanicalName = json.value("botanical", ""),
                           .height = json.at("height"),
                           .length = length,
                           .width = json.value("width", length),
                           .variation = json.value("variation", 0.0),
                           .spacing = json.value("spacing", 0.0),
                           .evergreen = json.value("evergreen", false),
                           .colour = parseColour(colour).value(),
                           .autumn = parseColour(json.value("autumn", colour)).value(),
                           .accent = parseColour(json.value("accent", colour)).value()};
    }
    return catalogue;
}

} // namespace

const CatalogueEntry& catalogueEntry(ModelKind kind) {
    static const Catalogue catalogue = readCatalogue();
    return catalogue[kind];
}

std::optional<ModelKind> treeNamed(std::string_view name) {
    const std::string wanted = lowerCase(name);
    for (const ModelKind kind : allOf<ModelKind>()) {
        const CatalogueEntry& entry = catalogueEntry(kind);
        if (entry.category != Category::Tree)
            continue;
        const std::string key(nameOf(kind));
        const std::string botanical = lowerCase(entry.botanicalName);
        const std::string plural = key.ends_with('y')    ? key.substr(0, key.size() - 1) + "ies"
                                   : key.ends_with("ch") ? key + "es"
                                                         : key + "s";
        for (const std::string& known :
             {key, plural, lowerCase(entry.commonName), botanical, botanical.substr(0, botanical.find(' '))})
            if (known == wanted)
                return kind;
    }
    return std::nullopt;
}

} // namespace greensward
