#pragma once

#include "core/brief/declaration.h"

namespace greensward {

/// One declaration, while it is being written.
class Entry {
public:
    explicit Entry(Declaration& declaration) : declaration_(declaration), parameter_(declaration.parameter) {}

    Entry& help(std::string text) { return set(parameter_.help, std::move(text)); }
    Entry& unit(std::string text) { return set(parameter_.unit, std::move(text)); }
    /// The label that stands alone, where the short one cannot.
    Entry& label(std::string text) { return set(parameter_.label, std::move(text)); }
    Entry& valid(double low, double high) { return set(parameter_.valid, Target::between(low, high)); }
    Entry& slider(double low, double high, double step) { return set(parameter_.slider, {low, high, step, false}); }
    Entry& logSlider(double low, double high, double step) { return set(parameter_.slider, {low, high, step, true}); }
    Entry& cellsSlider(int power) { return logSlider(1, 1, 1).set(declaration_.cellsPower, power); }
    Entry& percent() { return unit("%").valid(0, 100).slider(0, 100, 1); }
    Entry& fraction() { return valid(0, 1).slider(0, 1, 0.01); }
    Entry& whole() { return set(parameter_.whole, true); }
    Entry& file() { return set(parameter_.type, ValueType::File); }
    Entry& advanced(bool is = true) { return set(parameter_.advanced, is); }
    Entry& choices(std::vector<std::string> words) { return set(parameter_.choices, std::move(words)); }
    Entry& only(std::initializer_list<Method> methods);

private:
    template <class T>
    Entry& set(T& field, T value) {
        field = std::move(value);
        return *this;
    }

    Declaration& declaration_;
    Parameter& parameter_;
};

/// Collects the declarations of one kind of brief. A key's type and default come from its field.
class TableBuilder {
public:
    explicit TableBuilder(Kind kind);

    Kind kind() const { return kindOf(sample_); }
    /// The keys that follow start with `prefix` and belong to `group`.
    void section(std::string prefix, Group group);

    /// `field` returns the address of the key's field in the `Part` that it is given. The entry is good until the
    /// next one is added.
    template <class Part, class Field>
    Entry add(std::string_view name, std::string shortLabel, Field field) {
        return declare(name, std::move(shortLabel), [field](Brief& brief, std::size_t member) -> Slot {
            return field(partOf<Part>(brief, member));
        });
    }

    std::vector<Declaration> finish() { return std::move(table_); }

private:
    template <class Part>
    static Part& partOf(Brief& brief, std::size_t member) {
        if constexpr (std::is_same_v<Part, ClassBrief>)
            return classesOf(brief).at(member);
        else if constexpr (std::is_same_v<Part, SiteBrief>)
            return kindOf(brief) == Kind::Park ? std::get<ParkBrief>(brief).site : std::get<MosaicBrief>(brief).site;
        else
            return std::get<Part>(brief);
    }

    Entry declare(std::string_view name, std::string shortLabel, std::function<Slot(Brief&, std::size_t)> slot);

    /// A brief that has every part, from which the types and defaults are read.
    Brief sample_;
    std::string prefix_;
    Group group_ = Group::General;
    std::vector<Declaration> table_;
};

} // namespace greensward
