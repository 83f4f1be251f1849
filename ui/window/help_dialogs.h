#pragma once

class QMainWindow;
class QWidget;

namespace greensward::ui {

/// Lists every shortcut of the window's actions, and the keys of a slider.
void showShortcuts(QMainWindow& window);
void showAbout(QWidget& window);

} // namespace greensward::ui
