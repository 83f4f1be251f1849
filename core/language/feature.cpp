#include "core/language/feature.h"

#include <cmath>
#include <fmt/core.h>

namespace greensward::language {
namespace {

using enum Subject;

/// "a lake and two ponds" are three, where "two lakes… three lakes" is a contradiction.
bool isDistinct(const Mention& earlier, const Mention& later) {
    const auto described = [](const Mention& each) {
        // Any word between the number and the noun sets it apart, as in "two side gates".
        const bool isQualified =
            each.hasAmount([&](const Term& amount) { return amount.span.end + 1 < each.thing.span.begin; });
        return isQualified || !each.places.empty() || !each.qualities.empty() || each.amounts.size() > 1;
    };
    const bool bothSingle = earlier.hasAmount(&Term::article) && later.hasAmount(&Term::article);
    return !earlier.isGone() &&
           (earlier.thing.word != later.thing.word || described(earlier) || described(later) || bothSingle);
}

/// "one of which is for deliveries" and "one pond should have reeds" are of those that have been counted.
bool picksFromCounted(const Term& amount, const Mention& mention) {
    return mention.details || mention.refers || amount.partitive ||
           (amount.range.max == 1 && !amount.article && mention.leadsVerb && mention.places.empty());
}

} // namespace

Feature::Feature(Subject subject, const Mentions& mentions, Draft& draft) : subject_(subject), draft_(draft) {
    if (isCover(subject))
        section_ = fmt::format("{}.{}.", subject <= Unused ? "terrain" : "attributes", nameOf(subject));
    countKey_ = isCover(subject)      ? section_ + "count"
                : subject == Island   ? "terrain.water.islands"
                : subject == Entrance ? "paths.entrances"
                                      : "paths.spots";
    for (const Mention& mention : mentions)
        if (mention.subject() == subject)
            mentions_.push_back(&mention);
}

void Feature::state() {
    for (const Mention* mention : mentions_)
        stateMention(*mention);
    // Large and small depend on how many there are.
    for (const Mention* mention : mentions_)
        for (const Term& quality : mention->qualities)
            if (quality.dimension == Dimension::Size)
                stateSize(quality, *mention);
    for (const Mention* mention : mentions_)
        implyPresence(*mention);
}

bool Feature::isForbidden() const {
    const auto count = draft_.target(countKey_);
    return count && count->max == 0;
}

void Feature::stateMention(const Mention& mention) {
    quoteMention(mention, draft_);
    if (mention.isGone() && stateAbsence(mention))
        return;
    for (const Term& amount : mention.amounts)
        if (!stateSetting(amount, mention, draft_))
            stateOne(amount, mention);
    const bool quantified = draft_.answered() || mention.hasAmount([](const Term& each) { return !each.article; });
    const bool ofWholeSite = (!mention.modifies || mention.describesSite) && mention.places.empty();
    if (!quantified && (mention.mood == Mood::Change || mention.mood == Mood::Add))
        stateChange(mention);
    else if (!quantified && mention.thing.extent != Extent::Exact && ofWholeSite)
        stateVague(mention.thing, mention);
    if (!mention.places.empty())
        statePlaces(mention, false);
    for (const Term& quality : mention.qualities)
        if (quality.dimension != Dimension::Size && !stateSetting(quality, mention, draft_))
            ignoreTerm(quality, mention, draft_);
    if (counted_ == &mention && draft_.said(countKey_) && isForbidden())
        forbid(mention);
}

void Feature::stateOne(const Term& amount, const Mention& mention) {
    const auto share = section_.empty() ? std::nullopt : shareOf(amount, draft_.brief());
    const bool countsRegions = mention.isCountable() || amount.range.max == 0 || amount.dimension == Dimension::Count;
    if (!amount.isExact()) {
        stateVague(amount, mention);
    } else if (amount.fraction && mention.mood == Mood::Remove && mention.thing.plural && countsRegions) {
        // "remove half of the lakes"
        stateAmount(countKey_, amount.range, amount, mention, draft_);
    } else if (share) {
        stateShare(*share, amount, mention);
    } else if (amount.article && (!countsRegions || mention.hasAmount(&Term::isNumberOfThings))) {
        return;
    } else if (!amount.isCount() || (amount.after && subject_ != Entrance)) {
        ignoreTerm(amount, mention, draft_);
    } else if (countsRegions) {
        // "an island in each lake", "a pond in each corner"
        double times = subject_ == Island && amount.each ? draft_.current("terrain.water.count").value_or(1) : 1;
        for (const Term& place : mention.places)
            times = std::max(times, place.value);
        const Target count = countOf(amount);
        stateCount(times > 1 ? Target{count.min * times, count.max * times, count.single} : count, amount, mention);
    } else {
        draft_.ignore(amount.span.with(mention.thing.span),
                      "Targets count whole areas, such as woods. Give a share or a density instead.");
    }
}

void Feature::stateCount(Target count, const Term& amount, const Mention& mention) {
    const bool states = mention.mood == Mood::State || mention.mood == Mood::Keep;
    const bool followsCount = states && counted_ != nullptr && draft_.said(countKey_) && !mention.corrects;
    const auto now = draft_.current(countKey_);
    const bool makesExact = followsCount && amount.isNumberOfThings() && counted_->amounts.empty() && mention.details;
    if ((followsCount && counted_->isGone() && mention.excepts) || (makesExact && !counted_->isGone())) {
        draft_.revise(countKey_, count);
    } else if (!amount.goal &&
               mention.hasAmount([](const Term& each) { return each.isCount() && each.goal && !each.article; }) &&
               mention.refers) {
        // "reduce the three lakes to two"
        return;
    } else if ((states && amount.step && !mention.only) ||
               (followsCount && picksFromCounted(amount, mention) && !counted_->isGone())) {
        return;
    } else if (count.max < 0 && draft_.edits() && now) {
        draft_.shift(countKey_, {.by = count.max});
    } else if (mention.replaces && states && draft_.edits() && draft_.target(countKey_) && count.single) {
        draft_.shift(countKey_, {.by = count.min});
    } else if (followsCount && counted_ != &mention && isDistinct(*counted_, mention) && count.min > 0) {
        draft_.note("Added to those named before.");
        draft_.revise(countKey_, added(*draft_.target(countKey_), count));
    } else if (mention.mood == Mood::Add && now && !count.single) {
        draft_.revise(countKey_, added(Target::exactly(*now), count));
    } else if (mention.mood == Mood::Add && !now && draft_.edits() && mention.change.value == 0 && count.single) {
        draft_.state(countKey_, Target::atLeast(count.min));
    } else {
        stateAmount(countKey_, count, amount, mention, draft_);
    }
    counted_ = &mention;
}

void Feature::stateShare(Target share, const Term& amount, const Mention& mention) {
    const bool plural = mention.thing.plural;
    const bool states = mention.mood == Mood::State;
    // "two 1 ha lakes", and "lakes smaller than 5%".
    const bool sizesEach =
        plural &&
        ((amount.unit != Unit::Percent && amount.span.begin < mention.thing.span.begin && mention.amounts.size() > 1) ||
         (amount.dimension == Dimension::Size && !amount.range.single));
    const bool ofEach = mention.isCountable() && (amount.each || sizesEach);
    const std::string key = ofEach ? section_ + "patch_share" : shareKey();
    const bool followsShare =
        !ofEach && states && shared_ != nullptr && shared_ != &mention && draft_.said(key) && !mention.corrects;
    if (amount.unit == Unit::SquareMetres || amount.across)
        draft_.note("The area is given as a share of the site.");
    if (followsShare && share.min > 0 &&
        (shared_->thing.word != mention.thing.word || !mention.places.empty() || mention.hasAmount(&Term::isCount))) {
        draft_.note("Added to the share named before.");
        draft_.revise(key, added(*draft_.target(key), share));
    } else {
        stateAmount(key, share, amount, mention, draft_);
    }
    shared_ = &mention;
}

void Feature::stateVague(const Term& amount, const Mention& mention) {
    const bool isMany = mention.isCountable() && (mention.thing.plural || mention.inPatches);
    const bool isNumber =
        section_.empty() || (isMany && amount.dimension != Dimension::Share && amount.extent < Extent::Most);
    // In "the hills are mostly low" it says nothing of how many.
    const bool gradesQuality = !mention.qualities.empty() && amount.span.begin > mention.thing.span.begin;
    if (amount.extent >= Extent::Rest || (amount.extent >= Extent::Most && (section_.empty() || gradesQuality)))
        return;
    const bool adds = mention.mood == Mood::Add || mention.mood == Mood::Change;
    const bool isDefinite = amount.extent != Extent::Some && amount.extent != Extent::Several;
    const double steps = amount.extent >= Extent::Lots ? 2 : 1;
    if (mention.mood == Mood::Remove)
        draft_.shift(isNumber ? countKey_ : shareKey(), {.steps = -steps});
    else if (isNumber && !mention.hasAmount(&Term::isNumberOfThings))
        stateCount(vagueCount(amount, countKey_), amount, mention);
    else if (!isNumber && adds && draft_.current(shareKey()))
        draft_.shift(shareKey(), {.steps = steps});
    else if (!isNumber && isDefinite &&
             !mention.hasAmount([&](const Term& each) { return shareOf(each, draft_.brief()).has_value(); }))
        draft_.state(shareKey(), vagueShare(amount, shareKey()));
}

/// "more lakes", "less water", "another gate", "add trees", "lower the hills".
void Feature::stateChange(const Mention& mention) {
    const Dimension dimension = mention.change.dimension;
    const bool isMany = mention.thing.plural || mention.inPatches || mention.mood == Mood::Add || subject_ == Buildings;
    const bool isNumber = section_.empty() || dimension == Dimension::Count ||
                          (mention.isCountable() && dimension != Dimension::Share && isMany);
    const std::string key = isNumber ? countKey_ : shareKey();
    Shift shift = shiftOf(mention);
    // "a few more" is more than one lake, but only a little woodland.
    if (!isNumber && mention.change.extent == Extent::Few)
        shift.steps = std::copysign(0.5, shift.steps);
    if (dimension == Dimension::Height && subject_ == Hill)
        draft_.shift("site.max_height", shift);
    else if (mention.mood == Mood::Add && mention.change.value > 0 && isNumber)
        draft_.shift(key, {.by = 1});
    else if (isForbidden() && shift.steps <= 0)
        draft_.ignore("The brief allows none at present.");
    else if (isForbidden() && !isNumber)
        draft_.revise(key, Vocabulary::english().scaleOf(key).step);
    else if (mention.mood == Mood::Change || draft_.current(key))
        draft_.shift(key, shift);
}

} // namespace greensward::language
