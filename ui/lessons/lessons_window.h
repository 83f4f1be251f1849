#pragma once

#include "core/design/design.h"

#include <QWidget>

namespace greensward::ui {

/// A window of its own that holds every lesson. It works only while it is shown, and never on the GUI thread.
class LessonsWindow : public QWidget {
    Q_OBJECT

public:
    explicit LessonsWindow(QWidget* parent = nullptr);
    ~LessonsWindow() override;

    /// The lessons that can teach from the user's own mosaic offer this one. A park or null is ignored.
    void setDesign(const DesignPtr& design);

signals:
    /// The user asked to open one of a lesson's maps as a design.
    void briefChosen(const greensward::Brief& brief);
};

} // namespace greensward::ui
