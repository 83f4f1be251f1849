#include "ui/window/commands.h"

#include "ui/common/icons.h"
#include "ui/plan/plan_view.h"
#include "ui/view3d/scene_view.h"

#include <QActionGroup>
#include <QApplication>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace greensward::ui {
namespace {

QString tr(const char* text) {
    return QCoreApplication::translate("Commands", text);
}

/// `keys` may list several shortcuts, parted by "; ".
QAction* dress(QAction* action, const char* name, const char* iconName, const char* keys, const char* help) {
    action->setObjectName(name);
    if (iconName != nullptr)
        action->setIcon(icon(iconName));
    if (keys != nullptr)
        action->setShortcuts(QKeySequence::listFromString(keys));
    const QString shortcut = action->shortcut().toString(QKeySequence::NativeText);
    action->setToolTip(shortcut.isEmpty() ? tr(help) : QStringLiteral("%1 (%2)").arg(tr(help), shortcut));
    action->setIconVisibleInMenu(false);
    return action;
}

/// A null action stands for a separator.
void fill(QMenu* menu, std::initializer_list<QAction*> actions) {
    for (QAction* action : actions) {
        if (action != nullptr)
            menu->addAction(action);
        else
            menu->addSeparator();
    }
}

void addButtons(QToolBar* bar, Qt::ToolButtonStyle style, std::initializer_list<QAction*> actions) {
    for (QAction* action : actions) {
        bar->addAction(action);
        auto* button = static_cast<QToolButton*>(bar->widgetForAction(action));
        button->setToolButtonStyle(style);
        button->setFocusPolicy(Qt::TabFocus);
        button->setAccessibleName(action->iconText());
    }
}

void addGap(QToolBar* bar) {
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
}

} // namespace

Commands::Commands(QMainWindow& window, QUndoStack& undoStack)
    : recent(new QMenu(tr("Open &recent"), &window)), examples(new QMenu(tr("E&xamples"), &window)) {
    const auto make = [&](const char* name, const char* text, const char* iconName, const char* keys,
                          const char* help) {
        return dress(new QAction(tr(text), &window), name, iconName, keys, help);
    };
    // clang-format off
    newPark = make("newPark", "New &park", "park", "Ctrl+N", "Start a park with no targets");
    newMosaic = make("newMosaic", "New &mosaic", "mosaic", "Ctrl+Shift+N", "Start a mosaic of classes");
    open = make("open", "&Open…", "open", "Ctrl+O", "Open a project, a brief or a raster");
    gallery = make("gallery", "&Gallery…", "gallery", "Ctrl+G", "Choose an example by its picture");
    save = make("save", "&Save", "save", "Ctrl+S", "Save the brief and its design as a project");
    saveAs = make("saveAs", "Save &as…", nullptr, "Ctrl+Shift+S", "Save the project under another name");
    saveBrief = make("saveBrief", "Save &brief…", nullptr, nullptr, "Save the brief alone, for the command line");
    exportDesign = make("exportDesign", "&Export…", "export", "Ctrl+E", "Write files for CAD, GIS, print or a game engine");
    quit = make("quit", "&Quit", nullptr, "Ctrl+Q", "Close the window");
    undo = dress(undoStack.createUndoAction(&window, tr("&Undo")), "undo", "undo", "Ctrl+Z", "Undo the last edit");
    redo = dress(undoStack.createRedoAction(&window, tr("&Redo")), "redo", "redo", "Ctrl+Shift+Z; Ctrl+Y", "Redo the edit");
    preferences = make("preferences", "&Preferences…", "settings", "Ctrl+,", "Choose the theme and a language model");
    describe = make("describe", "&Describe in words", nullptr, "Ctrl+L", "Go to the prompt box");
    variation = make("variation", "New &variation", "variation", "Ctrl+R", "Start afresh with another seed; pins and locks stay");
    resume = make("resume", "&Go on generating", "play", "F5", "Generate the brief after a Cancel");
    cancel = make("cancel", "&Cancel", "close", "Esc", "Stop, and keep the last design");
    pin = make("pin", "&Pin to compare", "pin", "Ctrl+P", "Keep this design beside the ones that follow");
    series = make("series", "&Series…", "series", "Ctrl+Shift+R", "Generate many landscapes, varying any target");
    modes[ViewMode::Plan] = make("planMode", "&Plan", "plan", "Ctrl+1", "Show the plan");
    modes[ViewMode::Scene] = make("sceneMode", "&3D", "cube", "Ctrl+2", "Show the design in 3D");
    modes[ViewMode::Both] = make("bothMode", "B&oth", "split", "Ctrl+3", "Show the plan beside the 3D view");
    modes[ViewMode::Compare] = make("compareMode", "&Compare", "compare", "Ctrl+4", "Show a pinned design beside this one");
    zoomIn = make("zoomIn", "Zoom &in", "zoom-in", "Ctrl++; Ctrl+=", "Enlarge the plan");
    zoomOut = make("zoomOut", "Zoom o&ut", "zoom-out", "Ctrl+-", "Reduce the plan");
    zoomToFit = make("zoomToFit", "&Fit the plan", "fit", "Ctrl+0", "Show the whole plan");
    showBrief = make("showBrief", "&Brief", "panel-left", "F7", "Show or hide the brief");
    showAlternatives = make("showAlternatives", "&Alternatives", "panel-bottom", "F8", "Show or hide the alternatives");
    showScore = make("showScore", "&Score", "panel-right", "F9", "Show or hide the score");
    nextPanel = make("nextPanel", "&Next panel", nullptr, "F6", "Move the focus between the brief, the design and the score");
    darkTheme = make("darkTheme", "Dar&k theme", nullptr, nullptr, "Switch between light and dark");
    lessons = make("lessons", "&Lessons", "lessons", "F1", "See what patch number, shape and entropy do");
    shortcuts = make("shortcuts", "&Keyboard shortcuts", nullptr, "Ctrl+/", "List the shortcuts");
    about = make("about", "&About Greensward", nullptr, nullptr, "The version and the papers behind it");
    // clang-format on
    gallery->setIconText(tr("Examples"));
    series->setIconText(tr("Series"));
    exportDesign->setIconText(tr("Export"));
    auto* oneMode = new QActionGroup(&window);
    for (QAction* mode : modes.items)
        oneMode->addAction(mode)->setCheckable(true);
    for (QAction* toggle : {showBrief, showAlternatives, showScore, darkTheme}) {
        toggle->setCheckable(true);
        toggle->setChecked(toggle != darkTheme);
    }
}

void Commands::install(QMainWindow& window, const DesignArea& area) {
    using enum ViewMode;
    auto* layers = new QMenu(tr("Plan &layers"), &window);
    layers->addActions(area.plan().layerActions());
    auto* camera = new QMenu(tr("3&D view"), &window);
    camera->addActions(area.scene().viewActions());
    QMenuBar* menus = window.menuBar();
    fill(menus->addMenu(tr("&File")), {newPark, newMosaic, open, recent->menuAction(), nullptr, save, saveAs, saveBrief,
                                       exportDesign, nullptr, quit});
    fill(menus->addMenu(tr("&Edit")), {undo, redo, nullptr, preferences});
    fill(menus->addMenu(tr("&Design")), {describe, variation, pin, series, nullptr, cancel, resume});
    fill(menus->addMenu(tr("&View")), {modes[Plan], modes[Scene], modes[Both], modes[Compare], nullptr, zoomIn, zoomOut,
                                       zoomToFit, layers->menuAction(), camera->menuAction(), nullptr, showBrief,
                                       showAlternatives, showScore, nextPanel, nullptr, darkTheme});
    menus->addMenu(examples)->menu()->addAction(gallery);
    fill(menus->addMenu(tr("&Help")), {lessons, shortcuts, about});

    QToolBar* bar = window.addToolBar(tr("Toolbar"));
    bar->setMovable(false);
    window.setContextMenuPolicy(Qt::NoContextMenu);
    addButtons(bar, Qt::ToolButtonTextBesideIcon, {gallery});
    addButtons(bar, Qt::ToolButtonIconOnly, {open, save});
    bar->addSeparator();
    addButtons(bar, Qt::ToolButtonIconOnly, {undo, redo});
    bar->addSeparator();
    addButtons(bar, Qt::ToolButtonTextBesideIcon, {variation});
    addGap(bar);
    addButtons(bar, Qt::ToolButtonTextBesideIcon, {modes[Plan], modes[Scene], modes[Both], modes[Compare]});
    addGap(bar);
    addButtons(bar, Qt::ToolButtonTextBesideIcon, {lessons, series, exportDesign});
    bar->addSeparator();
    addButtons(bar, Qt::ToolButtonIconOnly, {showBrief, showAlternatives, showScore});
}

} // namespace greensward::ui
