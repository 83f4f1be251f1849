#include "core/design/catalogue.h"
#include "core/design/request.h"

#include <gtest/gtest.h>

namespace greensward {
namespace {

TEST(Catalogue, EveryKindHasASizeAndEveryPlantABotanicalName) {
    for (const ModelKind kind : allOf<ModelKind>()) {
        const CatalogueEntry& entry = catalogueEntry(kind);
        EXPECT_GT(entry.height * entry.length * entry.width, 0) << nameOf(kind);
        EXPECT_EQ(entry.botanicalName.empty(), entry.category > Category::Aquatic) << nameOf(kind);
    }
}

TEST(Catalogue, FindsATreeByAnyOfItsNames) {
    EXPECT_EQ(treeNamed("Cherries"), ModelKind::Cherry);
    EXPECT_EQ(treeNamed("QUERCUS"), ModelKind::Oak);
    EXPECT_EQ(treeNamed("Scots pine"), ModelKind::Pine);
    EXPECT_EQ(treeNamed("bench"), std::nullopt);
}

} // namespace
} // namespace greensward
