#pragma once

#include "core/base/colour.h"
#include "core/design/model.h"

namespace greensward {

/// One entry of resources/catalogue.json. Sizes are metres, for a mature plant or a standard structure.
struct CatalogueEntry {
    ModelKind kind = ModelKind::Oak;
    Category category = Category::Tree;
    std::string commonName;
    std::string botanicalName; ///< Empty for what is not a plant.
    double height = 0;
    double length = 0; ///< A plant's spread.
    double width = 0;
    double variation = 0; ///< The standard deviation of size over its mean.
    double spacing = 0;   ///< The usual planting distance.
    bool evergreen = false;
    Colour colour; ///< Summer foliage, or the main material.
    Colour autumn; ///< Autumn foliage.
    Colour accent; ///< Blossom, or a roof.
};

const CatalogueEntry& catalogueEntry(ModelKind kind);

inline Category categoryOf(ModelKind kind) {
    return catalogueEntry(kind).category;
}

/// The tree with this key, common name, botanical name or genus, in any letter case, singular or plural.
std::optional<ModelKind> treeNamed(std::string_view name);

} // namespace greensward
