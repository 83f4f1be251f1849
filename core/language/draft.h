#pragma once

#include "core/language/interpret.h"
#include "core/language/tokens.h"

#include <map>

namespace greensward::language {

/// A step up or down from where a key stands.
struct Shift {
    /// In steps of the key's scale; below 0 for less.
    double steps = 0;
    /// In the key's own unit, in place of `steps`.
    std::optional<double> by;
    /// In place of both.
    std::optional<double> factor;
};

/// The interpretation while it is being written: it keeps which phrase set which key, and so finds contradictions.
class Draft {
public:
    /// Starts from the context's brief, or else from a blank one of this kind.
    Draft(std::string_view text, Kind kind, PromptContext context);

    const Brief& brief() const { return result_.brief; }
    bool edits() const { return edits_; }
    /// Where the current design has its regions of a terrain; empty when there is no design.
    const std::vector<Place>& placesOf(Terrain terrain) const { return places_[terrain]; }
    /// Whether the text has set the key, or with a closing dot any key of the section.
    bool said(std::string_view key) const;
    std::optional<Target> target(std::string_view key) const;
    /// Where a number stands now: as stated, as achieved, or by default.
    std::optional<double> current(std::string_view key) const;

    /// What follows is recorded under this phrase. One that `corrects` replaces earlier values without a conflict.
    void quote(Span span, bool corrects = false);
    void note(const std::string& text);
    /// States a value. A second one for the same key narrows the first, or else is a conflict and replaces it.
    void state(const std::string& key, const Value& value);
    /// States what an adjective suggests. A number after it replaces it, and is no conflict.
    void suggest(const std::string& key, const Value& value);
    /// Replaces whatever the key holds.
    void revise(const std::string& key, const Value& value);
    /// States a value unless that would clash with what is there.
    void imply(const std::string& key, const Value& value);
    void shift(const std::string& key, const Shift& shift);
    /// Records something that is not a parameter's value, such as the kind.
    void record(Change change);
    void removeClass(std::size_t index);
    void ignore(Span span, const std::string& reason);
    void ignore(const std::string& reason) { ignore(span_, reason); }
    void conflict(const std::string& message, std::vector<std::string> keys);
    /// Whether the phrase that is being quoted has set or been refused anything.
    bool answered() const { return answered_; }
    bool setAnything() const { return !result_.understood.empty(); }
    /// The phrase that last set the key.
    std::string sourceOf(const std::string& key) const;

    /// Clears the older targets that the text has overtaken, and adds the clashes that remain.
    Interpretation finish();

private:
    std::string quoted(Span span) const { return std::string(text_.substr(span.begin, span.end - span.begin)); }
    UnderstoodPhrase& entry();
    std::optional<double> achieved(std::string_view key) const;
    void clearOvertaken();

    std::string_view text_;
    Score score_;
    EnumArray<Terrain, std::vector<Place>> places_;
    bool edits_;
    Interpretation result_;
    /// Where each of `result_.understood` lies in the text.
    std::vector<Span> understoodAt_;
    std::vector<std::pair<Span, std::string>> ignored_;
    std::map<std::string, Span, std::less<>> said_;
    /// The key that a vague step or an adjective set last. A number after it says how far: "fewer lakes, two will do".
    std::string stepped_;
    Span span_;
    std::vector<std::string> notes_;
    bool answered_ = false;
    bool corrects_ = false;
};

} // namespace greensward::language
