#pragma once

#include "ui/view3d/renderer.h"

class QOffscreenSurface;
class QOpenGLContext;

namespace greensward::ui {

/// Something for an OpenGL context to be current on. Qt needs it made and destroyed on the GUI thread.
class GlSurface {
public:
    GlSurface();
    ~GlSurface();

private:
    friend class GlSession;
    std::unique_ptr<QOffscreenSurface> surface_;
};

/// An OpenGL 3.3 context with a renderer, for the thread that makes it. Throws `SystemError`, saying why, when the
/// machine has none to give.
class GlSession {
public:
    explicit GlSession(const GlSurface& surface);
    ~GlSession();

    QImage draw(const Shot& shot, Quality quality, const Progress& progress = {});

private:
    QOffscreenSurface& surface_;
    std::unique_ptr<QOpenGLContext> context_;
    std::unique_ptr<Renderer> renderer_;
};

} // namespace greensward::ui
