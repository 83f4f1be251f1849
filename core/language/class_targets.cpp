#include "core/base/limits.h"
#include "core/brief/text.h"
#include "core/design/catalogue.h"
#include "core/language/targets.h"

#include <cmath>
#include <fmt/core.h>

namespace greensward::language {
namespace {

using enum Subject;

class ClassWriter {
public:
    ClassWriter(const Mentions& mentions, Draft& draft)
        : mentions_(mentions), draft_(draft), park_(kindOf(draft.brief()) == Kind::Park) {}

    void write() {
        // Removing shifts the indices, so it comes before any key of a class is set.
        for (std::size_t i = 0; i < mentions_.size(); ++i)
            if (namesClass(mentions_[i]))
                remove(i);
        for (const Mention& mention : mentions_)
            if (namesClass(mention) && !isRemoved(mention))
                stateNamed(mention);
        for (const Mention& mention : mentions_)
            if (mention.subject() == Classes || mention.subject() == Patch || (mention.subject() == Site && !park_))
                stateForAll(mention);
        shareOutRest();
        makeRoom();
    }

private:
    const std::vector<ClassBrief>& classes() const { return classesOf(draft_.brief()); }
    std::string keyOf(std::size_t index, std::string_view part) const {
        return fmt::format("{}.{}.{}", classListKey(kindOf(draft_.brief())), index, part);
    }

    bool namesClass(const Mention& mention) const {
        const Subject subject = mention.subject();
        // "a habitat mosaic"
        if (subject == Class && mention.describesSite && mention.isBare())
            return false;
        return subject == Species || (!park_ && (subject == Class || isCover(subject)));
    }

    static bool isRemoved(const Mention& mention) {
        return mention.isGone() && std::ranges::none_of(mention.amounts, [](const Term& each) {
                   return !each.article && each.extent != Extent::All;
               });
    }

    /// A park knows only the catalogue's trees; a mosaic's class may have any name.
    std::string nameFor(const Mention& mention) const { return park_ ? mention.thing.text : mention.thing.word; }

    std::optional<std::size_t> indexOf(const Mention& mention) const {
        const auto tree = treeNamed(nameFor(mention));
        for (std::size_t i = 0; i < classes().size(); ++i) {
            const std::string name = lowerCase(classLabel(classes()[i], i));
            const std::string wanted = lowerCase(nameFor(mention));
            if (name == wanted || name == wanted + "s" || (tree && treeNamed(name) == tree))
                return i;
        }
        return std::nullopt;
    }

    /// The oak of "replace pine with oak" and of "oak instead of pine". Null when nothing takes the place.
    const Mention* successorOf(std::size_t at) const {
        if (mentions_[at].rejected && at > 0)
            return &mentions_[at - 1];
        return at + 1 < mentions_.size() && mentions_[at + 1].replaces ? &mentions_[at + 1] : nullptr;
    }

    void remove(std::size_t at) {
        const Mention& mention = mentions_[at];
        quoteMention(mention, draft_);
        if (mention.only && mention.amounts.empty() && draft_.edits())
            for (std::size_t i = classes().size(); i-- > 0;)
                if (std::ranges::none_of(mentions_,
                                         [&](const Mention& each) { return namesClass(each) && indexOf(each) == i; }))
                    draft_.removeClass(i);
        if (!isRemoved(mention))
            return;
        const auto index = indexOf(mention);
        const Mention* next = successorOf(at);
        if (!index || mention.restricted)
            draft_.ignore(index ? restrictedReason : "The brief does not name it. Name those that you want instead.");
        else if (next != nullptr && namesClass(*next) && !indexOf(*next) && !nameFor(*next).empty())
            renamed_.emplace_back(next, classLabel(classes()[*index], *index));
        else
            draft_.removeClass(*index);
    }

    std::optional<std::size_t> findOrAdd(const Mention& mention) {
        if (const auto index = indexOf(mention))
            return index;
        std::size_t index = classes().size();
        for (const auto& [successor, name] : renamed_)
            for (std::size_t i = 0; successor == &mention && i < classes().size(); ++i)
                index = classLabel(classes()[i], i) == name ? i : index;
        if (nameFor(mention).empty() || index >= limits::mosaicClasses) {
            draft_.ignore(nameFor(mention).empty() ? "The catalogue has no such tree."
                                                   : "The list of classes is at its limit.");
            return std::nullopt;
        }
        if (park_ && treeNamed(mention.thing.word) != treeNamed(mention.thing.text))
            draft_.note(fmt::format("The catalogue's nearest tree is {}.", mention.thing.text));
        draft_.revise(keyOf(index, "name"), nameFor(mention));
        if (!park_ && mention.subject() == Species && !mention.thing.text.empty() && !treeNamed(mention.thing.word))
            draft_.revise(keyOf(index, "species"), mention.thing.text);
        else if (!classes()[index].species.empty())
            draft_.revise(keyOf(index, "species"), {});
        return index;
    }

    void stateNamed(const Mention& mention) {
        quoteMention(mention, draft_);
        const bool isNew = !indexOf(mention);
        const auto index = findOrAdd(mention);
        if (!index)
            return;
        stateClass(*index, mention, isNew);
        if (!draft_.answered())
            draft_.record(changeOf(draft_.brief(), keyOf(*index, "name")));
    }

    /// "five classes", "more compact patches", "a fragmented landscape".
    void stateForAll(Mention mention) {
        quoteMention(mention, draft_);
        if (mention.subject() == Site) {
            mention.amounts.clear();
            mention.mood = Mood::State;
            std::erase_if(mention.qualities, [](const Term& each) {
                return each.dimension < Dimension::Complexity || each.dimension == Dimension::Formality ||
                       each.dimension == Dimension::Aspect;
            });
        }
        const auto count = std::ranges::find_if(mention.amounts, &Term::isCount);
        if (mention.subject() == Classes && count != mention.amounts.end() &&
            count->span.begin < mention.thing.span.begin && !park_) {
            stateClassCount(*count, mention);
            mention.amounts.erase(count);
            mention.mood = Mood::State;
        }
        if (mention.isBare() && mention.mood != Mood::Change)
            return;
        if (classes().empty() && !park_)
            draft_.revise(keyOf(0, "name"), classLabel({}, 0));
        if (classes().empty())
            draft_.ignore("Say what the patches are of.");
        for (std::size_t i = 0; i < classes().size(); ++i)
            stateClass(i, mention, false);
    }

    void stateClassCount(const Term& amount, const Mention& mention) {
        const double stated = std::max(amount.range.min, std::min(amount.range.max, 1.0));
        const double wanted =
            stated +
            (mention.mood == Mood::Add || mention.mood == Mood::Change ? static_cast<double>(classes().size()) : 0);
        if (methodOf(std::get<MosaicBrief>(draft_.brief())) == Method::Entropy)
            stateAmount("entropy.classes", amount.range, amount, mention, draft_);
        else if (wanted > limits::mosaicClasses || wanted < static_cast<double>(classes().size()) || mention.isGone())
            draft_.ignore(amount.span, wanted > limits::mosaicClasses ? "A mosaic's limit is 255 classes."
                                                                      : "Name the classes to remove.");
        else
            for (std::size_t i = classes().size(); static_cast<double>(i) < wanted; ++i)
                draft_.revise(keyOf(i, "name"), classLabel({}, i));
    }

    void stateClass(std::size_t index, Mention mention, bool isNew) {
        if (isNew && mention.mood == Mood::Add)
            mention.mood = Mood::State;
        for (const Term& amount : mention.amounts)
            if (!stateSetting(amount, mention, draft_))
                stateOne(index, amount, mention);
        if ((mention.mood == Mood::Change || (mention.mood == Mood::Add && mention.inPatches)) &&
            std::ranges::all_of(mention.amounts, &Term::article) && !draft_.said(keyOf(index, "NP")))
            draft_.shift(
                keyOf(index, mention.inPatches || mention.change.dimension == Dimension::Count ? "NP" : "PLAND"),
                mention.mood == Mood::Add ? Shift{.by = 1} : shiftOf(mention));
        for (const Term& quality : mention.qualities)
            stateAdjective(index, quality, mention);
        for (const Term& place : mention.places)
            ignoreTerm(place, mention, draft_);
    }

    void stateOne(std::size_t index, const Term& amount, const Mention& mention) {
        const bool counts = mention.inPatches || amount.dimension == Dimension::Count ||
                            (!park_ && isCover(mention.subject()) && !mention.thing.mass);
        const auto share = shareOf(amount, draft_.brief());
        const bool sizesPatches = share && !park_ && amount.unit >= Unit::SquareMetres &&
                                  (amount.each || (amount.dimension == Dimension::Size && mention.inPatches));
        const double cellSize = *siteOf(draft_.brief()).cellSize;
        if (amount.extent >= Extent::Rest) {
            (amount.extent == Extent::Rest ? rest_ : equal_) = Remainder{index, amount.span.with(mention.span)};
        } else if (!amount.isExact() && counts && amount.extent < Extent::Most && amount.extent != Extent::Little &&
                   !(amount.word.ends_with(" of") && amount.span.end + 1 == mention.thing.span.begin &&
                     mention.thing.span.end + 1 < mention.span.end)) {
            draft_.state(keyOf(index, "NP"), vagueCount(amount, "NP"));
        } else if (!amount.isExact()) {
            if (amount.extent != Extent::Some && amount.extent != Extent::Several)
                draft_.state(keyOf(index, "PLAND"), vagueShare(amount, "PLAND"));
        } else if (sizesPatches) {
            const double cellsPerUnit = amount.unit == Unit::Cells ? 1 : 1 / (cellSize * cellSize);
            draft_.state(keyOf(index, "AREA"),
                         Target{std::round(amount.range.min * cellsPerUnit),
                                std::round(amount.range.max * cellsPerUnit), amount.range.single});
        } else if (share && (!park_ || amount.unit <= Unit::Percent)) {
            stateAmount(keyOf(index, "PLAND"), *share, amount, mention, draft_);
        } else if (amount.dimension == Dimension::Shape || (amount.dimension == Dimension::Index && !park_)) {
            stateAmount(keyOf(index, amount.dimension == Dimension::Shape ? "MSI" : amount.text), amount.range, amount,
                        amount.dimension == Dimension::Shape ? mention : Mention{}, draft_);
        } else if (amount.isCount() && counts) {
            stateCount(index, amount, mention);
        } else if (!amount.article) {
            ignoreTerm(amount, mention, draft_);
        }
    }

    void stateCount(std::size_t index, const Term& amount, const Mention& mention) {
        const std::string key = keyOf(index, "NP");
        if (amount.article && std::ranges::any_of(mention.amounts, [](const Term& each) {
                return !each.article && each.unit == Unit::None && each.dimension <= Dimension::Count;
            }))
            return;
        if (draft_.said(key) && mention.mood == Mood::State && !mention.qualities.empty())
            draft_.revise(key, added(*draft_.target(key), countOf(amount)));
        else
            stateAmount(key, countOf(amount), amount, mention, draft_);
    }

    void stateAdjective(std::size_t index, const Term& quality, const Mention& mention) {
        const Dimension dimension = quality.dimension;
        const bool isShape = dimension == Dimension::Shape || dimension == Dimension::Complexity ||
                             (dimension == Dimension::Formality && (mention.inPatches || !park_));
        if (quality.word == "square" && !park_) {
            draft_.state(keyOf(index, "IS_SQUARE"), !quality.absent);
        } else if (dimension == Dimension::Aspect && !quality.absent) {
            draft_.state(keyOf(index, "prefers.aspect"), quality.text);
        } else if (isShape) {
            if (std::ranges::none_of(mention.amounts,
                                     [](const Term& each) { return each.dimension == Dimension::Shape; }))
                stateQuality(keyOf(index, "MSI"), quality, draft_, dimension == Dimension::Formality ? -1 : 1);
        } else if (dimension == Dimension::Fragmentation || (dimension == Dimension::Size && mention.inPatches) ||
                   (dimension == Dimension::Density && mention.inPatches && quality.value < 0)) {
            // For a given share, larger patches are fewer patches.
            if (!draft_.said(keyOf(index, "NP")))
                stateQuality(keyOf(index, "NP"), quality, draft_, dimension == Dimension::Fragmentation ? 1 : -1);
        } else if (dimension == Dimension::Size && quality.comparative) {
            stateQuality(keyOf(index, "PLAND"), quality, draft_);
        } else if (!stateSetting(quality, mention, draft_)) {
            ignoreTerm(quality, mention, draft_);
        }
    }

    double leastShare(std::size_t index) const {
        return std::max(0.0, classes()[index].targets[ClassIndex::Pland].value_or(Target{}).min);
    }

    void shareOutRest() {
        std::vector<std::size_t> open;
        double left = 100;
        for (std::size_t i = 0; i < classes().size(); ++i) {
            const bool takes =
                rest_ && i >= rest_->index
                    ? i == rest_->index || !classes()[i].targets[ClassIndex::Pland]
                    : equal_ && (draft_.said(keyOf(i, "name")) || !draft_.edits()) && !draft_.said(keyOf(i, "PLAND"));
            const Target share = classes()[i].targets[ClassIndex::Pland].value_or(Target::exactly(0));
            if (takes)
                open.push_back(i);
            else
                left -= share.max == unbounded ? leastShare(i) : (leastShare(i) + share.max) / 2;
        }
        for (const std::size_t index : open) {
            draft_.quote((rest_ ? rest_ : equal_)->span);
            draft_.state(keyOf(index, "PLAND"), std::floor(left / static_cast<double>(open.size()) * 100 + 1e-6) / 100);
        }
    }

    /// When the new shares leave too little, the older ones shrink in proportion.
    void makeRoom() {
        double said = 0;
        double older = 0;
        for (std::size_t i = 0; i < classes().size(); ++i)
            (draft_.said(keyOf(i, "PLAND")) ? said : older) += leastShare(i);
        if (said == 0 || said >= 100 || said + older <= 100)
            return;
        draft_.note("The others shrink to make room.");
        const auto shrunk = [&](double share) { return std::floor(share * (100 - said) / older * 10 + 1e-6) / 10; };
        for (std::size_t i = 0; i < classes().size(); ++i)
            if (const auto share = classes()[i].targets[ClassIndex::Pland]; share && !draft_.said(keyOf(i, "PLAND")))
                draft_.revise(keyOf(i, "PLAND"), Target{shrunk(share->min), shrunk(share->max), share->single});
    }

    /// "the rest birch", "in equal parts".
    struct Remainder {
        std::size_t index = 0;
        Span span;
    };

    const Mentions& mentions_;
    Draft& draft_;
    bool park_;
    /// Each mention that takes over a class, with that class's old name.
    std::vector<std::pair<const Mention*, std::string>> renamed_;
    std::optional<Remainder> rest_;
    std::optional<Remainder> equal_;
};

} // namespace

void stateClasses(const Mentions& mentions, Draft& draft) {
    ClassWriter(mentions, draft).write();
}

} // namespace greensward::language
