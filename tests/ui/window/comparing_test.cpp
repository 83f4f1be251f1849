#include "core/io/class_raster.h"
#include "tests/ui/window/window_checks.h"
#include "ui/window/compare_view.h"
#include "ui/window/design_tile.h"

namespace greensward::ui {
namespace {

TEST_F(Window, AnAlternativeIsTakenAsShownAndComparedWithAPinnedOne) {
    load(smallMosaic);
    settle();
    const DesignPtr first = document().design();
    click(*this, "Seed 3");
    EXPECT_EQ(seedOf(document().brief()), 3U);
    EXPECT_NE(*document().design()->classes, *first->classes);
    EXPECT_TRUE(document().design()->score.met());

    click(*this, "Pin alternative 1");
    EXPECT_EQ(find<CompareView>().pinned(), first);
    type("classes.0.NP", "5");
    rest();
    const ScoreTable& both = find<ScoreTable>("Both scores");
    const ScoreRow patches = both.rows().at(rowOf(both, "classes.0.NP"));
    EXPECT_TRUE(patches.cells[0].text.startsWith("3") && patches.cells[1].text.startsWith("5"));
    click(*this, "Swap");
    EXPECT_EQ(document().design(), first);
}

TEST_F(Window, AlternativesStopTheMomentTheBriefChanges) {
    load(smallMosaic);
    settle();
    DesignTile& other = find<DesignTile>("Seed 2");
    EXPECT_TRUE(other.isEnabled());
    type("classes.0.NP", "5");
    EXPECT_FALSE(other.isEnabled());
    settle();
    click(*this, "Seed 2");
    EXPECT_EQ(patchAreas(*document().design()->classes, 0).size(), 5U);
}

TEST_F(Window, ADroppedRasterIsShownAndOneLikeItIsMade) {
    load(smallMosaic);
    const DesignPtr source = document().design();
    testing_files::writeText(folder / "cover.tif", classRasterBytes(*source->classes, source->frame()));
    drop(file("cover.tif"));
    rest();
    EXPECT_EQ(document().name(), "cover");
    EXPECT_EQ(document().design()->classes->cells, source->classes->cells);

    click(*this, "Make one like this");
    waitUntil([&] { return document().isModified() && !document().isWorking(); }, "the imitation");
    const ClassMap& made = *document().design()->classes;
    EXPECT_NE(made.cells, source->classes->cells);
    for (const int each : {0, 1})
        EXPECT_EQ(patchAreas(made, each), patchAreas(*source->classes, each));
    EXPECT_EQ(find<CompareView>().pinned()->classes->cells, source->classes->cells);

    action("undo").trigger();
    EXPECT_EQ(window.area().mode(), ViewMode::Plan);
}

TEST_F(Window, APinnedRasterCannotBeTakenForADesign) {
    load(smallMosaic);
    const DesignPtr source = document().design();
    testing_files::writeText(folder / "cover.tif", classRasterBytes(*source->classes, source->frame()));
    drop(file("cover.tif"));
    rest();
    action("compareMode").trigger();
    load(smallMosaic);
    action("compareMode").trigger();
    EXPECT_NE(find<CompareView>().pinned(), document().design());
    EXPECT_THROW(find<QAbstractButton>("Swap"), std::runtime_error);
}

} // namespace
} // namespace greensward::ui
