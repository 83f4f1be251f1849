#include "core/brief/brief_json.h"
#include "core/brief/parameters.h"
#include "core/io/project.h"
#include "tests/support/files.h"
#include "ui/common/convert.h"
#include "ui/document/autosave.h"

#include <QDir>
#include <QTest>
#include <gmock/gmock.h>

namespace greensward::ui {
namespace {

using testing_files::writeText;

constexpr int patienceMilliseconds = 120'000;

Brief mosaic(double cover, double otherCover = 20) {
    Brief brief = readBrief(R"({"kind":"mosaic","site":{"columns":40,"rows":30},"classes":[{"NP":2},{"NP":2}]})");
    setValue(brief, "classes.0.PLAND", cover);
    setValue(brief, "classes.1.PLAND", otherCover);
    return brief;
}

void rest(Document& document) {
    ASSERT_TRUE(QTest::qWaitFor([&] { return !document.isWorking() && !document.isSaving(); }, patienceMilliseconds));
}

class OpenDocument : public testing::Test {
protected:
    void SetUp() override {
        QObject::connect(&document, &Document::openFailed,
                         [this](const QString& why) { complaint = why.toStdString(); });
        QObject::connect(&document, &Document::saveFailed,
                         [this](const QString& why) { complaint = why.toStdString(); });
        document.open(mosaic(10), "First");
        rest(document);
        first = document.design();
        ASSERT_NE(first, nullptr) << complaint;
    }

    void edit(const Brief& brief) {
        document.edit(brief, "Edit");
        rest(document);
    }

    testing_files::TemporaryFolder folder;
    std::string complaint;
    Document document;
    DesignPtr first;
};

TEST_F(OpenDocument, TheLastDesignStaysUntilTheNextIsReady) {
    document.edit(mosaic(15), "Cover");
    EXPECT_EQ(document.shown(), first);
    EXPECT_FALSE(document.isCurrent());
    rest(document);
    EXPECT_EQ(document.design()->brief, mosaic(15));
    EXPECT_EQ(std::ranges::count(document.design()->classes->cells, 0), 180);
}

TEST_F(OpenDocument, OfManyQuickEditsOnlyTheLastIsShown) {
    int designs = 0;
    QObject::connect(&document, &Document::designChanged, [&] { ++designs; });
    for (int cover = 11; cover <= 30; ++cover)
        document.edit(mosaic(cover), "Cover");
    rest(document);
    EXPECT_EQ(designs, 1);
    EXPECT_EQ(document.design()->brief, mosaic(30));
}

TEST_F(OpenDocument, UndoAndRedoBringBackTheVeryDesignsWithoutASearch) {
    edit(mosaic(15));
    const DesignPtr second = document.design();
    EXPECT_TRUE(document.isModified());
    document.undoStack().undo();
    EXPECT_EQ(document.design(), first);
    EXPECT_EQ(document.brief(), mosaic(10));
    EXPECT_FALSE(document.isModified());
    document.undoStack().redo();
    EXPECT_EQ(document.design(), second);
    EXPECT_FALSE(document.isWorking());
}

TEST_F(OpenDocument, ADragIsOneStepAndItsDesignOwesNothingToTheWayThere) {
    edit(mosaic(15));
    const DesignPtr direct = document.design();
    document.undoStack().undo();
    document.beginGesture();
    for (const double cover : {20, 35, 15})
        edit(mosaic(cover));
    document.endGesture();
    EXPECT_EQ(document.undoStack().count(), 1);
    EXPECT_EQ(*document.design()->classes, *direct->classes);
}

TEST_F(OpenDocument, DraggingBackRestoresTheDesignAndLeavesNoStep) {
    document.beginGesture();
    edit(mosaic(30));
    edit(mosaic(10));
    document.endGesture();
    EXPECT_EQ(document.design(), first);
    EXPECT_EQ(document.undoStack().count(), 0);
    EXPECT_FALSE(document.isModified());
}

TEST_F(OpenDocument, AnImpossibleBriefKeepsTheDesignAndNamesItsKeys) {
    edit(mosaic(60, 50));
    ASSERT_TRUE(document.failure());
    EXPECT_THAT(document.failure()->message.toStdString(), testing::HasSubstr("110%"));
    EXPECT_TRUE(document.failure()->keys.contains("classes.1.PLAND"));
    EXPECT_EQ(document.shown(), first);
    document.undoStack().undo();
    EXPECT_FALSE(document.failure());
}

TEST_F(OpenDocument, CancelKeepsTheBriefAndResumeFinishesIt) {
    document.edit(mosaic(25), "Cover");
    document.cancel();
    QTest::qWait(30);
    EXPECT_EQ(document.design(), first);
    EXPECT_EQ(document.brief(), mosaic(25));
    document.resume();
    rest(document);
    EXPECT_EQ(document.design()->brief, mosaic(25));
}

TEST_F(OpenDocument, AFileThatCannotBeOpenedLeavesEverythingAsItWas) {
    edit(mosaic(15));
    const DesignPtr before = document.design();
    writeText(folder / "typo.json", R"({"kind":"park","terain":{}})");
    writeText(folder / "full.json", briefToJson(mosaic(60, 50)));
    writeText(folder / "cut.greensward", projectBytes(*first).substr(0, 200));
    for (const char* name : {"typo.json", "full.json", "cut.greensward", "absent.tif"}) {
        complaint.clear();
        document.open(fromPath(folder / name));
        rest(document);
        EXPECT_NE(complaint, "") << name;
        EXPECT_EQ(document.design(), before) << name;
        EXPECT_EQ(document.undoStack().count(), 1) << name;
    }
}

TEST_F(OpenDocument, IsNamedForItsTitleUntilItIsSaved) {
    Brief titled = mosaic(10);
    setValue(titled, "title", std::string("Heath"));
    edit(titled);
    EXPECT_EQ(document.name(), "Heath");
    document.open(titled, "Example");
    rest(document);
    EXPECT_EQ(document.name(), "Example");
    edit(mosaic(15));
    EXPECT_EQ(document.name(), "Untitled");
}

TEST_F(OpenDocument, SavingWaitsForTheDesignThatIsBeingMade) {
    document.edit(mosaic(25), "Cover");
    document.save(fromPath(folder / "Étang.greensward"));
    rest(document);
    EXPECT_EQ(openProject(folder / "Étang.greensward").brief, mosaic(25));
    EXPECT_FALSE(document.isModified());
    EXPECT_EQ(document.name(), "Étang");
}

TEST_F(OpenDocument, WhatASaveLeftOutStillCountsAsUnsaved) {
    edit(mosaic(60, 50));
    document.save(fromPath(folder / "a.greensward"));
    rest(document);
    EXPECT_EQ(openProject(folder / "a.greensward").brief, mosaic(10));
    EXPECT_TRUE(document.isModified());

    edit(mosaic(20));
    writeText(folder / "plain", "");
    document.save(fromPath(folder / "plain" / "b.greensward"));
    rest(document);
    EXPECT_NE(complaint, "");
    EXPECT_TRUE(document.isModified());
    EXPECT_EQ(document.name(), "a");
}

void waitForWrite(Autosave& autosave, const std::function<void()>& cause) {
    bool written = false;
    const QObject scope;
    QObject::connect(&autosave, &Autosave::written, &scope, [&] { written = true; });
    cause();
    ASSERT_TRUE(QTest::qWaitFor([&] { return written; }, patienceMilliseconds));
}

TEST_F(OpenDocument, UnsavedWorkOutlivesACrashWithItsLatestBrief) {
    Autosave autosave(document, fromPath(folder / "live"));
    edit(mosaic(15));
    edit(mosaic(60, 50));
    waitForWrite(autosave, [&] { autosave.writeNow(); });
    Document next;
    EXPECT_TRUE(Autosave(next, fromPath(folder / "live")).leftovers().empty()) << "its window is still running";

    // A crash leaves the folder, and a lock that no process holds.
    std::filesystem::copy(folder / "live", folder / "crashed", std::filesystem::copy_options::recursive);
    for (const auto& entry : std::filesystem::directory_iterator(folder / "crashed"))
        if (entry.path().extension() == ".lock")
            std::filesystem::remove(entry);
    Autosave recovery(next, fromPath(folder / "crashed"));
    ASSERT_EQ(recovery.leftovers().size(), 1U);
    waitForWrite(recovery, [&] { recovery.restore(recovery.leftovers().front()); });
    EXPECT_EQ(*next.design()->classes, *document.design()->classes);
    EXPECT_EQ(next.brief(), mosaic(60, 50));
    EXPECT_EQ(next.name(), "First");
    EXPECT_TRUE(next.isModified());
    EXPECT_TRUE(recovery.leftovers().empty());
}

TEST_F(OpenDocument, SavingRemovesTheAutosave) {
    const QDir root(fromPath(folder / "recovery"));
    Autosave autosave(document, root.path());
    waitForWrite(autosave, [&] { edit(mosaic(15)); });
    EXPECT_EQ(root.entryList(QDir::Dirs | QDir::NoDotAndDotDot).size(), 1);
    waitForWrite(autosave, [&] { document.save(fromPath(folder / "a.greensward")); });
    EXPECT_EQ(root.entryList(QDir::Dirs | QDir::NoDotAndDotDot).size(), 0);
}

TEST(History, PastItsBudgetTheOldestRevisionsForgetTheirDesigns) {
    constexpr int side = 100;
    History history(3 * side * side * sizeof(std::int16_t));
    std::vector<RevisionPtr> revisions;
    for (int i = 0; i < 6; ++i) {
        revisions.push_back(std::make_shared<Revision>(Revision{.brief = mosaic(10 + i)}));
        history.push(revisions.back(), "Edit");
        const auto map = std::make_shared<ClassMap>(ClassMap{.cells = {side, side}});
        history.setResult(revisions.back(), std::make_shared<Design>(Design{.classes = map}));
    }
    for (int i = 0; i < 6; ++i)
        EXPECT_EQ(revisions[i]->result != nullptr, i >= 3) << i;
}

} // namespace
} // namespace greensward::ui
