#pragma once

#include "core/base/progress.h"

#include <QObject>
#include <QStringList>
#include <memory>
#include <type_traits>

namespace greensward::ui {

/// What was thrown, fit to show.
struct Failure {
    QString message;
    QStringList keys; ///< The brief's keys at fault.
};

/// What running work holds: its `Progress`, and a way to hand something over before it ends.
struct Job : Progress {
    /// Runs a function on the task's own thread, unless the work has been cancelled or replaced by then.
    std::function<void(std::function<void()>)> post;
};

/// One worker thread on which the latest request wins. Nothing is heard of work that was cancelled or replaced.
/// The destructor stops the work and waits for it, so declare the task after whatever the work refers to.
class BackgroundTask : public QObject {
    Q_OBJECT
public:
    explicit BackgroundTask(QObject* parent = nullptr);
    ~BackgroundTask() override;

    /// Cancels what is running, calls `work(const Job&)` on the worker, and then `done(result)` on this thread.
    /// If `work` throws, `failed` is emitted instead.
    template <class Work, class Done>
    void run(Work work, Done done) {
        start([work = std::move(work), done = std::move(done)](const Job& job) mutable -> std::function<void()> {
            using Result = std::invoke_result_t<Work&, const Job&>;
            if constexpr (std::is_void_v<Result>) {
                work(job);
                return done;
            } else {
                return [done, result = std::make_shared<Result>(work(job))]() mutable { done(std::move(*result)); };
            }
        });
    }

    /// Returns at once; the work stops at its next `Progress::check`.
    void cancel();
    bool busy() const { return busy_; }

signals:
    void busyChanged(bool busy);
    /// Reports that come faster than they can be shown are dropped.
    void progressed(const QString& step, double fraction);
    void failed(const greensward::ui::Failure& failure);

private:
    using Work = std::function<std::function<void()>(const Job&)>;
    struct Worker;

    void start(Work work);
    Job jobFor(const std::stop_token& stop);
    void perform(const Work& work, const Job& job);
    Q_INVOKABLE void deliver();
    void setBusy(bool busy);

    std::stop_source stop_;
    bool busy_ = false;
    std::unique_ptr<Worker> worker_;
};

} // namespace greensward::ui
