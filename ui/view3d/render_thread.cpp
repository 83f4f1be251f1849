#include "ui/view3d/render_thread.h"

#include "core/base/stopwatch.h"
#include "core/io/files.h"
#include "ui/common/convert.h"

#include <QBuffer>
#include <algorithm>
#include <cmath>

namespace greensward::ui {
namespace {

constexpr double slowDraftMilliseconds = 85;
constexpr double quickDraftMilliseconds = 40;
constexpr double draftScaleStep = 0.85;
constexpr double leastDraftScale = 0.5;
constexpr double largestDraftPixels = 1920;
constexpr int jpegQuality = 93;

void writeImage(const QImage& image, const QString& file) {
    const bool jpeg = file.endsWith(".jpg", Qt::CaseInsensitive) || file.endsWith(".jpeg", Qt::CaseInsensitive);
    QBuffer buffer;
    if (!buffer.open(QIODevice::WriteOnly) || !image.save(&buffer, jpeg ? "JPEG" : "PNG", jpeg ? jpegQuality : -1))
        throw SystemError("The picture could not be encoded");
    writeFile(toPath(file), std::string_view(buffer.data().constData(), buffer.data().size()));
}

} // namespace

RenderThread::RenderThread() {
    setObjectName("3D view");
}

RenderThread::~RenderThread() {
    {
        const std::scoped_lock lock(mutex_);
        life_.request_stop();
        refinement_.request_stop();
    }
    woken_.notify_one();
    wait();
}

void RenderThread::show(std::optional<Shot> shot) {
    const std::scoped_lock lock(mutex_);
    toDraft_ = std::move(shot);
    toRefine_.reset();
    refinement_.request_stop();
    woken_.notify_one();
}

void RenderThread::save(const Shot& shot, const QString& file) {
    const std::scoped_lock lock(mutex_);
    toSave_.push_back({shot, Quality::Refined, file, {life_.get_token()}});
    woken_.notify_one();
}

std::optional<RenderThread::Order> RenderThread::nextOrder() {
    std::unique_lock lock(mutex_);
    const auto called = [this] { return life_.stop_requested() || toDraft_ || !toSave_.empty(); };
    if (toRefine_ && !woken_.wait_for(lock, restBeforeRefining, called) && toRefine_) {
        refinement_ = {};
        return Order{*std::exchange(toRefine_, {}), Quality::Refined, {}, {refinement_.get_token()}};
    }
    woken_.wait(lock, called);
    if (life_.stop_requested())
        return std::nullopt;
    if (toDraft_) {
        toRefine_ = std::exchange(toDraft_, {});
        return Order{*toRefine_};
    }
    Order order = std::move(toSave_.front());
    toSave_.pop_front();
    return order;
}

void RenderThread::run() {
    try {
        GlSession session(surface_);
        while (const std::optional<Order> order = nextOrder())
            try {
                if (!order->file.isEmpty())
                    drawToFile(session, *order);
                else if (order->quality == Quality::Draft)
                    drawDraft(session, order->shot);
                else
                    emit drawn(
                        {order->shot, Quality::Refined, session.draw(order->shot, Quality::Refined, order->progress)});
            } catch (const Cancelled&) {
                continue;
            }
    } catch (const std::exception& failure) {
        emit failed(QString::fromUtf8(failure.what()));
    }
}

/// On a slow machine drafts shrink until they keep up with the pointer.
void RenderThread::drawDraft(GlSession& session, const Shot& shot) {
    const double longSide = std::max(shot.size.width(), shot.size.height());
    Shot smaller = shot;
    smaller.size = (shot.size * (draftScale_ * std::min(1.0, largestDraftPixels / longSide))).expandedTo({1, 1});
    const Stopwatch stopwatch;
    emit drawn({shot, Quality::Draft, session.draw(smaller, Quality::Draft)});
    // A new scene's uploads say nothing of the next frame's time.
    if (std::exchange(lastDraft_, shot).scene != shot.scene)
        return;
    if (stopwatch.milliseconds() > slowDraftMilliseconds)
        draftScale_ = std::max(leastDraftScale, draftScale_ * draftScaleStep);
    else if (stopwatch.milliseconds() < quickDraftMilliseconds)
        draftScale_ = std::min(1.0, draftScale_ / draftScaleStep);
}

void RenderThread::drawToFile(GlSession& session, Order order) {
    order.progress.listener = [&](std::string_view, double fraction) { emit saveProgressed(order.file, fraction); };
    try {
        writeImage(session.draw(order.shot, Quality::Refined, order.progress), order.file);
        emit saveEnded(order.file, {});
    } catch (const std::bad_alloc&) {
        emit saveEnded(order.file, tr("There is not enough memory for a picture of this size"));
    } catch (const Error& failure) {
        emit saveEnded(order.file, QString::fromUtf8(failure.what()));
    }
}

} // namespace greensward::ui
