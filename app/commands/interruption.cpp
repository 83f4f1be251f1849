#include "app/commands/interruption.h"

#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <ctime>
#include <semaphore.h>

namespace greensward::app {
namespace {

constexpr std::array stoppingSignals{SIGINT, SIGTERM};
constexpr time_t graceSeconds = 2;

// A signal handler can reach nothing but globals.
std::atomic<int> received{0};
sem_t wakeWatcher;

void onSignal(int number) {
    received = number;
    sem_post(&wakeWatcher);
}

/// A signal that the caller has chosen to ignore, as shells do for background jobs, stays ignored.
void handleSignalsWith(void (*handler)(int)) {
    for (const int number : stoppingSignals)
        if (std::signal(number, handler) == SIG_IGN)
            std::signal(number, SIG_IGN);
}

} // namespace

Interruption::Interruption() {
    sem_init(&wakeWatcher, 0, 0);
    handleSignalsWith(onSignal);
    watcher_ = std::thread([this] {
        while (sem_wait(&wakeWatcher) != 0) {
        }
        if (received == 0)
            return;
        stop_.request_stop();
        timespec deadline{};
        clock_gettime(CLOCK_REALTIME, &deadline);
        deadline.tv_sec += graceSeconds;
        sem_timedwait(&wakeWatcher, &deadline);
        endProgram();
    });
}

Interruption::~Interruption() {
    handleSignalsWith(SIG_DFL);
    sem_post(&wakeWatcher);
    watcher_.join();
    sem_destroy(&wakeWatcher);
}

void Interruption::endProgram() {
    const int number = received != 0 ? received.load() : SIGINT;
    std::signal(number, SIG_DFL);
    std::raise(number);
    std::_Exit(EXIT_FAILURE);
}

} // namespace greensward::app
