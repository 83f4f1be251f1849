#pragma once

#include "core/scene/selection.h"
#include "ui/view3d/scene_picture.h"

#include <QWidget>

namespace greensward::ui {

/// The design in 3D, with its own bar of controls. It is a plain widget: OpenGL runs on a thread of its own, starts
/// when the view is first shown, and rests while the view is hidden. Without OpenGL 3.3 it shows the reason instead.
class SceneView : public QWidget {
    Q_OBJECT

public:
    explicit SceneView(QWidget* parent = nullptr);
    ~SceneView() override;

    /// The design may be null or unfinished. The camera stays, unless the site's size changes.
    void setDesign(DesignPtr design);
    /// Does not emit `selectionChanged`.
    void setSelection(Selection selection);
    void setViewpoint(Viewpoint viewpoint);
    void setDaylight(Daylight daylight);
    Daylight daylight() const;

    /// The preset views, the walk and "Save 3D view as image", for a menu.
    QList<QAction*> viewActions() const;
    /// Why 3D is off. Empty while it works, and before the view is first shown.
    QString unavailableReason() const;
    /// True when nothing more will be drawn until something changes: the refined picture is up, or 3D is off.
    bool isSettled() const;

signals:
    /// The user clicked.
    void selectionChanged(greensward::Selection selection);
    /// What is under the pointer, in words; empty when nothing is.
    void hovered(const QString& text);
    /// A sentence for the status bar, such as where a picture was saved.
    void message(const QString& text);
    void seasonChanged(greensward::Season season);
    void settled();

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace greensward::ui
