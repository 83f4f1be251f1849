#pragma once

#include "ui/view3d/gl_session.h"

#include <QThread>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>

namespace greensward::ui {

/// A drawn shot. A draft's image may be smaller than the shot's size.
struct DrawnShot {
    Shot shot;
    Quality quality = Quality::Draft;
    QImage image;
};

/// Draws the latest shot as a draft, and again refined once nothing new has come for a moment. Then it sleeps.
class RenderThread : public QThread {
    Q_OBJECT

public:
    /// Long enough that a drag's pauses do not start a refined picture.
    static constexpr std::chrono::milliseconds restBeforeRefining{140};

    RenderThread();
    ~RenderThread() override;

    /// Replaces whatever was waiting, and cancels a refinement. With no shot, it only cancels.
    void show(std::optional<Shot> shot);
    /// Draws a refined picture and writes it as PNG or JPEG, by the file's ending.
    void save(const Shot& shot, const QString& file);

signals:
    void drawn(const greensward::ui::DrawnShot& picture);
    /// Nothing more will be drawn.
    void failed(const QString& reason);
    void saveProgressed(const QString& file, double fraction);
    /// `failure` is empty when the file was written.
    void saveEnded(const QString& file, const QString& failure);

protected:
    void run() override;

private:
    struct Order {
        Shot shot;
        Quality quality = Quality::Draft;
        QString file;
        Progress progress;
    };

    std::optional<Order> nextOrder();
    void drawDraft(GlSession& session, const Shot& shot);
    void drawToFile(GlSession& session, Order order);

    GlSurface surface_;
    std::mutex mutex_;
    std::condition_variable woken_;
    std::optional<Shot> toDraft_;
    std::optional<Shot> toRefine_;
    std::deque<Order> toSave_;
    std::stop_source refinement_;
    std::stop_source life_;
    double draftScale_ = 1;
    Shot lastDraft_;
};

} // namespace greensward::ui
