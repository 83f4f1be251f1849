#include "core/brief/value_text.h"
#include "core/language/targets.h"

#include <cmath>
#include <fmt/core.h>

namespace greensward::language {
namespace {

using enum Subject;

const std::string islandsKey = "terrain.water.islands";

/// "terrain.water." for a cover.
std::string sectionOf(Subject subject) {
    return fmt::format("{}.{}.", subject <= Unused ? "terrain" : "attributes", nameOf(subject));
}

std::string countKeyOf(Subject subject) {
    return isCover(subject)      ? sectionOf(subject) + "count"
           : subject == Island   ? islandsKey
           : subject == Entrance ? "paths.entrances"
                                 : "paths.spots";
}

/// The places in which a region's middle stays out of `avoided`, without corners that a whole side includes.
std::vector<Place> awayFrom(const std::vector<Place>& avoided) {
    constexpr double margin = 0.01;
    const auto meets = [](Place place, const std::vector<Place>& others) {
        return std::ranges::any_of(others,
                                   [&](Place other) { return boxOf(place).grown(-margin).overlaps(boxOf(other)); });
    };
    std::vector<Place> places;
    for (const Place place : {Place::Centre, Place::North, Place::East, Place::South, Place::West})
        if (!meets(place, avoided))
            places.push_back(place);
    for (const Place corner : {Place::NorthEast, Place::SouthEast, Place::SouthWest, Place::NorthWest})
        if (!meets(corner, avoided) && !meets(corner, places))
            places.push_back(corner);
    return places;
}

/// Everything that the text says of one cover, or of islands, entrances or spots.
class Feature {
public:
    Feature(Subject subject, const Mentions& mentions, Draft& draft)
        : subject_(subject), section_(isCover(subject) ? sectionOf(subject) : ""), countKey_(countKeyOf(subject)),
          draft_(draft) {
        for (const Mention& mention : mentions)
            if (mention.subject() == subject)
                mentions_.push_back(&mention);
    }

    void state() {
        for (const Mention* mention : mentions_)
            stateMention(*mention);
        for (const Mention* mention : mentions_)
            stateSizes(*mention);
    }

    /// That a thing is named says that there is some, unless the text says more.
    void implyPresence() {
        for (const Mention* mention : mentions_) {
            const bool avoids = std::ranges::any_of(mention->places, &Term::absent) ||
                                std::ranges::any_of(mention->qualities, &Term::absent);
            if (mention->isGone() || avoids || subject_ == Land || (mention->mood == Mood::Keep && mention->modifies) ||
                (mention->mood == Mood::Change && draft_.said(countKey_)))
                continue;
            quoteMention(*mention, draft_);
            const auto count = draft_.target(countKey_);
            const bool forbidden = count && count->max == 0;
            if (forbidden && draft_.said(countKey_)) {
                if (!mention->refers && !mention->modifies && mention->amounts.empty() && mention->mood == Mood::State)
                    draft_.conflict(fmt::format("\"{}\" contradicts {}, which stands", mention->thing.word,
                                                draft_.sourceOf(countKey_)),
                                    {countKey_});
            } else if (forbidden || (!count && (section_.empty() || !draft_.target(section_ + "share")))) {
                if (!(mention->refers && draft_.edits() && !forbidden && mention->mood == Mood::State &&
                      !mention->isBare()))
                    draft_.revise(countKey_, Target::atLeast(1));
            } else if (mention->isBare() && !draft_.said(countKey_) && !(isCover(subject_) && draft_.said(section_))) {
                draft_.note("The brief has this already.");
                draft_.record(changeOf(draft_.brief(), count ? countKey_ : section_ + "share"));
            }
        }
    }

private:
    bool counts(const Mention& mention) const { return !mention.thing.mass || mention.inPatches; }

    /// "a lake and two ponds" are three, where "two lakes… three lakes" is a contradiction.
    static bool isDistinct(const Mention& earlier, const Mention& later) {
        const auto described = [](const Mention& each) {
            return !each.places.empty() || !each.qualities.empty() || each.amounts.size() > 1;
        };
        const auto isOne = [](const Mention& each) { return std::ranges::any_of(each.amounts, &Term::article); };
        return !earlier.isGone() && (earlier.thing.word != later.thing.word || described(earlier) || described(later) ||
                                     (isOne(earlier) && isOne(later)));
    }

    void stateCount(Target count, const Term& amount, const Mention& mention) {
        const bool moves = mention.mood == Mood::Add || mention.mood == Mood::Change || mention.mood == Mood::Remove;
        const bool said = draft_.said(countKey_);
        if (!moves && (amount.step || (said && (mention.details || mention.refers))) && !mention.excepts)
            return;
        if (!moves && said && counted_ != nullptr && counted_->isGone() && mention.excepts) {
            draft_.revise(countKey_, count);
        } else if (!moves && said && counted_ != nullptr && isDistinct(*counted_, mention) && count.min > 0) {
            draft_.note("Added to those named before.");
            draft_.revise(countKey_, added(*draft_.target(countKey_), count));
        } else if (mention.mood == Mood::Add && draft_.edits() && !draft_.current(countKey_) &&
                   mention.change.value == 0 && count.single) {
            draft_.state(countKey_, Target::atLeast(count.min));
        } else if (mention.mood == Mood::Add && !count.single && draft_.current(countKey_)) {
            draft_.revise(countKey_, added(Target::exactly(*draft_.current(countKey_)), count));
        } else {
            stateAmount(countKey_, count, amount, mention, draft_);
        }
        counted_ = &mention;
    }

    void stateShare(Target share, const Term& amount, const Mention& mention) {
        const auto count = draft_.target(countKey_);
        const bool isOneOfSeveral = !mention.thing.plural && counts(mention) && mention.refers && count &&
                                    count->min > 1 && mention.mood == Mood::State;
        const bool sizesEach = amount.unit != Unit::Percent && mention.thing.plural &&
                               amount.span.begin < mention.thing.span.begin && counts(mention) &&
                               mention.amounts.size() > 1;
        const std::string key = section_ + ((amount.each && counts(mention)) || isOneOfSeveral || sizesEach ||
                                                    (amount.dimension == Dimension::Size && !amount.range.single &&
                                                     counts(mention) && mention.thing.plural)
                                                ? "patch_share"
                                                : "share");
        if (amount.unit == Unit::SquareMetres || amount.across)
            draft_.note("The area is given as a share of the site.");
        if (shared_ != nullptr && shared_ != &mention && draft_.said(key) && key.ends_with(".share") &&
            mention.mood == Mood::State && (shared_->thing.word != mention.thing.word || !mention.places.empty()) &&
            share.min > 0) {
            draft_.note("Added to the share named before.");
            draft_.revise(key, added(*draft_.target(key), share));
        } else {
            stateAmount(key, share, amount, mention, draft_);
        }
        shared_ = &mention;
    }

    void stateVague(const Term& amount, const Mention& mention) {
        const bool isNumber =
            section_.empty() || (counts(mention) && amount.dimension != Dimension::Share &&
                                 (mention.thing.plural || mention.inPatches) && amount.extent < Extent::Most);
        const bool adds = mention.mood == Mood::Add || mention.mood == Mood::Change;
        if (amount.extent >= Extent::Rest ||
            (amount.extent >= Extent::Most &&
             (section_.empty() || (!mention.qualities.empty() && amount.span.begin > mention.thing.span.begin))))
            return;
        if (mention.mood == Mood::Remove || (adds && !isNumber && draft_.current(section_ + "share")))
            draft_.shift(
                isNumber ? countKey_ : section_ + "share",
                {.steps = (mention.mood == Mood::Remove ? -1 : 1) * (amount.extent >= Extent::Lots ? 2.0 : 1.0)});
        else if (isNumber)
            stateCount(vagueCount(amount, countKey_), amount, mention);
        else if (amount.extent != Extent::Some && amount.extent != Extent::Several &&
                 std::ranges::none_of(mention.amounts,
                                      [&](const Term& each) { return shareOf(each, draft_.brief()).has_value(); }))
            draft_.state(section_ + "share", vagueShare(amount, section_ + "share"));
    }

    void stateOne(const Term& amount, const Mention& mention) {
        const auto share = section_.empty() ? std::nullopt : shareOf(amount, draft_.brief());
        const auto isNumber = [](const Term& each) { return each.isCount() && !each.article; };
        if (stateSetting(amount, mention, draft_))
            return;
        if (!amount.isExact()) {
            stateVague(amount, mention);
        } else if (share) {
            stateShare(*share, amount, mention);
        } else if (amount.isCount() &&
                   (counts(mention) || amount.range.max == 0 || amount.dimension == Dimension::Count)) {
            if (amount.after && subject_ != Entrance)
                return ignoreTerm(amount, mention, draft_);
            const double lakes =
                subject_ == Island && amount.each ? draft_.current("terrain.water.count").value_or(1) : 1;
            const Target count = countOf(amount);
            if (!amount.article || std::ranges::none_of(mention.amounts, isNumber))
                stateCount({count.min * lakes, count.max * lakes, count.single}, amount, mention);
        } else if (amount.isCount() && !amount.article) {
            draft_.ignore(amount.span.with(mention.thing.span),
                          "Targets count whole areas, such as woods. Give a share or a density instead.");
        } else if (!amount.article) {
            ignoreTerm(amount, mention, draft_);
        }
    }

    void forbid(const Mention& mention) {
        if (mention.mood == Mood::Remove)
            draft_.revise(countKey_, Target::exactly(0));
        else
            draft_.state(countKey_, Target::exactly(0));
        counted_ = &mention;
        for (const char* part : {"share", "patch_share", "location"})
            if (!section_.empty() && !draft_.said(section_ + part) &&
                statedValue(draft_.brief(), section_ + part) != Value{})
                draft_.revise(section_ + part, {});
    }

    /// True when the mention has been dealt with as a removal.
    bool stateAbsence(const Mention& mention) {
        const auto partly = [](const Term& each) { return !each.isExact() && each.extent != Extent::All; };
        const auto hasNumber = [&](const Term& each) {
            return each.isExact() && (!each.article || mention.mood == Mood::Remove) && !mention.thing.absent &&
                   !(mention.refers && !each.step);
        };
        if (mention.restricted) {
            draft_.ignore("A target holds for the whole site, not just beside or on something.");
        } else if (mention.thing.absent &&
                   (mention.thing.strength < 1 || std::ranges::any_of(mention.amounts, partly))) {
            draft_.state(section_ + "share", vagueShare({{.extent = Extent::Hardly}}, section_ + "share"));
        } else if (mention.thing.absent && !mention.places.empty()) {
            statePlaces(mention, true);
        } else if (mention.thing.absent && mention.modifies && !mention.describesSite) {
            draft_.ignore(mention.thing.span, "It describes one part, and targets are for the whole site.");
        } else if (mention.mood == Mood::Remove &&
                   (std::ranges::any_of(mention.amounts, hasNumber) || std::ranges::any_of(mention.amounts, partly))) {
            return false;
        } else if (mention.mood == Mood::Remove && !mention.thing.plural && counts(mention) &&
                   !mention.qualities.empty() && draft_.current(countKey_).value_or(0) > 1) {
            draft_.shift(countKey_, {.by = -1});
        } else if (std::ranges::any_of(mention.amounts,
                                       [&](const Term& each) { return hasNumber(each) && each.range.max > 1; })) {
            draft_.ignore("Say what the amount should be, not what it should not.");
        } else {
            forbid(mention);
        }
        return true;
    }

    void statePlaces(const Mention& mention, bool avoids) {
        std::vector<Place> places;
        for (const Term& place : mention.places) {
            places.insert(places.end(), place.places.begin(), place.places.end());
            avoids = avoids || place.absent;
        }
        if (avoids)
            places = awayFrom(places);
        if (section_.empty() || places.empty()) {
            for (const Term& place : mention.places)
                draft_.ignore(place.span, subject_ == Entrance || subject_ == Spot
                                              ? "Entrances and spots are placed by dragging them on the plan."
                                              : "No target takes this place.");
            return;
        }
        if (avoids && draft_.said(section_ + "location"))
            return;
        // A new lake's place joins those of the lakes that are there.
        const Value old = statedValue(draft_.brief(), section_ + "location");
        if (const auto* kept = std::get_if<std::vector<Place>>(&old); kept != nullptr && mention.mood == Mood::Add)
            places.insert(places.begin(), kept->begin(), kept->end());
        draft_.state(section_ + "location", places);
    }

    /// "more lakes", "less water", "another gate", "add trees".
    void stateChange(const Mention& mention) {
        const bool isNumber =
            section_.empty() || mention.change.dimension == Dimension::Count ||
            (counts(mention) && mention.change.dimension == Dimension::None &&
             (mention.thing.plural || mention.inPatches || mention.mood == Mood::Add || subject_ == Buildings));
        const std::string key = isNumber ? countKey_ : section_ + "share";
        const auto count = draft_.target(countKey_);
        if (mention.mood == Mood::Add && mention.change.value > 0 && isNumber)
            draft_.shift(key, {.by = 1});
        else if (!isNumber && count && count->max == 0 && shiftOf(mention).steps > 0)
            draft_.revise(key, Vocabulary::english().scaleOf(key).step);
        else if (mention.mood == Mood::Change || draft_.current(key))
            draft_.shift(key, shiftOf(mention));
    }

    void stateMention(const Mention& mention) {
        quoteMention(mention, draft_);
        if (mention.isGone() && stateAbsence(mention))
            return;
        for (const Term& amount : mention.amounts)
            stateOne(amount, mention);
        const auto isNumber = [](const Term& each) { return !each.article; };
        const bool quantified = draft_.answered() || std::ranges::any_of(mention.amounts, isNumber);
        if (!quantified && (mention.mood == Mood::Change || mention.mood == Mood::Add))
            stateChange(mention);
        else if (!quantified && mention.thing.extent != Extent::Exact && (!mention.modifies || mention.describesSite) &&
                 mention.places.empty())
            stateVague(mention.thing, mention);
        if (!mention.places.empty())
            statePlaces(mention, false);
        for (const Term& quality : mention.qualities)
            if (quality.dimension != Dimension::Size && !stateSetting(quality, mention, draft_))
                ignoreTerm(quality, mention, draft_);
        if (const auto count = draft_.target(countKey_);
            draft_.said(countKey_) && count && count->max == 0 && counted_ == &mention)
            forbid(mention);
    }

    /// Large and small depend on how many there are, and bind every region or none.
    void stateSizes(const Mention& mention) {
        quoteMention(mention, draft_);
        for (const Term& size : mention.qualities) {
            const auto agrees = [&](const Mention* other) {
                return other->refers || std::ranges::none_of(other->amounts, &Term::isCount) ||
                       (other->details == false && mention.details &&
                        std::ranges::all_of(mention.amounts, [](const Term& each) { return !each.isCount(); })) ||
                       std::ranges::any_of(other->qualities, [&](const Term& each) {
                           return each.dimension == Dimension::Size && each.value * size.value > 0;
                       });
            };
            if (size.dimension != Dimension::Size || mention.isGone() ||
                std::ranges::any_of(mention.amounts, [](const Term& each) { return each.unit != Unit::None; }))
                continue;
            if (section_.empty() || (!counts(mention) && mention.thing.plural))
                ignoreTerm(size, mention, draft_);
            else if (size.comparative && !(mention.mood == Mood::Add))
                draft_.shift(section_ + "share", {.steps = size.value * size.strength});
            else if (!counts(mention) && !draft_.said(section_ + "share"))
                stateVague({{.role = Role::Amount, .extent = size.value > 0 ? Extent::Lots : Extent::Little}}, mention);
            else if (!std::ranges::all_of(mentions_, agrees) || (mention.mood == Mood::Add && draft_.edits()))
                draft_.ignore(size.span, "One size target binds them all, so it cannot size just some.");
            else
                stateSize(size);
        }
    }

    void stateSize(const Term& size) {
        constexpr double roomForLarge = 40;
        const std::string key = section_ + "patch_share";
        const auto& levels = Vocabulary::english().scaleOf(key).levels;
        const double regions = std::max(1.0, draft_.target(countKey_).value_or(Target{}).min);
        const bool extreme = std::abs(size.value * size.strength) > 1;
        const double least =
            std::min(size.absent ? levels[1] : levels[extreme ? 4 : 3], std::floor(roomForLarge / regions));
        if (!draft_.said(key) && !draft_.said(section_ + "share"))
            draft_.state(key, size.value > 0 ? Target::atLeast(least)
                                             : Target::atMost(levels[size.absent ? 3
                                                                     : extreme   ? 0
                                                                                 : 1]));
    }

    Subject subject_;
    /// Empty for what is only counted.
    std::string section_;
    std::string countKey_;
    Draft& draft_;
    std::vector<const Mention*> mentions_;
    /// The last mentions that gave a count and a share.
    const Mention* counted_ = nullptr;
    const Mention* shared_ = nullptr;
};

/// Paths and planting have a level rather than a count or a share.
void stateLevel(const Mention& mention, const std::string& key, Draft& draft) {
    quoteMention(mention, draft);
    if (mention.restricted) {
        draft.ignore("A target holds for the whole site, not just beside or on something.");
        return;
    }
    if (mention.isGone() && mention.amounts.empty()) {
        draft.note(mention.subject() == Path ? "The main paths always remain." : "This is the sparsest planting.");
        draft.state(key, Vocabulary::english().scaleOf(key).levels[0]);
        return;
    }
    for (const Terms* terms : {&mention.amounts, &mention.qualities, &mention.places})
        for (const Term& term : *terms) {
            const bool isVague = term.is(Role::Amount) && !term.isExact();
            if (isVague && term.extent != Extent::Some && term.extent != Extent::Several &&
                term.extent < Extent::Rest && !draft.said(key))
                stateQuality(key,
                             {{.value = term.extent >= Extent::Lots     ? 1.0
                                        : term.extent == Extent::Hardly ? -2.0
                                                                        : -1.0}},
                             draft);
            else if (!isVague && !term.article && !stateSetting(term, mention, draft))
                ignoreTerm(term, mention, draft);
        }
    if (!draft.answered() && (mention.mood == Mood::Change || (mention.mood == Mood::Add && draft.edits())))
        draft.shift(key, shiftOf(mention));
    if (!draft.answered() && !mention.modifies && !mention.refers)
        draft.ignore("Every park has this. Say how dense it should be.");
}

void implyLakeForIslands(const Mentions& mentions, Draft& draft) {
    const auto island = std::ranges::find(mentions, Island, &Mention::subject);
    const auto lakes = draft.target("terrain.water.count");
    if (island == mentions.end() || draft.target(islandsKey).value_or(Target{}).min < 1 ||
        draft.said("terrain.water.count") || (lakes && lakes->min >= 1))
        return;
    quoteMention(*island, draft);
    draft.note("An island needs a lake.");
    draft.revise("terrain.water.count", Target::atLeast(1));
}

} // namespace

void stateParkFeatures(const Mentions& mentions, Draft& draft) {
    for (const Subject subject : allOf<Subject>()) {
        if (subject < Water || subject > Spot)
            continue;
        Feature feature(subject, mentions, draft);
        feature.state();
        feature.implyPresence();
    }
    for (const Mention& mention : mentions)
        if (mention.subject() == Path || mention.subject() == Planting)
            stateLevel(mention, mention.subject() == Path ? "paths.complexity" : "planting.density", draft);
    implyLakeForIslands(mentions, draft);
}

} // namespace greensward::language
