#include "ui/document/history.h"

#include "ui/common/labels.h"

#include <set>

namespace greensward::ui {
namespace {

constexpr int undoSteps = 200;

/// The bytes of a design's large parts, leaving out those that `counted` already holds.
std::size_t addedBytes(const Design& design, std::set<const void*>& counted) {
    std::size_t bytes = 0;
    if (design.classes && counted.insert(design.classes.get()).second)
        bytes += design.classes->cells.size() * sizeof(std::int16_t);
    if (design.relief && counted.insert(design.relief.get()).second)
        bytes += design.relief->ground.samples.size() * sizeof(float);
    if (design.models && counted.insert(design.models.get()).second)
        bytes += design.models->size() * sizeof(Model);
    return bytes;
}

} // namespace

class History::Step : public QUndoCommand {
public:
    Step(History& history, RevisionPtr before, RevisionPtr after, const QString& action)
        : QUndoCommand(plainCaption(action)), history_(history), before_(std::move(before)), after_(std::move(after)) {}

    int id() const override { return 1; }
    void redo() override { history_.moveTo(after_); }

    void undo() override {
        history_.beforeGesture_.reset();
        history_.moveTo(before_);
    }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = static_cast<const Step&>(*command);
        if (next.before_ != before_)
            return false;
        after_ = next.after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    History& history_;
    RevisionPtr before_;
    RevisionPtr after_;
};

History::History(std::size_t budgetBytes) : current_(std::make_shared<Revision>()), budgetBytes_(budgetBytes) {
    stack_.setUndoLimit(undoSteps);
}

void History::restart(RevisionPtr first) {
    beforeGesture_.reset();
    finished_ = {first};
    current_ = std::move(first);
    stack_.clear();
    emit currentChanged();
}

void History::push(RevisionPtr revision, const QString& action) {
    if (inGesture_ && !beforeGesture_) {
        beforeGesture_ = current_;
        gestureStart_ = revision->start;
    }
    if (inGesture_) {
        revision->start = gestureStart_;
        if (revision->brief == beforeGesture_->brief)
            revision = beforeGesture_;
    }
    stack_.push(new Step(*this, inGesture_ ? beforeGesture_ : current_, std::move(revision), action));
}

void History::beginGesture() {
    endGesture();
    inGesture_ = true;
}

void History::endGesture() {
    inGesture_ = false;
    beforeGesture_.reset();
    gestureStart_.reset();
}

void History::setResult(const RevisionPtr& revision, DesignPtr result) {
    revision->result = std::move(result);
    std::erase_if(finished_, [](const std::weak_ptr<Revision>& each) { return each.expired(); });
    finished_.push_back(revision);

    std::set<const void*> counted;
    std::size_t bytes = 0;
    for (auto each = finished_.rbegin(); each != finished_.rend(); ++each) {
        const RevisionPtr old = each->lock();
        if (!old->result)
            continue;
        // The newest two are always kept, so that one step back is exact whatever the size.
        const bool recent = each - finished_.rbegin() < 2;
        bytes += addedBytes(*old->result, counted);
        if (bytes > budgetBytes_ && !recent && old != current_ && old->rasterFile.isEmpty())
            old->result = old->start = nullptr;
    }
}

void History::moveTo(const RevisionPtr& revision) {
    current_ = revision;
    emit currentChanged();
}

} // namespace greensward::ui
