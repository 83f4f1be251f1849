#include "ui/common/background_task.h"

#include "ui/common/convert.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>
#include <utility>

namespace greensward::ui {
namespace {

constexpr std::chrono::milliseconds betweenReports{30};

Failure currentFailure() {
    try {
        throw;
    } catch (const Error& error) {
        Failure failure{toQString(error.what()), {}};
        for (const std::string& key : error.keys())
            failure.keys.append(toQString(key));
        return failure;
    } catch (const std::bad_alloc&) {
        return {BackgroundTask::tr("There is not enough memory for this."), {}};
    } catch (const std::exception& error) {
        return {toQString(error.what()), {}};
    }
}

} // namespace

/// Everything that crosses between the threads does so under `mutex`, where ThreadSanitizer can see it.
struct BackgroundTask::Worker {
    std::mutex mutex;
    std::condition_variable_any wake;
    std::function<void()> next;
    std::deque<std::function<void()>> outbox;
    std::jthread thread{[this](const std::stop_token& quit) { serve(quit); }};

    void serve(const std::stop_token& quit) {
        while (const std::function<void()> work = take(quit))
            work();
    }

    std::function<void()> take(const std::stop_token& quit) {
        std::unique_lock lock(mutex);
        wake.wait(lock, quit, [this] { return static_cast<bool>(next); });
        return quit.stop_requested() ? nullptr : std::exchange(next, nullptr);
    }

    void deliverOne() {
        std::unique_lock lock(mutex);
        const std::function<void()> message = std::move(outbox.front());
        outbox.pop_front();
        lock.unlock();
        message();
    }
};

BackgroundTask::BackgroundTask(QObject* parent) : QObject(parent), worker_(std::make_unique<Worker>()) {}

BackgroundTask::~BackgroundTask() {
    stop_.request_stop();
    worker_->thread.request_stop();
    worker_->thread.join();
}

void BackgroundTask::cancel() {
    stop_.request_stop();
    setBusy(false);
}

void BackgroundTask::start(Work work) {
    stop_.request_stop();
    stop_ = {};
    {
        const std::lock_guard lock(worker_->mutex);
        worker_->next = [this, work = std::move(work), job = jobFor(stop_.get_token())] { perform(work, job); };
    }
    worker_->wake.notify_one();
    setBusy(true);
}

Job BackgroundTask::jobFor(const std::stop_token& stop) {
    Job job;
    job.stop = stop;
    job.post = [this, stop](std::function<void()> message) {
        {
            const std::lock_guard lock(worker_->mutex);
            worker_->outbox.emplace_back([stop, message = std::move(message)] {
                if (!stop.stop_requested())
                    message();
            });
        }
        QMetaObject::invokeMethod(this, "deliver", Qt::QueuedConnection);
    };
    using Clock = std::chrono::steady_clock;
    const auto lastReport = std::make_shared<std::atomic<Clock::time_point>>();
    job.listener = [this, lastReport, post = job.post](std::string_view step, double fraction) {
        const Clock::time_point now = Clock::now();
        if (now - lastReport->load() < betweenReports)
            return;
        lastReport->store(now);
        post([this, name = std::string(step), fraction] { emit progressed(toQString(name), fraction); });
    };
    return job;
}

void BackgroundTask::perform(const Work& work, const Job& job) {
    std::function<void()> finish;
    try {
        job.check();
        finish = work(job);
    } catch (const Cancelled&) {
        finish = [] {};
    } catch (const std::exception&) {
        finish = [this, failure = currentFailure()] { emit failed(failure); };
    }
    job.post([this, finish = std::move(finish)] {
        setBusy(false);
        finish();
    });
}

void BackgroundTask::deliver() {
    worker_->deliverOne();
}

void BackgroundTask::setBusy(bool busy) {
    if (std::exchange(busy_, busy) != busy)
        emit busyChanged(busy);
}

} // namespace greensward::ui
