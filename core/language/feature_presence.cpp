#include "core/language/feature.h"

#include <cmath>
#include <fmt/core.h>

namespace greensward::language {
namespace {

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

/// "no hills in the north" and "no lake over 5%" are met by none at all, and "-3 lakes" asks for none.
bool onlyLimits(const Mention& mention) {
    return std::ranges::any_of(mention.places, &Term::absent) ||
           std::ranges::any_of(mention.qualities, &Term::absent) || mention.hasAmount([](const Term& each) {
               return each.isExact() && each.range.min < 0 && each.unit != Unit::Metres;
           });
}

/// "central hill" in a list is one hill. "Woodland" and "lawn" may be any number.
bool namesOne(const Mention& mention) {
    return !mention.thing.plural && !mention.thing.mass && !mention.modifies && !mention.refers &&
           !mention.places.empty() &&
           mention.thing.isThing(Subject::Water, Subject::Hill, Subject::Paved, Subject::Buildings);
}

} // namespace

bool Feature::stateAbsence(const Mention& mention) {
    const bool removes = mention.mood == Mood::Remove;
    const bool lacks = mention.thing.absent;
    const bool isPartial =
        mention.hasAmount([](const Term& each) { return !each.isExact() && each.extent < Extent::All; });
    // "remove two lakes" counts them, where "remove the two lakes" only names them.
    const bool isCounted = !lacks && mention.hasAmount([&](const Term& each) {
        return each.isExact() && (removes || each.range.max > 1) &&
               (each.step || each.goal || each.unit == Unit::Percent || !mention.refers);
    });
    const bool picksOne = !mention.thing.plural && mention.isCountable() && !mention.qualities.empty() &&
                          draft_.current(countKey_).value_or(0) > 1;
    if (mention.restricted)
        draft_.ignore(restrictedReason);
    else if (lacks && mention.modifies && !mention.describesSite)
        draft_.ignore(mention.thing.span, "It describes one part, and targets are for the whole site.");
    else if (lacks && !section_.empty() && (mention.thing.strength < 1 || isPartial))
        draft_.state(shareKey(), vagueShare({{.extent = Extent::Hardly}}, shareKey()));
    else if (lacks && !mention.places.empty())
        statePlaces(mention, true);
    else if (removes && (isCounted || isPartial))
        return false;
    else if (removes && picksOne)
        draft_.shift(countKey_, {.by = -1});
    else if (isCounted)
        draft_.ignore("Say what the amount should be, not what it should not.");
    else
        forbid(mention);
    return true;
}

void Feature::forbid(const Mention& mention) {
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

/// That a thing is named says that there is some, unless the text says more.
void Feature::implyPresence(const Mention& mention) {
    const bool isAside = mention.mood == Mood::Keep && mention.modifies;
    if (mention.isGone() || onlyLimits(mention) || subject_ == Subject::Land || isAside || mention.mood == Mood::Change)
        return;
    quoteMention(mention, draft_);
    const bool states = mention.mood == Mood::State;
    const bool hasShare = !section_.empty() && draft_.target(shareKey());
    const bool hasCount = draft_.target(countKey_).has_value();
    // "make the hills taller" takes the design's hills for granted.
    const bool takesForGranted = mention.refers && draft_.edits() && states && !mention.isBare();
    if (isForbidden() && draft_.said(countKey_)) {
        if (states && !mention.refers && !mention.modifies && mention.amounts.empty() && counted_ != nullptr &&
            counted_->index != mention.index && !counted_->corrects)
            draft_.conflict(
                fmt::format("\"{}\" contradicts {}, which stands", mention.thing.word, draft_.sourceOf(countKey_)),
                {countKey_});
    } else if (isForbidden() || (!hasCount && !hasShare && !takesForGranted)) {
        draft_.revise(countKey_, namesOne(mention) && mentions_.size() == 1 && !draft_.edits() ? Target::exactly(1)
                                                                                               : Target::atLeast(1));
    } else if (mention.isBare() && !mention.modifies && !draft_.said(section_.empty() ? countKey_ : section_)) {
        draft_.note("The brief has this already.");
        draft_.record(changeOf(draft_.brief(), hasCount ? countKey_ : shareKey()));
    }
}

void Feature::statePlaces(const Mention& mention, bool avoids) {
    std::vector<Place> places;
    // "not in the north but in the south" is in the south.
    const bool onlyDenies = std::ranges::all_of(mention.places, &Term::absent);
    avoids = avoids || onlyDenies;
    for (const Term& place : mention.places)
        if (onlyDenies || !place.absent)
            places.insert(places.end(), place.places.begin(), place.places.end());
    if (avoids)
        places = awayFrom(places);
    if (section_.empty() || places.empty()) {
        // "gates in the north and south" are two.
        if (section_.empty() && !avoids && places.size() > 1 && !draft_.said(countKey_))
            draft_.state(countKey_, static_cast<double>(places.size()));
        const bool isDragged = subject_ == Subject::Entrance || subject_ == Subject::Spot;
        for (const Term& place : mention.places)
            draft_.ignore(place.span, isDragged ? "Entrances and spots are placed by dragging them on the plan."
                                                : "No target takes this place.");
        return;
    }
    const std::string key = section_ + "location";
    if (avoids && draft_.said(key))
        return;
    const Value old = statedValue(draft_.brief(), key);
    const auto* kept = std::get_if<std::vector<Place>>(&old);
    if (const auto terrain = enumNamed<Terrain>(nameOf(subject_)); kept == nullptr && terrain)
        kept = &draft_.placesOf(*terrain);
    if (mention.mood == Mood::Add && kept != nullptr && !kept->empty())
        places.insert(places.begin(), kept->begin(), kept->end());
    else if (mention.mood == Mood::Add && draft_.edits())
        draft_.note("The place binds them all, not just the new one.");
    draft_.state(key, places);
}

void Feature::stateSize(const Term& size, const Mention& mention) {
    if (mention.isGone() || mention.hasAmount([](const Term& each) {
            return each.unit != Unit::None && each.dimension != Dimension::Height;
        }))
        return;
    quoteMention(mention, draft_);
    const auto isLike = [&](const Term& each) {
        return each.dimension == Dimension::Size && each.value * size.value > 0;
    };
    const auto agrees = [&](const Mention* other) {
        return other->refers || !other->hasAmount(&Term::isCount) || !mention.hasAmount(&Term::isCount) ||
               std::ranges::any_of(other->qualities, isLike);
    };
    if (section_.empty() || (!mention.isCountable() && mention.thing.plural))
        ignoreTerm(size, mention, draft_);
    else if (size.comparative && mention.mood != Mood::Add &&
             !mention.hasAmount([](const Term& each) { return !each.article; }))
        draft_.shift(shareKey(), shiftOf(size));
    else if (!mention.isCountable() && !draft_.said(shareKey()))
        stateVague({{.role = Role::Amount, .extent = size.value > 0 ? Extent::Lots : Extent::Little}}, mention);
    else if (!std::ranges::all_of(mentions_, agrees) || (mention.mood == Mood::Add && draft_.edits()))
        draft_.ignore(size.span, "One size target binds them all, so it cannot size just some.");
    else if (!draft_.said(section_ + "patch_share") && !draft_.said(shareKey()))
        statePatchShare(size);
}

void Feature::statePatchShare(const Term& size) {
    constexpr double roomForLarge = 40;
    const std::string key = section_ + "patch_share";
    const Scale& scale = Vocabulary::english().scaleOf(key);
    // "not large" reaches up to where large begins.
    const int level = (size.value > 0 ? 1 : -1) * (size.absent ? -1 : std::abs(size.value * size.strength) > 1 ? 2 : 1);
    const double regions = std::max(1.0, draft_.target(countKey_).value_or(Target{}).min);
    draft_.state(key, size.value > 0 ? Target::atLeast(std::min(scale.at(level), std::floor(roomForLarge / regions)))
                                     : Target::atMost(scale.at(level)));
}

} // namespace greensward::language
