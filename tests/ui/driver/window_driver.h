#pragma once

#include "ui/common/target_slider.h"
#include "ui/window/main_window.h"

#include <QMessageBox>
#include <stdexcept>

namespace greensward::ui {

/// Runs the event loop until `condition` holds. Throws, naming `what`, if it never does.
void waitUntil(const std::function<bool()>& condition, const char* what);

/// The real main window, shown, and the user's ways of working it. Each throws when its control is not there.
class WindowDriver {
public:
    explicit WindowDriver(QSize size = {1366, 728});

    MainWindow window;

    Document& document() { return window.document(); }
    /// Opens a brief given as JSON, without a question, and waits for its design.
    void load(std::string_view json);
    /// Waits until nothing is being generated or saved.
    void rest();
    /// Waits until every view has its final picture as well.
    void settle();

    /// The shown child of this type, and of this object name or accessible name if one is given.
    template <class Widget>
    Widget& find(const QString& name = {}) {
        for (Widget* widget : window.findChildren<Widget*>())
            if (widget->isVisible() &&
                (name.isEmpty() || widget->objectName() == name || widget->accessibleName() == name))
                return *widget;
        throw std::runtime_error(std::string("Not on screen: ") + Widget::staticMetaObject.className() + " " +
                                 name.toStdString());
    }

    QAction& action(const char* name);
    /// Opens the group that holds a key's slider.
    TargetSlider& slider(std::string_view key);
    /// Presses on the handle at `from`, moves it through `stops`, calling `atStop` after each, and lets go.
    void drag(std::string_view key, double from, const std::vector<double>& stops,
              const std::function<void()>& atStop = {});
    /// Types into the first number field of a slider.
    void type(std::string_view key, const QString& text);
    /// Answers the file dialog that is open.
    void chooseFile(const QString& file);
    void answer(QMessageBox::StandardButton button);
    void drop(const QString& file);
};

} // namespace greensward::ui
