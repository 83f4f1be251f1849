#pragma once

#include "ui/window/design_area.h"

class QMainWindow;
class QMenu;

namespace greensward::ui {

/// The window's actions, laid out in its menus and its toolbar. What they do is for the window to say.
/// Each action's object name is the name of its member.
struct Commands {
    Commands(QMainWindow& window, QUndoStack& undoStack);

    /// Sets the menus and the toolbar, with the views' own actions among them.
    void install(QMainWindow& window, const DesignArea& area);

    QAction* newPark;
    QAction* newMosaic;
    QAction* open;
    QAction* gallery;
    QAction* save;
    QAction* saveAs;
    QAction* saveBrief;
    QAction* exportDesign;
    QAction* quit;
    QAction* undo;
    QAction* redo;
    QAction* preferences;
    QAction* describe;
    QAction* variation;
    QAction* resume;
    QAction* cancel;
    QAction* pin;
    QAction* series;
    EnumArray<ViewMode, QAction*> modes;
    QAction* zoomIn;
    QAction* zoomOut;
    QAction* zoomToFit;
    QAction* showBrief;
    QAction* showScore;
    QAction* showAlternatives;
    QAction* nextPanel;
    QAction* darkTheme;
    QAction* lessons;
    QAction* shortcuts;
    QAction* about;
    QMenu* recent;
    QMenu* examples;
};

} // namespace greensward::ui
