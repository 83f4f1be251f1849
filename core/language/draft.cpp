#include "core/language/draft.h"

#include "core/base/error.h"
#include "core/brief/brief_check.h"
#include "core/brief/text.h"
#include "core/brief/value_text.h"
#include "core/language/vocabulary.h"

#include <cmath>
#include <fmt/core.h>
#include <numeric>
#include <utility>

namespace greensward::language {
namespace {

std::optional<Target> asTarget(const Value& value) {
    if (const auto* number = std::get_if<double>(&value))
        return Target::exactly(*number);
    const auto* target = std::get_if<Target>(&value);
    return target != nullptr ? std::optional(*target) : std::nullopt;
}

/// What two statements about one key both allow.
std::optional<Value> agreement(const Value& earlier, const Value& later) {
    if (const auto* places = std::get_if<std::vector<Place>>(&earlier)) {
        std::vector<Place> all = *places;
        const auto& more = std::get<std::vector<Place>>(later);
        all.insert(all.end(), more.begin(), more.end());
        return all;
    }
    const auto first = asTarget(earlier);
    const auto second = asTarget(later);
    if (!first || !second)
        return earlier == later || earlier == Value{} ? std::optional(later) : std::nullopt;
    const Target both{std::max(first->min, second->min), std::min(first->max, second->max),
                      first->single || second->single};
    return both.min <= both.max ? std::optional<Value>(both) : std::nullopt;
}

double tidied(double number) {
    constexpr double thousandths = 1000;
    return std::isfinite(number) ? std::round(number * thousandths) / thousandths : number;
}

/// A step down never takes more than half, so that "less" is not "none".
double shifted(double from, const Shift& shift, const Parameter& parameter, double step) {
    double to = from + shift.steps * step;
    if (shift.factor)
        to = from * *shift.factor;
    else if (shift.by)
        to = from + *shift.by;
    else if (parameter.whole)
        to = from +
             (shift.steps > 0 ? 1 : -1) * std::max(1.0, std::round(std::abs(shift.steps) * std::max(step, from / 3)));
    if (!shift.factor && !shift.by && shift.steps < 0)
        to = std::max({to, parameter.whole ? std::min(1.0, from - 1) : from / 2, std::min(from, parameter.slider.min)});
    return parameter.valid.nearest(parameter.whole ? std::round(to) : tidied(to));
}

std::string_view sectionOf(std::string_view key) {
    return key.substr(0, key.rfind('.') + 1);
}

} // namespace

Draft::Draft(std::string_view text, Kind kind, PromptContext context)
    : text_(text), score_(std::move(context.score)), places_(std::move(context.places)),
      edits_(context.brief.has_value()), result_{context.brief ? std::move(*context.brief) : blankBrief(kind)} {}

bool Draft::said(std::string_view key) const {
    const auto found = said_.lower_bound(key);
    return found != said_.end() && (key.ends_with('.') ? found->first.starts_with(key) : found->first == key);
}

std::optional<Target> Draft::target(std::string_view key) const {
    return asTarget(statedValue(brief(), key));
}

std::optional<double> Draft::achieved(std::string_view key) const {
    if (said(key))
        return std::nullopt;
    for (const Figure& figure : score_.figures)
        if (figure.key == key)
            return figure.value;
    for (const ScoreLine& line : score_.targets)
        if (const auto* number = std::get_if<double>(&line.achieved); number != nullptr && line.key == key)
            return *number;
    return std::nullopt;
}

std::optional<double> Draft::current(std::string_view key) const {
    const auto stated = target(key);
    if (stated && stated->min == stated->max)
        return stated->min;
    if (const auto measured = achieved(key))
        return stated ? stated->nearest(*measured) : *measured;
    if (stated && (stated->min != -unbounded || stated->max != unbounded))
        return stated->min != -unbounded ? stated->min : stated->max;
    const Value fallback = parameterOf(brief(), key).fallback;
    return std::holds_alternative<double>(fallback) ? std::optional(std::get<double>(fallback)) : std::nullopt;
}

void Draft::quote(Span span, bool corrects) {
    corrects_ = corrects;
    span_ = span;
    notes_.clear();
    answered_ = false;
}

UnderstoodPhrase& Draft::entry() {
    const auto same = [&](Span each) { return each.begin == span_.begin && each.end == span_.end; };
    const auto index = static_cast<std::size_t>(std::find_if(understoodAt_.begin(), understoodAt_.end(), same) -
                                                understoodAt_.begin());
    if (index == understoodAt_.size()) {
        understoodAt_.push_back(span_);
        result_.understood.push_back({quoted(span_)});
    }
    UnderstoodPhrase& phrase = result_.understood[index];
    for (const std::string& text : notes_)
        if (phrase.note.find(text) == std::string::npos)
            phrase.note += (phrase.note.empty() ? "" : " ") + text;
    notes_.clear();
    return phrase;
}

void Draft::note(const std::string& text) {
    notes_.push_back(text);
}

void Draft::record(Change change) {
    auto& changes = entry().changes;
    std::erase_if(changes, [&](const Change& each) { return each.key == change.key && each.value != Value{}; });
    changes.push_back(std::move(change));
    answered_ = true;
}

void Draft::revise(const std::string& key, const Value& value) {
    try {
        setValue(result_.brief, key, value);
    } catch (const InputError& error) {
        ignore(std::string(error.what()) + ".");
        return;
    }
    said_[key] = span_;
    record(changeOf(brief(), key));
}

void Draft::state(const std::string& key, const Value& value) {
    if (!said(key) || corrects_ || std::exchange(stepped_, {}) == key) {
        revise(key, value);
        return;
    }
    const auto agreed = agreement(statedValue(brief(), key), value);
    if (!agreed)
        conflict(fmt::format("{} contradicts {}; the later one stands", excerpt(quoted(span_)), sourceOf(key)), {key});
    revise(key, agreed.value_or(value));
}

void Draft::suggest(const std::string& key, const Value& value) {
    stepped_.clear();
    state(key, value);
    stepped_ = key;
}

void Draft::imply(const std::string& key, const Value& value) {
    Brief trial = brief();
    setValue(trial, key, value);
    if (clashesOf(trial).size() <= clashesOf(brief()).size())
        revise(key, value);
}

void Draft::shift(const std::string& key, const Shift& shift) {
    const Parameter parameter = parameterOf(brief(), key);
    const Scale& scale = Vocabulary::english().scaleOf(key);
    const auto stated = target(key);
    const auto now = current(key);
    const auto move = [&](double from) { return shifted(from, shift, parameter, scale.step); };
    const bool isClosed = stated && stated->min != -unbounded && stated->max != unbounded;
    const bool keepsRange = stated && !stated->single &&
                            (isClosed ? !parameter.whole || !achieved(key)
                                      : stated->min != -unbounded && !achieved(key) && move(stated->min) > stated->min);
    double from = now.value_or(scale.typical());
    if (!stated && (parameter.whole || parameter.unit == "%"))
        from = std::round(from);
    const Target to = keepsRange ? Target::between(move(stated->min), isClosed ? move(stated->max) : unbounded)
                                 : Target::exactly(move(from));
    if (keepsRange ? to == *stated : to.min == from) {
        ignore(fmt::format("{} is at its limit already.", parameter.label));
        return;
    }
    note(now ? fmt::format("It was {}.", valueText(keepsRange ? Value(*stated) : Value(from), parameter.unit))
             : fmt::format("Nothing was stated, so it starts from a typical {}.", valueText(from, parameter.unit)));
    revise(key, to);
    if (!shift.by && !shift.factor)
        stepped_ = key;
}

void Draft::removeClass(std::size_t index) {
    auto& classes = classesOf(result_.brief);
    const std::string list(classListKey(kindOf(brief())));
    record({fmt::format("{}.{}", list, index), {}, classLabel(classes[index], index) + ": removed"});
    classes.erase(classes.begin() + static_cast<std::ptrdiff_t>(index));
    // The score's indices no longer match.
    std::erase_if(score_.figures, [&](const Figure& each) { return each.key.starts_with(list); });
    std::erase_if(score_.targets, [&](const ScoreLine& each) { return each.key.starts_with(list); });
}

void Draft::ignore(Span span, const std::string& reason) {
    ignored_.emplace_back(span, reason);
    answered_ = true;
}

void Draft::conflict(const std::string& message, std::vector<std::string> keys) {
    result_.conflicts.push_back({message, std::move(keys)});
    answered_ = true;
}

std::string Draft::sourceOf(const std::string& key) const {
    return excerpt(quoted(said_.at(key)));
}

void Draft::clearOvertaken() {
    for (const Clash& clash : clashesOf(brief()))
        for (const std::string& newer : clash.keys)
            for (const std::string& older : clash.keys) {
                const bool depends = sectionOf(newer) == sectionOf(older) ||
                                     (newer == "attributes.trees.count" && older.starts_with("planting."));
                const auto stands = [&](const Clash& each) { return each.keys == clash.keys; };
                if (!said(newer) || said(older) || !depends || std::ranges::none_of(clashesOf(brief()), stands))
                    continue;
                quote(said_.at(newer));
                revise(older, {});
            }
}

Interpretation Draft::finish() {
    if (!said_.empty()) {
        clearOvertaken();
        addClashes(result_);
    }
    std::vector<std::size_t> order(understoodAt_.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return understoodAt_[a].begin < understoodAt_[b].begin; });
    std::vector<UnderstoodPhrase> sorted;
    for (const std::size_t index : order)
        sorted.push_back(std::move(result_.understood[index]));
    result_.understood = std::move(sorted);
    std::stable_sort(ignored_.begin(), ignored_.end(),
                     [](const auto& a, const auto& b) { return a.first.begin < b.first.begin; });
    for (const auto& [span, reason] : ignored_)
        if (result_.ignored.empty() || result_.ignored.back().phrase != quoted(span) ||
            result_.ignored.back().reason != reason)
            result_.ignored.push_back({quoted(span), reason});
    return std::move(result_);
}

} // namespace greensward::language
