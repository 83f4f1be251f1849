#include "core/language/mentions.h"

#include <utility>

namespace greensward::language {
namespace {

/// Turns the term round if it can be; a plain number cannot.
bool turnRound(Term& term, bool afterThing) {
    if (term.is(Role::Place)) {
        term.absent = true;
    } else if (term.is(Role::Quality)) {
        term.value = term.value > 0 ? -1 : 1;
        term.strength = term.comparative ? 1 : 0.5;
        term.absent = true;
    } else if (term.is(Role::Amount) && term.extent >= Extent::Several && term.extent <= Extent::All) {
        term.extent = term.extent == Extent::Lots ? Extent::Few : Extent::Some;
    } else if (term.is(Role::Thing) && term.adjective && term.strength > 1) {
        term.extent = Extent::Little;
        term.strength = 1;
    } else if (term.isExact() && (term.range.min == -unbounded || term.range.max == unbounded)) {
        term.range = term.range.max == unbounded ? Target::atMost(term.range.min) : Target::atLeast(term.range.max);
        term.strict = !term.strict;
        // "no lake larger than 5%"
        term.each = term.each || (afterThing && term.unit != Unit::None);
    } else {
        return false;
    }
    return true;
}

Mood moodOf(const Term& verb) {
    switch (verb.role) {
    case Role::Not:
        return Mood::Forbid;
    case Role::Remove:
    case Role::Replace:
        return Mood::Remove;
    case Role::Keep:
        return Mood::Keep;
    case Role::Add:
        return Mood::Add;
    default:
        return Mood::Change;
    }
}

/// Walks the clauses, carrying a verb from one to the next while they read as one list.
class Scopes {
public:
    Scopes(Terms& terms, Mentions& mentions) : terms_(terms), mentions_(mentions) {}

    void apply() {
        for (std::size_t first = 0; first < terms_.size();) {
            std::size_t end = first;
            while (!termAt(terms_, end).endsClause())
                ++end;
            readClause(first, end);
            first = end + 1;
        }
    }

private:
    struct Scope {
        Mood mood = Mood::State;
        Term* verb = nullptr;
        /// The last mention that it reached.
        Mention* last = nullptr;
    };

    Mention* mentionAt(std::size_t index) {
        const auto found = std::lower_bound(mentions_.begin(), mentions_.end(), index,
                                            [](const Mention& each, std::size_t i) { return each.index < i; });
        return found != mentions_.end() && found->index == index ? &*found : nullptr;
    }

    static bool isCounted(const Mention* mention) {
        return mention != nullptr && mention->hasAmount(&Term::isNumberOfThings);
    }

    /// "no lakes, hills or paving" is one list; "no lakes, three hills" is not.
    bool carriesInto(std::size_t first, std::size_t end) const {
        const Term& link = termAt(terms_, first - 1);
        if (scope_.mood == Mood::State || !link.is(Role::Comma, Role::And, Role::Or))
            return false;
        const auto has = [&](auto test) {
            return std::any_of(terms_.begin() + static_cast<std::ptrdiff_t>(first),
                               terms_.begin() + static_cast<std::ptrdiff_t>(end), test);
        };
        if (has([](const Term& term) {
                return term.is(Role::Only, Role::Style) || term.absent || term.comparative ||
                       (term.is(Role::Thing) && term.adjective);
            }) ||
            termAt(terms_, first).is(Role::Verb))
            return false;
        if (link.is(Role::Or))
            return true;
        if (has([](const Term& term) { return term.is(Role::Verb); }))
            return false;
        if (scope_.mood == Mood::Add || (scope_.mood == Mood::Remove && isCounted(scope_.last)))
            return scope_.verb->value == 0 && !scope_.verb->after;
        if (scope_.mood == Mood::Change && scope_.last != nullptr && !scope_.verb->comparative)
            return true;
        return !has([](const Term& term) { return term.is(Role::Amount, Role::Quality, Role::Place); });
    }

    void open(Term& verb) {
        const Mood mood = moodOf(verb);
        const bool negated = scope_.mood == Mood::Forbid && scope_.last == nullptr;
        if (negated && (mood == Mood::Add || mood == Mood::Keep || mood == Mood::Forbid || mood == Mood::Change)) {
            verb.used = true;
            return;
        }
        if (scope_.verb != nullptr && scope_.last == nullptr)
            scope_.verb->used = true;
        // "add more water" is a change, and "remove one more lake" is still a removal.
        if (mood == Mood::Change && scope_.last == nullptr && scope_.mood == Mood::Remove)
            verb.used = true;
        else
            scope_ = {negated ? Mood::Keep : mood, &verb};
    }

    void reach(Mention& mention) {
        if (scope_.verb == nullptr)
            return;
        const Span before = mention.span;
        mention.take(*scope_.verb);
        if (scope_.last != nullptr && !scope_.last->modifies)
            mention.span = before;
        mention.mood = scope_.mood;
        mention.change = *scope_.verb;
        scope_.last = &mention;
    }

    void readThing(Mention& mention, const Term& link, bool afterPreposition, Mention*& reached) {
        const bool replaces = scope_.verb != nullptr && scope_.verb->is(Role::Replace) && scope_.last != nullptr;
        if (reached == nullptr &&
            (mention.subject() != Subject::Site || scope_.mood == Mood::Change || scope_.mood == Mood::Keep)) {
            if (!mention.modifies || mention.subject() == Subject::Species || mention.describesSite)
                reach(mention);
            else if (scope_.mood != Mood::State && scope_.mood != Mood::Add)
                mention.mood = Mood::Keep;
            reached = mention.modifies && !(mention.subject() == Subject::Species && mention.mood != Mood::State)
                          ? nullptr
                          : &mention;
        } else if (reached != nullptr && afterPreposition && mention.subject() != Subject::Site &&
                   mention.subject() != Subject::Patch) {
            mention.replaces = replaces;
            reached->restricted = reached->isGone() && !replaces && !reached->thing.absent;
        }
        mention.excepts = link.is(Role::But);
        // "less flat" is more hilly.
        if (mention.thing.absent && mention.mood == Mood::Change && mention.change.is(Role::Change))
            mention.change.value = -mention.change.value;
        else if (mention.thing.absent)
            mention.mood = mention.mood == Mood::Forbid ? Mood::State : Mood::Forbid;
    }

    void readClause(std::size_t first, std::size_t end) {
        const Term& link = termAt(terms_, first - 1);
        correcting_ = correcting_ || (link.is(Role::But) && link.after);
        Mention* ended = scope_.last;
        const bool replacing = link.is(Role::With) && ended != nullptr && scope_.verb->is(Role::Replace);
        if (link.is(Role::Relation) && first < end && ended != nullptr && ended->isGone())
            ended->restricted = true;
        if (!carriesInto(first, end))
            scope_ = {};
        Mention* reached = nullptr;
        Mention* previous = nullptr;
        bool afterPreposition = false;
        bool only = false;
        for (std::size_t i = first; i < end; ++i) {
            Term& term = terms_[i];
            afterPreposition =
                afterPreposition || (reached != nullptr && term.is(Role::Preposition, Role::From, Role::By, Role::To));
            only = term.is(Role::Only) || (only && !term.is(Role::Add, Role::Change, Role::Remove));
            if (term.is(Role::Not, Role::Remove, Role::Replace, Role::Keep, Role::Add, Role::Change, Role::Factor)) {
                if (reached != nullptr && reached->mood != Mood::State && term.is(Role::Change) &&
                    termAt(terms_, i + 1).endsClause())
                    term.used = true;
                else if (scope_.last != nullptr || reached != nullptr)
                    scope_ = {moodOf(term), &term};
                else
                    open(term);
                reached = nullptr;
                afterPreposition = false;
            } else if (Mention* mention = mentionAt(i)) {
                readThing(*mention, link, afterPreposition, reached);
                mention->replaces = mention->replaces || replacing;
                mention->rejected = link.is(Role::With) && link.after;
                mention->only = only;
                mention->corrects = std::exchange(correcting_, false);
                previous = mention->subject() != Subject::Site ? mention : previous;
            } else if (term.is(Role::Style, Role::Idiom) && scope_.mood >= Mood::Forbid &&
                       scope_.mood <= Mood::Remove && scope_.last == nullptr) {
                term.absent = true;
                term.span = term.span.with(scope_.verb->span);
                scope_.verb->used = true;
                scope_ = {};
            } else if (term.is(Role::Unknown, Role::Unusable) && reached == nullptr && scope_.mood != Mood::Add &&
                       termAt(terms_, i + 1).is(Role::Preposition, Role::From, Role::By) &&
                       terms_[i + 1].word != "for") {
                // "no dogs on the lawn" is about the dogs.
                scope_ = {};
            }
        }
        if (scope_.verb != nullptr && !scope_.verb->used && scope_.last == nullptr)
            reachBack(previous, first, end);
    }

    /// "lakes are not wanted", "hills: none", "the hills? remove them".
    void reachBack(Mention* previous, std::size_t first, std::size_t end) {
        const auto verb = static_cast<std::size_t>(scope_.verb - terms_.data());
        for (std::size_t i = verb + 1; i < end; ++i)
            if (terms_[i].is(Role::Unknown, Role::Unusable) || (terms_[i].isNumberOfThings() && !terms_[i].used))
                return;
        const bool answers = termAt(terms_, first - 1).word == "?" && termAt(terms_, end).is(Role::Stop);
        const bool pointsBack =
            answers || (scope_.verb->word != "no" && scope_.verb->word != "not" && !termAt(terms_, end).is(Role::With));
        for (std::size_t i = first; previous == nullptr && pointsBack && i-- > 0;)
            previous = mentionAt(i);
        if (previous == nullptr || (previous->isGone() && scope_.mood != Mood::Forbid))
            return;
        reach(*previous);
        // "lakes and hills are not wanted"
        for (Mention* each = previous; previous->isGone() && each != mentions_.data() && each->index >= 2;) {
            const std::size_t link = each->index - (terms_[each->index - 1].is(Role::Definite) ? 2 : 1);
            if (--each; !terms_[link].is(Role::And, Role::Or) || each->index != link - 1 || !each->isBare())
                break;
            reach(*each);
        }
        scope_ = {};
    }

    Terms& terms_;
    Mentions& mentions_;
    Scope scope_;
    bool correcting_ = false;
};

} // namespace

void negateModifiers(Terms& terms) {
    for (std::size_t i = 0; i < terms.size(); ++i) {
        if (!terms[i].is(Role::Not, Role::Remove))
            continue;
        // "keep the centre free of water"
        if (termAt(terms, i - 1).is(Role::Place) && terms[i].word.ends_with(" of")) {
            terms[i - 1].absent = true;
            terms[i].role = Role::Verb;
            continue;
        }
        const bool removes = terms[i].is(Role::Remove);
        bool afterThing = false;
        for (std::size_t j = i + 1; !termAt(terms, j).endsClause() && !terms[j].is(Role::Not, Role::Style); ++j) {
            Term& term = terms[j];
            if (term.is(Role::Thing) && term.absent)
                break;
            // "remove the small lake" picks a lake out, where "no small lakes" is about size.
            const bool picksOut = removes && !term.is(Role::Place);
            if (!picksOut && turnRound(term, afterThing)) {
                term.span = term.span.with(terms[i].span);
                terms[i].role = Role::Verb;
                break;
            }
            afterThing =
                afterThing || (term.is(Role::Thing) && !term.plural && !term.mass && term.subject != Subject::Site);
        }
    }
}

void applyScopes(Terms& terms, Mentions& mentions) {
    Scopes(terms, mentions).apply();
}

} // namespace greensward::language
