#include "tests/ui/driver/window_driver.h"

#include "core/brief/brief_json.h"
#include "ui/common/number_field.h"
#include "ui/panels/brief_panel.h"
#include "ui/panels/parameter_row.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QMimeData>
#include <QTest>

namespace greensward::ui {

void waitUntil(const std::function<bool()>& condition, const char* what) {
    // Only a hang reaches this, even under a sanitizer on a busy machine.
    constexpr int patienceMilliseconds = 240'000;
    if (!QTest::qWaitFor(condition, patienceMilliseconds))
        throw std::runtime_error(std::string("Gave up waiting for ") + what);
}

WindowDriver::WindowDriver(QSize size) {
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    window.resize(size);
    window.show();
    window.activateWindow();
    waitUntil([this] { return window.isActiveWindow(); }, "the window");
}

void WindowDriver::load(std::string_view json) {
    document().open(readBrief(json), QStringLiteral("Test"));
    rest();
}

void WindowDriver::rest() {
    waitUntil([this] { return !document().isWorking() && !document().isSaving(); }, "the design");
    QCoreApplication::processEvents();
}

void WindowDriver::settle() {
    rest();
    waitUntil([this] { return window.isSettled(); }, "the views");
}

QAction& WindowDriver::action(const char* name) {
    auto* found = window.findChild<QAction*>(name, Qt::FindDirectChildrenOnly);
    if (found == nullptr)
        throw std::runtime_error(std::string("No action ") + name);
    return *found;
}

TargetSlider& WindowDriver::slider(std::string_view key) {
    const ParameterRow* row = window.findChild<BriefPanel*>()->reveal(key);
    if (row == nullptr || row->slider() == nullptr)
        throw std::runtime_error("No slider for " + std::string(key));
    QCoreApplication::processEvents();
    return *row->slider();
}

void WindowDriver::drag(std::string_view key, double from, const std::vector<double>& stops,
                        const std::function<void()>& atStop) {
    SliderTrack* track = slider(key).track();
    QPoint at = track->pointOf(from);
    QTest::mousePress(track, Qt::LeftButton, {}, at);
    for (const double stop : stops) {
        at = track->pointOf(stop);
        QMouseEvent move(QEvent::MouseMove, at, track->mapToGlobal(at), Qt::NoButton, Qt::LeftButton, {});
        QCoreApplication::sendEvent(track, &move);
        if (atStop)
            atStop();
    }
    QTest::mouseRelease(track, Qt::LeftButton, {}, at);
}

void WindowDriver::type(std::string_view key, const QString& text) {
    auto* field = slider(key).findChild<NumberField*>();
    field->selectAll();
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
}

void WindowDriver::chooseFile(const QString& file) {
    QCoreApplication::processEvents();
    auto* field = find<QFileDialog>().findChild<QLineEdit*>("fileNameEdit");
    field->setText(file);
    QTest::keyClick(field, Qt::Key_Return);
    QCoreApplication::processEvents();
}

void WindowDriver::answer(QMessageBox::StandardButton button) {
    QTest::mouseClick(find<QMessageBox>().button(button), Qt::LeftButton);
    QCoreApplication::processEvents();
}

void WindowDriver::drop(const QString& file) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(file)});
    const QPoint at = window.rect().center();
    QDragEnterEvent enter(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window, &enter);
    QDropEvent release(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window, &release);
}

} // namespace greensward::ui
