#include "core/language/mentions.h"

namespace greensward::language {
namespace {

using enum Subject;

bool hasPatches(const Mention& mention) {
    const Subject subject = mention.subject();
    return (isCover(subject) && !mention.thing.absent) || subject == Species || subject == Class || subject == Classes;
}

bool hasCount(const Mention& mention) {
    return mention.hasAmount(&Term::isCount);
}

void mergeInto(Mention& owner, const Mention& part) {
    for (const auto list : {&Mention::amounts, &Mention::qualities, &Mention::places})
        (owner.*list).insert((owner.*list).end(), (part.*list).begin(), (part.*list).end());
    owner.corrections.insert(owner.corrections.end(), part.corrections.begin(), part.corrections.end());
    owner.span = owner.span.with(part.span);
    owner.modifies = owner.modifies && part.modifies;
    if (part.mood != Mood::State) {
        owner.mood = part.mood;
        owner.change = part.change;
    }
}

/// "oak trees" are oaks.
void mergeCompounds(Mentions& mentions) {
    for (std::size_t i = 0; i + 1 < mentions.size(); ++i) {
        Mention& first = mentions[i];
        Mention& head = mentions[i + 1];
        if (!first.modifies)
            continue;
        // In "50% flat land" the rest of the site need not be flat.
        if (std::ranges::any_of(head.amounts, [](const Term& each) { return each.unit == Unit::Percent; }))
            first.describesSite = false;
        const bool isSameThing = first.subject() == head.subject() && first.subject() != Species && !first.thing.absent;
        if (isSameThing || (head.thing.word == "tree" && first.subject() == Species) ||
            (head.subject() == Classes && hasPatches(first))) {
            if (isSameThing)
                first.thing = head.thing;
            mergeInto(first, head);
            first.index = head.index;
            mentions.erase(mentions.begin() + static_cast<std::ptrdiff_t>(i--) + 1);
        }
    }
}

/// "two small ones" takes the thing before it; the first half of "one large and two small lakes" the thing after.
void resolveOnes(const Terms& terms, Mentions& mentions) {
    for (std::size_t i = 0; i < mentions.size(); ++i) {
        Mention& ones = mentions[i];
        if (ones.subject() != Ones)
            continue;
        const bool leadsList = i + 1 < mentions.size() && termAt(terms, ones.index + 1).is(Role::And) &&
                               ones.thing.word.empty() && !ones.qualities.empty() &&
                               !mentions[i + 1].qualities.empty() && mentions[i + 1].subject() != Ones &&
                               (i == 0 || !mentions[i - 1].details);
        std::size_t model = leadsList ? i + 1 : i - 1;
        while (model < mentions.size() && (mentions[model].subject() == Site || mentions[model].modifies))
            model += leadsList ? 1 : SIZE_MAX;
        if (model >= mentions.size()) {
            ones.thing.subject = Other;
            continue;
        }
        const Mention& other = mentions[model];
        const Span span = ones.thing.span;
        ones.thing = other.thing;
        ones.thing.span = span;
        ones.thing.aside.clear();
        // "two lakes, one in the north" picks from the two.
        const bool picksFrom = other.thing.plural && other.places.empty() && other.qualities.empty();
        ones.details = ones.details || (!leadsList && (other.details || picksFrom));
        if (other.subject() == Species || other.subject() == Class)
            ones.thing.subject = Patch;
    }
}

/// The index of the thing that the patches at `i` are patches of; past the end when there is none.
std::size_t ownerOfPatches(const Terms& terms, const Mentions& mentions, std::size_t i) {
    const Mention& patches = mentions[i];
    if (i > 0 && mentions[i - 1].modifies && hasPatches(mentions[i - 1]))
        return i - 1;
    if (termAt(terms, patches.index + 1).is(Role::Of, Role::Preposition) && i + 1 < mentions.size() &&
        hasPatches(mentions[i + 1]) && mentions[i + 1].index <= patches.index + 4 &&
        (terms[patches.index + 1].is(Role::Of) || terms[patches.index + 1].word == "for"))
        return i + 1;
    for (std::size_t before = i; before-- > 0;)
        if (hasPatches(mentions[before]) && !mentions[before].modifies)
            return before;
    return i + 1 < mentions.size() && hasPatches(mentions[i + 1]) ? i + 1 : mentions.size();
}

/// "pine in three patches and birch in seven" leaves the second patches unsaid.
void carryPatchesOver(Mentions& mentions) {
    bool patched = false;
    for (Mention& mention : mentions) {
        const bool isClass = mention.subject() == Species || mention.subject() == Class ||
                             (isCover(mention.subject()) && !mention.thing.plural && mention.thing.mass);
        mention.inPatches = mention.inPatches ||
                            (patched && isClass && !mention.thing.plural && mention.hasAmount(&Term::isNumberOfThings));
        patched = patched || mention.inPatches;
    }
}

void resolvePatches(const Terms& terms, Mentions& mentions) {
    for (std::size_t i = 0; i < mentions.size(); ++i) {
        if (mentions[i].subject() != Patch)
            continue;
        mentions[i].inPatches = true;
        const std::size_t index = ownerOfPatches(terms, mentions, i);
        if (index == mentions.size())
            continue;
        Mention& owner = mentions[index];
        // A second set of patches, or a change to them, is a statement of its own.
        if (owner.inPatches && (hasCount(owner) && hasCount(mentions[i]))) {
            const Span span = mentions[i].thing.span;
            mentions[i].thing = owner.thing;
            mentions[i].thing.span = span;
            continue;
        }
        // "a patch of 5 ha" is the size of each.
        for (Term& amount : mentions[i].amounts)
            amount.each = amount.each || (amount.unit == Unit::Cells && amount.dimension != Dimension::Share &&
                                          amount.dimension != Dimension::Index);
        mergeInto(owner, mentions[i]);
        owner.inPatches = true;
        mentions.erase(mentions.begin() + static_cast<std::ptrdiff_t>(i--));
    }
}

/// "oak, ash and elm, 20% each" gives each the share; "each in five patches" gives each the patches.
void shareOutEach(Mentions& mentions) {
    for (std::size_t i = 1; i < mentions.size(); ++i) {
        const bool saysEach = mentions[i].hasAmount(&Term::each);
        for (Term& amount : mentions[i].amounts) {
            const bool isClass = mentions[i].subject() == Species || mentions[i].subject() == Class;
            const bool listed =
                isClass || (!hasCount(mentions[i]) && (mentions[i].thing.mass || mentions[i - 1].thing.mass));
            if (!(amount.each || (isClass && saysEach)) || !listed || amount.unit > Unit::Percent)
                continue;
            const auto lacks = [&](const Mention& each) {
                return std::none_of(each.amounts.begin(), each.amounts.end(), [&](const Term& had) {
                    return had.unit == amount.unit && had.dimension == amount.dimension;
                });
            };
            for (std::size_t j = i - 1; j < i && hasPatches(mentions[j]) && lacks(mentions[j]) &&
                                        (mentions[j].subject() == Species) == (mentions[i].subject() == Species);
                 --j) {
                amount.each = false;
                mentions[j].amounts.push_back(amount);
                mentions[j].inPatches = mentions[j].inPatches || mentions[i].inPatches;
                if (mentions[j].qualities.empty() && amount.isCount())
                    mentions[j].qualities = mentions[i].qualities;
            }
        }
    }
}

/// A thing that was only talked about asks for nothing, unless a later clause gave it an amount.
void dropAsides(Mentions& mentions) {
    for (Mention& mention : mentions)
        if (!mention.thing.aside.empty() && mention.subject() != Site && mention.amounts.empty() &&
            mention.mood == Mood::State) {
            mention.thing.subject = Other;
            mention.thing.text = mention.thing.aside;
        }
}

/// "several ponds rather than one lake" says all that there is to say of the water before the "rather".
void dropRejected(Mentions& mentions) {
    for (std::size_t i = 1; i < mentions.size(); ++i)
        if (mentions[i].rejected && isCover(mentions[i].subject()) &&
            mentions[i].subject() == mentions[i - 1].subject() && !mentions[i - 1].amounts.empty()) {
            mentions[i].thing.subject = Other;
            mentions[i].thing.text = "It is what is not wanted.";
        }
}

} // namespace

void resolveReferences(const Terms& terms, Mentions& mentions) {
    mergeCompounds(mentions);
    resolveOnes(terms, mentions);
    dropAsides(mentions);
    dropRejected(mentions);
    resolvePatches(terms, mentions);
    carryPatchesOver(mentions);
    shareOutEach(mentions);
}

} // namespace greensward::language
