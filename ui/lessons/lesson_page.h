#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"
#include "core/lessons/slide.h"

#include <QWidget>

class QComboBox;
class QVBoxLayout;

namespace greensward::ui {

class TargetSlider;
struct SliderSpec;

/// The controls of one lesson.
class LessonPage : public QWidget {
    Q_OBJECT

public:
    using Work = std::function<Slide(const Progress&)>;

    LessonPage(QString title, QString fileName);

    const QString& title() const { return title_; }
    /// For its exports, without an ending.
    const QString& fileName() const { return fileName_; }

    /// What makes the slide for the present settings. It refers to no widget, and one runs at a time.
    virtual Work work() const = 0;
    /// The user's own mosaic.
    virtual void setDesign(const DesignPtr&) {}
    virtual void mapSelected(std::size_t) {}

signals:
    void changed();

protected:
    TargetSlider* addSlider(const SliderSpec& spec, Target value);
    TargetSlider* addSeedSlider();
    /// When the user chooses, it calls `chosen` and then emits `changed`.
    QComboBox* addChoice(const QString& label, const QString& help, const std::function<void()>& chosen = {});
    /// A choice between the lesson's example and the user's mosaic, which `offerOwnMosaic` enables.
    QComboBox* addSourceChoice(const std::function<void()>& chosen = {});
    static void offerOwnMosaic(QComboBox* source);
    void addControl(QWidget* control);

private:
    QString title_;
    QString fileName_;
    QVBoxLayout* controls_;
};

/// Every lesson, in the order to teach them. The caller owns them.
std::vector<LessonPage*> makeLessonPages();

} // namespace greensward::ui
