#include "core/language/mentions.h"

#include <functional>

namespace greensward::language {
namespace {

using enum Subject;

bool takesShare(Subject subject) {
    return isCover(subject) || subject == Species || subject == Class || subject == Classes || subject == Patch ||
           subject == Ones || subject == Other;
}

bool takesPlace(Subject subject) {
    return subject != Site && subject != Planting;
}

/// Whether it makes sense to say this of that.
bool accepts(const Mention& mention, const Term& term) {
    const Subject subject = mention.subject();
    if (term.is(Role::Place))
        return takesPlace(subject);
    switch (term.dimension) {
    case Dimension::Cell:
    case Dimension::Key:
        return subject == Site;
    case Dimension::Height:
        return subject != Site || term.is(Role::Quality);
    case Dimension::Index:
        return takesShare(subject);
    default:
        break;
    }
    if (!term.is(Role::Amount))
        return true;
    if (term.across)
        return subject == Site || subject == Other || (isCover(subject) && term.unit != Unit::Cells);
    if (term.unit == Unit::Percent && term.dimension <= Dimension::Size)
        return takesShare(subject) || subject == Planting;
    return subject != Site || (term.isExact() && !term.isCount() && term.dimension != Dimension::Shape);
}

class Binder {
public:
    explicit Binder(Terms& terms) : terms_(terms), owners_(terms.size(), none) {}

    Mentions bind() {
        supplyMissingThings();
        findThings();
        for (std::size_t i = 0; i < terms_.size(); ++i)
            if (terms_[i].is(Role::Amount, Role::Quality, Role::Place))
                if (Mention* owner = ownerOf(i)) {
                    dropCorrected(i, *owner);
                    owner->take(terms_[i]);
                }
        if (mentions_.back().isBare())
            mentions_.pop_back();
        return std::move(mentions_);
    }

private:
    static constexpr std::size_t none = SIZE_MAX;

    const Term& at(std::size_t index) const { return termAt(terms_, index); }
    Mention* mentionAt(std::size_t index) {
        return index < owners_.size() && owners_[index] != none ? &mentions_[owners_[index]] : nullptr;
    }
    /// What is said of nothing in particular is said of the site.
    Mention* wholeSite() { return &mentions_.back(); }

    /// "two lakes, no wait, three" takes back the amount of the same kind.
    void dropCorrected(std::size_t i, Mention& owner) const {
        std::size_t link = i;
        while (!at(link).endsClause() || (at(link).is(Role::Comma) && at(link - 1).endsClause()))
            --link;
        if (at(i).isExact() && at(link).is(Role::But) && at(link).after && owner.index < link)
            std::erase_if(owner.amounts, [&](const Term& each) { return each.unit == at(i).unit; });
    }

    /// "another in the south" and "one large and two small lakes" each leave a noun unsaid.
    void supplyMissingThings() {
        for (std::size_t i = 0; i < terms_.size(); ++i) {
            const bool another = terms_[i].is(Role::Add) && terms_[i].value > 0;
            if (!another && !terms_[i].isCount())
                continue;
            std::size_t end = i + 1;
            while (at(end).is(Role::Quality) || (at(end).is(Role::Change) && at(end).comparative))
                ++end;
            const bool standsAlone = at(end).endsClause() || (at(end).is(Role::Preposition, Role::To, Role::Verb));
            const bool saysMore =
                another || end > i + 1 ||
                (!at(end).endsClause() &&
                 (at(i - 1).endsClause() || (at(i - 1).is(Role::Colon) && at(end).is(Role::Preposition, Role::To))));
            if (standsAlone && saysMore && !(terms_[i].article && end == i + 1))
                insertAt(terms_, end, {{.role = Role::Thing, .subject = Ones}, at(end - 1).span});
        }
        owners_.resize(terms_.size(), none);
    }

    bool modifiesNext(std::size_t i) const {
        const Term& term = at(i);
        std::size_t j = i + 1;
        while (((term.adjective || term.absent) && at(j).is(Role::Quality, Role::Unusable, Role::Style)) ||
               (term.adjective && at(j).is(Role::Unknown) && at(i - 1).isNumberOfThings()))
            ++j;
        const Term& next = at(j);
        return next.is(Role::Thing) && !term.plural &&
               (term.adjective || term.absent || (!next.absent && !next.adjective));
    }

    void findThings() {
        mentions_.reserve(static_cast<std::size_t>(std::ranges::count(terms_, Role::Thing, &Term::role)) + 1);
        bool details = false;
        for (std::size_t i = 0; i < terms_.size(); ++i) {
            Term& term = terms_[i];
            details = term.is(Role::Colon) || term.word == "including" || (details && !term.is(Role::Stop));
            if (!term.is(Role::Thing))
                continue;
            term.used = true;
            owners_[i] = mentions_.size();
            Mention mention{
                .thing = term, .index = i, .span = term.span, .modifies = modifiesNext(i), .details = details};
            std::size_t head = i + 1;
            while (mention.modifies && (!at(head).is(Role::Thing) || at(head).adjective || at(head).absent) &&
                   !at(head).endsClause())
                ++head;
            mention.describesSite = mention.modifies && (at(head).isThing(Site, Land) || at(head).endsClause());
            std::size_t first = i - 1;
            while (at(first).is(Role::Quality, Role::Unusable, Role::Unknown, Role::Place) ||
                   (at(first).isCount() && !at(first).article) || (at(first).is(Role::Thing) && modifiesNext(first)))
                --first;
            mention.refers = at(first).is(Role::Definite) ||
                             (at(first).article && at(first - 1).is(Role::Relation, Role::Preposition, Role::Or));
            mention.leadsVerb = at(i + 1).is(Role::Verb);
            if (!term.correction.empty())
                mention.corrections.push_back(term.correction);
            mentions_.push_back(std::move(mention));
        }
        mentions_.push_back(
            {.thing = {{.role = Role::Thing, .subject = Site}}, .index = terms_.size(), .span = {none, 0}});
    }

    /// The thing that the term stands before, with only adjectives between.
    Mention* thingAhead(std::size_t i) {
        const Term& term = at(i);
        const bool isShare = term.is(Role::Amount) && !term.isCount();
        for (std::size_t j = i + 1; !at(j).endsClause(); ++j) {
            Mention* mention = mentionAt(j);
            const bool isPart =
                term.is(Role::Amount) && (!term.isExact() || (term.unit == Unit::Percent && !at(j).absent) ||
                                          (term.isNumberOfThings() && !at(j).mass));
            const bool keepsShare =
                mention != nullptr && isPart &&
                (mention->describesSite || (at(j).adjective && term.isExact() && at(j + 1).isThing(Patch)));
            if (mention != nullptr && (!mention->modifies || keepsShare))
                return mention;
            const bool passes =
                mention != nullptr ||
                at(j).is(Role::Quality, Role::Unusable, Role::Unknown, Role::Place, Role::Style, Role::Change,
                         Role::Add, Role::Only, Role::Idiom) ||
                (at(j).is(Role::Amount) && !at(j).isCount() && !isShare) ||
                (at(j).is(Role::Of) && term.is(Role::Amount) && !term.article && j == i + 1) ||
                (at(j).is(Role::Definite) && term.is(Role::Amount) && (isShare || at(j - 1).is(Role::Of)));
            if (!passes)
                break;
        }
        return nullptr;
    }

    /// The nearest thing that accepts the term, going by `step` until `stops`.
    template <class Stops>
    Mention* nearest(std::size_t i, int step, Stops stops) {
        for (std::size_t j = i + static_cast<std::size_t>(step); j < terms_.size() && !stops(terms_[j]);
             j += static_cast<std::size_t>(step))
            if (Mention* mention = mentionAt(j);
                mention != nullptr && !mention->modifies && accepts(*mention, terms_[i]) && !isWhole(j, i))
                return mention;
        return nullptr;
    }

    /// In "60% of the woodland is oak, 40% of the site…" the thing at `index` is what a share is of.
    bool isWhole(std::size_t index, std::size_t asking) const {
        const bool afterShare =
            at(index - 1).is(Role::Definite) && at(index - 2).is(Role::Of) && at(index - 3).is(Role::Amount);
        return afterShare && asking > index && at(index).isThing(Site, Trees, Land);
    }

    Mention* inClause(std::size_t i, int step) {
        return nearest(i, step, [](const Term& term) { return term.endsClause(); });
    }

    Mention* inSentence(std::size_t i, int step) {
        return nearest(i, step, [](const Term& term) { return term.is(Role::Stop); });
    }

    Mention* anywhereBefore(std::size_t i) {
        return nearest(i, -1, [](const Term&) { return false; });
    }

    /// "water 30% trees 40%": a list of names, each followed by its number.
    bool followsItsName(std::size_t i, const Mention& ahead) {
        const Mention* before = mentionAt(i - (at(i - 1).is(Role::Colon) ? 2 : 1));
        const Term& after = at(ahead.index + (at(ahead.index + 1).is(Role::Colon) ? 2 : 1));
        return before != nullptr && before->subject() != Site && before->amounts.empty() && !at(i).article &&
               after.isExact() && !after.article && ahead.subject() != Patch;
    }

    Mention* ownerOfCount(std::size_t i) {
        if (Mention* ahead = thingAhead(i); ahead != nullptr && !followsItsName(i, *ahead)) {
            const bool picksFrom = at(i + 1).is(Role::Of) && at(i + 2).is(Role::Definite);
            ahead->refers = ahead->refers || picksFrom;
            terms_[i].step = terms_[i].step || picksFrom;
            return accepts(*ahead, at(i)) && !(at(i).article && ahead->thing.plural) ? ahead : nullptr;
        }
        if (at(i).article || at(i + 1).is(Role::Unknown, Role::Unusable) || at(i - 1).is(Role::Not))
            return nullptr;
        // "a hill or two", "3 lakes, maybe 4"
        const std::size_t noun = i - (at(i - 2).is(Role::Comma) ? 3 : 2);
        const bool isAlternative = at(i - 1).is(Role::Or) || (at(i - 1).word == "," && at(i + 1).is(Role::Stop) &&
                                                              !at(i).partitive && !at(i).after && at(i).range.single);
        if (Mention* before = isAlternative ? mentionAt(noun) : nullptr;
            before != nullptr && before->hasAmount(&Term::isCount)) {
            const Term& first = *std::ranges::find_if(before->amounts, &Term::isCount);
            terms_[i].range =
                Target::between(std::min(first.range.min, at(i).range.min), std::max(first.range.max, at(i).range.max));
            std::erase_if(before->amounts, std::mem_fn(&Term::isCount));
            return before;
        }
        if (Mention* before = inClause(i, -1))
            return before;
        return at(i).dimension == Dimension::Count && inClause(i, 1) != nullptr ? inClause(i, 1) : anywhereBefore(i);
    }

    /// "80% of residents", "the budget is up 15%", "the wind comes from the west".
    bool isOfUnknown(std::size_t i) const {
        const std::size_t whole = i + (at(i + 2).is(Role::Definite) ? 3 : 2);
        if (at(i).is(Role::Amount) && at(i + 1).is(Role::Of) && at(whole).is(Role::Unknown) &&
            at(whole).word.ends_with('s'))
            return true;
        std::size_t first = i;
        bool hasVerb = false;
        for (; !at(first - 1).endsClause(); --first) {
            if (at(first - 1).is(Role::Thing))
                return false;
            hasVerb =
                hasVerb || at(first - 1).word == "is" || at(first - 1).word == "are" || at(first - 1).is(Role::Colon);
        }
        const bool isDefinite = at(first).word == "the";
        return at(first + (isDefinite ? 1 : 0)).is(Role::Unknown, Role::Unusable) && (hasVerb || isDefinite) &&
               !at(first - 1).is(Role::With);
    }

    Mention* ownerOfShare(std::size_t i) {
        Mention* ahead = thingAhead(i);
        Mention* before = inClause(i, -1);
        if (ahead == nullptr && before == nullptr && isOfUnknown(i) &&
            (at(i + 1).is(Role::Of) || inClause(i, 1) == nullptr))
            return nullptr;
        const bool ofWhole = ahead != nullptr && at(ahead->index - 1).is(Role::Definite);
        if (ofWhole && (ahead->subject() == Trees || ahead->subject() == Land || ahead->subject() == Planting)) {
            // "oak on 60% of the woodland", "60% of the trees are oak"
            for (Mention* part : {before, inClause(ahead->index, 1), before == nullptr ? inSentence(i, -1) : nullptr})
                if (part != nullptr && (part->subject() == Species || part->subject() == Patch ||
                                        (ahead->subject() == Land && part->subject() != Site)))
                    return part;
        }
        if (ahead != nullptr && accepts(*ahead, at(i)) && !followsItsName(i, *ahead))
            return ahead;
        const bool isVague = !at(i).isExact();
        // The share of "30% lawn, 8% paths" is not the lawn's.
        if (ahead != nullptr && ahead->index == i + 1 && before == nullptr && !isVague && !accepts(*ahead, at(i)))
            return nullptr;
        if (isVague && (at(i + 1).is(Role::Place) || at(i + 2).is(Role::Place) || at(i + 3).is(Role::Place)) &&
            !at(i + 1).endsClause()) {
            terms_[i].used = true;
            return nullptr;
        }
        Mention* after = inClause(i, 1);
        if (after != nullptr && (before == nullptr || (at(i + 1).is(Role::Verb) && at(i + 1).adjective)))
            return after;
        if (before != nullptr)
            return before;
        if (at(i + 1).is(Role::Unknown) || (isVague && at(i + 1).is(Role::Quality, Role::Unusable, Role::Style)))
            return nullptr;
        return ownerInOtherClause(i);
    }

    /// "cover half the site with trees" looks ahead; "two lakes, covering a third" looks back.
    Mention* ownerInOtherClause(std::size_t i) {
        std::size_t end = i;
        while (!at(end).endsClause())
            ++end;
        Mention* next = at(end).is(Role::With) ? thingAhead(end) : nullptr;
        if (next != nullptr && accepts(*next, at(i)))
            return next;
        Mention* before = inSentence(i, -1);
        if (before == nullptr)
            before = at(end).is(Role::Stop) ? nullptr : inSentence(i, 1);
        return before != nullptr ? before : anywhereBefore(i);
    }

    /// Lengths, areas and named measures, which the site takes when nothing nearer does.
    Mention* ownerOfMeasure(std::size_t i) {
        const Term& term = at(i);
        Mention* ahead = thingAhead(i);
        const bool ofSite = ahead != nullptr && at(ahead->index - 1).is(Role::Definite) && ahead->subject() == Site;
        for (Mention* mention : {ofSite ? nullptr : ahead, inClause(i, -1), inClause(i, 1)})
            if (mention != nullptr && accepts(*mention, term))
                return mention;
        if (term.across || term.dimension == Dimension::Cell || term.dimension == Dimension::Key)
            return wholeSite();
        Mention* before = term.dimension == Dimension::Index || term.each ? anywhereBefore(i) : inSentence(i, -1);
        // "The paths are too wide. Try 2 m."
        if (Mention* last = before == nullptr && term.unit == Unit::Metres ? anywhereBefore(i) : nullptr;
            last != nullptr && last->thing.isThing(Path, Hill) && !last->qualities.empty() && at(i + 1).endsClause())
            return last;
        const bool isArea = term.unit == Unit::SquareMetres && !term.each && term.dimension == Dimension::None &&
                            !at(i - 1).is(Role::Verb);
        const bool isOwnKey = term.dimension >= Dimension::Density && term.dimension <= Dimension::Formality &&
                              term.dimension != Dimension::Shape;
        if (before != nullptr && before->subject() != Other && !isOwnKey && !(isArea && before->subject() != Site))
            return before;
        return at(i + 1).is(Role::Unknown) ? nullptr : wholeSite();
    }

    Mention* ownerOfPlace(std::size_t i) {
        // "north of the lake" and "the middle of the lake" are not places on the site.
        const std::size_t of = i + (at(i + 1).is(Role::Unknown) ? 2 : 1);
        if (const Mention* anchor = at(of).is(Role::Of) ? inClause(i, 1) : nullptr;
            anchor != nullptr && anchor->index <= of + 2 && anchor->subject() != Land)
            return nullptr;
        // "lake north hill south"
        const Mention* named = mentionAt(i - 1);
        const bool followsName =
            named != nullptr && named->places.empty() && !at(i).adjective && at(i + 2).is(Role::Place);
        const bool isAdjective =
            !followsName && (!at(i - 1).is(Role::Definite) || at(i).adjective || inClause(i, -1) == nullptr);
        for (Mention* mention : {isAdjective ? thingAhead(i) : nullptr, inClause(i, -1), inClause(i, 1)})
            if (mention != nullptr && accepts(*mention, at(i)))
                return mention;
        if (isOfUnknown(i) ||
            (at(i).adjective && at(i + 1).is(Role::Unknown, Role::Unusable) && !at(i - 2).is(Role::Place)))
            return nullptr;
        std::size_t first = i;
        while (!at(first - 1).endsClause())
            --first;
        const bool ofUnknown = std::any_of(terms_.begin() + static_cast<std::ptrdiff_t>(first),
                                           terms_.begin() + static_cast<std::ptrdiff_t>(i),
                                           [](const Term& term) { return term.is(Role::Amount); });
        Mention* before = inSentence(i, -1);
        Mention* after = inSentence(i, 1);
        // "a lake in the north and, in the south, hills"
        const bool opensClause = before != nullptr && !before->places.empty() &&
                                 at(first).is(Role::Preposition, Role::To) && at(i + 1).is(Role::Comma) &&
                                 after != nullptr && isCover(after->subject()) &&
                                 !at(after->index + 1).is(Role::Preposition, Role::To);
        if (ofUnknown && at(first + 1).is(Role::Unknown))
            return nullptr;
        return opensClause ? after : before != nullptr ? before : after != nullptr ? after : anywhereBefore(i);
    }

    Mention* ownerOfQuality(std::size_t i) {
        // "densely wooded hills"
        if (Mention* next = mentionAt(i + 1); next != nullptr && at(i).dimension == Dimension::Density)
            return next;
        for (Mention* mention :
             {thingAhead(i), at(i + 1).is(Role::Unknown) && !at(i).comparative ? nullptr : inClause(i, -1)})
            if (mention != nullptr)
                return mention;
        if (at(i + 1).is(Role::Unknown) && (inClause(i, 1) == nullptr || !at(i).comparative) &&
            at(i).dimension != Dimension::Formality)
            return nullptr;
        if (Mention* after = inClause(i, 1))
            return after;
        if (at(i).dimension == Dimension::Formality)
            return wholeSite();
        if (isOfUnknown(i))
            return nullptr;
        Mention* before = anywhereBefore(i);
        return before != nullptr ? before : wholeSite();
    }

    Mention* ownerOf(std::size_t i) {
        const Term& term = terms_[i];
        if (term.is(Role::Place))
            return ownerOfPlace(i);
        if (term.is(Role::Quality))
            return ownerOfQuality(i);
        if (term.isCount())
            return ownerOfCount(i);
        const bool isShare = !term.isExact() || term.dimension == Dimension::Share ||
                             (term.unit == Unit::Percent && term.dimension <= Dimension::Size);
        return isShare && term.unit != Unit::SquareMetres ? ownerOfShare(i) : ownerOfMeasure(i);
    }

    Terms& terms_;
    /// For each term that is a thing, the index of its mention.
    std::vector<std::size_t> owners_;
    Mentions mentions_;
};

} // namespace

void Mention::take(Term& term) {
    term.used = true;
    span = span.with(term.span);
    if (!term.correction.empty())
        corrections.push_back(term.correction);
    if (term.is(Role::Amount, Role::Quality, Role::Place))
        (term.is(Role::Amount) ? amounts : term.is(Role::Quality) ? qualities : places).push_back(term);
}

Mentions bindMentions(Terms& terms) {
    return Binder(terms).bind();
}

} // namespace greensward::language
