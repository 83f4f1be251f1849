#include "ui/view3d/gl_session.h"

#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace greensward::ui {
namespace {

QSurfaceFormat wantedFormat() {
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    return format;
}

} // namespace

GlSurface::GlSurface() : surface_(std::make_unique<QOffscreenSurface>()) {
    surface_->setFormat(wantedFormat());
    surface_->create();
}

GlSurface::~GlSurface() = default;

GlSession::GlSession(const GlSurface& surface)
    : surface_(*surface.surface_), context_(std::make_unique<QOpenGLContext>()) {
    const std::string need = "The 3D view needs OpenGL 3.3, and ";
    context_->setFormat(wantedFormat());
    if (!context_->create() || !context_->makeCurrent(&surface_))
        throw SystemError(need + "this display (" + QGuiApplication::platformName().toStdString() +
                          ") does not offer it.");
    const QSurfaceFormat format = context_->format();
    if (context_->isOpenGLES() || format.version() < qMakePair(3, 3))
        throw SystemError(need + "the graphics driver offers only " + (context_->isOpenGLES() ? "OpenGL ES " : "") +
                          std::to_string(format.majorVersion()) + "." + std::to_string(format.minorVersion()) + ".");
    renderer_ = std::make_unique<Renderer>();
}

GlSession::~GlSession() {
    context_->makeCurrent(&surface_);
    renderer_.reset();
    context_->doneCurrent();
}

QImage GlSession::draw(const Shot& shot, Quality quality, const Progress& progress) {
    if (QOpenGLContext::currentContext() != context_.get() && !context_->makeCurrent(&surface_))
        throw SystemError("The graphics driver has dropped the 3D view's OpenGL context.");
    return renderer_->draw(shot, quality, progress);
}

} // namespace greensward::ui
