#include "core/language/terms.h"

#include <cmath>
#include <numeric>

namespace greensward::language {
namespace {

using Indices = std::vector<std::size_t>;

/// The terms of the sentence round `index` that pass the test.
template <class Test>
Indices inSentence(const Terms& terms, std::size_t index, Test passes) {
    while (!termAt(terms, index - 1).is(Role::Stop))
        --index;
    Indices found;
    for (; !termAt(terms, index).is(Role::Stop); ++index)
        if (passes(terms[index]))
            found.push_back(index);
    return found;
}

bool isClass(const Term& term) {
    return term.isThing(Subject::Species, Subject::Class);
}

bool isListed(const Term& term) {
    return isClass(term) || (term.is(Role::Thing) && term.subject >= Subject::Water && term.subject <= Subject::Spot);
}

/// The `count` things that a list of numbers at `index` is about: species before covers, and the nearest first. Empty
/// when the sentence has too few.
Indices thingsFor(const Terms& terms, std::size_t index, std::size_t count) {
    Indices things = inSentence(terms, index, isClass);
    if (things.size() < count)
        things = inSentence(terms, index, isListed);
    const auto distance = [&](std::size_t i) { return i > index ? i - index : index - i; };
    while (things.size() > count)
        things.erase(distance(things.front()) > distance(things.back()) ? things.begin() : things.end() - 1);
    return things.size() == count ? things : Indices{};
}

/// Numbers that share out a whole.
struct Ratio {
    std::vector<double> parts;
    /// The terms that spell it.
    Indices words;
    /// It is a ratio by its form alone, and need not add up to 100.
    bool certain = false;
};

/// "60/40", "3:1", "fifty-fifty", "a ratio of 2 to 1".
Ratio figuresAt(const Terms& terms, std::size_t i) {
    Ratio ratio{{terms[i].value}, {i}};
    while (true) {
        const Term& joint = termAt(terms, i + 1);
        const std::size_t next = i + (joint.hyphenated && joint.value == terms[i].value ? 1 : 2);
        if (!termAt(terms, next).is(Role::Number) ||
            (next == i + 2 && !joint.is(Role::Slash, Role::Colon, Role::Dash, Role::To)))
            break;
        const bool isNamed = !inSentence(terms, i, [](const Term& each) { return each.is(Role::Ratio); }).empty();
        if (joint.is(Role::Dash, Role::To) && !isNamed && terms[next].value > terms[i].value)
            break;
        ratio.certain = isNamed || (joint.is(Role::Colon) && termAt(terms, next + 1).isThing(Subject::Species));
        ratio.parts.push_back(terms[next].value);
        while (i < next)
            ratio.words.push_back(++i);
    }
    const Term& after = termAt(terms, i + 1);
    if (after.unit == Unit::Percent)
        ratio.words.push_back(i + 1);
    return after.is(Role::Unit) && after.unit != Unit::Percent ? Ratio{} : ratio;
}

/// "two parts oak to one part birch"
Ratio partsAt(const Terms& terms, std::size_t first) {
    Ratio ratio{.certain = true};
    for (std::size_t i = first; !termAt(terms, i).is(Role::Stop); ++i)
        if (terms[i].is(Role::Number) && termAt(terms, i + 1).word.starts_with("part")) {
            ratio.parts.push_back(terms[i].value);
            ratio.words.push_back(i);
        }
    return ratio;
}

Ratio ratioAt(const Terms& terms, std::size_t i) {
    // "twice as much oak as birch"
    if (terms[i].is(Role::Factor) && isClass(termAt(terms, i + 1)) && termAt(terms, i + 2).word == "as")
        return {{terms[i].value, 1}, {i}, true};
    if (!terms[i].is(Role::Number))
        return {};
    return termAt(terms, i + 1).word.starts_with("part") ? partsAt(terms, i) : figuresAt(terms, i);
}

/// Puts each thing's share before it.
void shareOut(Terms& terms, const Ratio& ratio) {
    const double whole = std::accumulate(ratio.parts.begin(), ratio.parts.end(), 0.0);
    const Indices things = thingsFor(terms, ratio.words.front(), ratio.parts.size());
    const auto isLand = [&](std::size_t i) { return terms[i].isThing(Subject::Land); };
    // Two covers in a ratio of 3:1 need not fill the site, so that says nothing of their shares.
    const bool fillsWhole =
        whole == 100 ||
        (ratio.certain && (std::ranges::any_of(things, isLand) ||
                           std::ranges::all_of(things, [&](std::size_t i) { return isClass(terms[i]); })));
    if (things.empty() || !fillsWhole || *std::ranges::min_element(ratio.parts) <= 0)
        return;
    const Span span = terms[ratio.words.front()].span.with(terms[ratio.words.back()].span);
    for (const std::size_t i : ratio.words)
        terms[i].role = Role::Filler;
    for (std::size_t k = things.size(); k-- > 0;) {
        if (termAt(terms, things[k] - 1).is(Role::To) || termAt(terms, things[k] - 1).word == "as")
            terms[things[k] - 1].role = Role::And;
        // The land is what the others leave, hills and paving included.
        if (isLand(things[k]))
            terms[things[k]].role = Role::Filler;
        else
            insertAt(terms, things[k],
                     {{.role = Role::Amount, .unit = Unit::Percent},
                      span,
                      Target::exactly(std::round(ratio.parts[k] / whole * 1000) / 10)});
    }
}

/// The amounts of "20%, 30% and 10%".
Indices amountsListedAt(const Terms& terms, std::size_t i) {
    Indices amounts;
    while (termAt(terms, i).isExact() && !terms[i].article) {
        amounts.push_back(i++);
        if (!termAt(terms, i).is(Role::Comma, Role::And))
            break;
        while (termAt(terms, i).is(Role::Comma, Role::And))
            ++i;
    }
    return amounts;
}

/// "oak and pine, 30% and 20%, in 4 and 7 patches": each amount moves to its thing.
/// False when the things before them are no list of the same length, and nothing says that they `correspond`.
bool pairOff(Terms& terms, const Indices& amounts, bool correspond) {
    Indices things = inSentence(terms, amounts.front(), isListed);
    std::erase_if(things, [&](std::size_t i) { return i > amounts.front(); });
    const Term next = termAt(terms, amounts.back() + 1);
    if (things.size() < amounts.size() || isListed(next))
        return false;
    const auto isLink = [](const Term& each) { return isListed(each) || each.is(Role::Comma, Role::And); };
    const bool isList =
        things.size() == amounts.size() && (next.endsClause() || next.is(Role::Preposition)) &&
        (terms[amounts.front()].unit == Unit::None || terms[amounts.front()].unit == terms[amounts.back()].unit) &&
        std::all_of(&terms[things.front()], &terms[things.back()], isLink);
    if (!correspond && !isList)
        return false;
    things.erase(things.begin(), things.end() - std::ssize(amounts));
    Terms moved;
    for (const std::size_t i : amounts) {
        moved.push_back(terms[i]);
        if (terms[i].unit == Unit::None && terms[amounts.back()].unit == Unit::Percent)
            moved.back().unit = Unit::Percent;
        if (next.isThing(Subject::Patch))
            moved.back().dimension = Dimension::Count;
    }
    for (std::size_t i = amounts.front(); i <= amounts.back(); ++i)
        terms[i].role = Role::Filler;
    for (std::size_t k = things.size(); k-- > 0;)
        insertAt(terms, things[k] + 1, moved[k]);
    return true;
}

/// "two each of lakes and hills", "lakes and hills, two of each".
void repeatForEach(Terms& terms, std::size_t index) {
    const Term count = terms[index];
    const Indices things = inSentence(terms, index, [](const Term& each) { return isListed(each) && !each.mass; });
    const auto isBare = [&](std::size_t i) { return terms[i].plural && !termAt(terms, i - 1).is(Role::Amount); };
    if (things.size() < 2 || !std::ranges::all_of(things, isBare))
        return;
    for (std::size_t i = index; i <= index + 2; ++i)
        terms[i].role = Role::Filler;
    for (std::size_t k = things.size(); k-- > 0;)
        insertAt(terms, things[k], count);
}

/// "three lakes and the same number of hills"
void repeatLastAmount(Terms& terms, std::size_t index) {
    for (std::size_t i = index; i-- > 0;)
        if (terms[i].isExact() && !terms[i].article && terms[i].unit == terms[index].unit) {
            terms[index] = {terms[i], terms[index].span, terms[i].range};
            return;
        }
    terms[index].role = Role::Unknown;
}

/// "water under 10% and trees above 40", "oak 50, birch 30, pine 20": nobody counts these in tens.
void supplyPercentSigns(Terms& terms) {
    constexpr double fewest = 10;
    Indices bare;
    double sum = 0;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const Term& thing = termAt(terms, i - (termAt(terms, i - 1).is(Role::Colon) ? 2 : 1));
        const double number = terms[i].range.nearest(0) > 0 ? terms[i].range.min : terms[i].range.max;
        if (terms[i].isNumberOfThings() && isListed(thing) && thing.mass && termAt(terms, i + 1).endsClause() &&
            number >= fewest && number <= 100) {
            bare.push_back(i);
            sum += number;
        }
    }
    if (sum == 100 || std::ranges::count(terms, Unit::Percent, &Term::unit) > 0)
        for (const std::size_t i : bare)
            terms[i].unit = Unit::Percent;
}

} // namespace

void shareOutRatios(Terms& terms) {
    for (std::size_t i = 0; i < terms.size(); ++i)
        if (const Ratio ratio = ratioAt(terms, i); ratio.parts.size() > 1) {
            shareOut(terms, ratio);
            i = std::max(i, ratio.words.back());
        }
}

void spreadOverLists(Terms& terms) {
    std::erase_if(terms, [](const Term& term) { return term.is(Role::Filler); });
    bool paired = false;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const Term& next = termAt(terms, i + 1);
        const Term& third = termAt(terms, i + 2);
        if (terms[i].is(Role::Same)) {
            repeatLastAmount(terms, i);
        } else if (terms[i].isNumberOfThings() &&
                   ((next.is(Role::Each) && third.is(Role::Of)) || (next.is(Role::Of) && third.is(Role::Each)))) {
            repeatForEach(terms, i);
        } else if (const Indices amounts = amountsListedAt(terms, i); amounts.size() > 1) {
            paired = pairOff(terms, amounts, paired || !inSentence(terms, i, [](const Term& each) {
                                                            return each.is(Role::Respectively);
                                                        }).empty());
            i = amounts.back();
        } else if (terms[i].is(Role::Stop)) {
            paired = false;
        }
    }
    supplyPercentSigns(terms);
}

} // namespace greensward::language
