#pragma once

#include <string>
#include <string_view>
#include <vector>

// A file of labelled prompts has a line "PROMPT => LABELS" for each. A line "@ BRIEF" gives the brief that the prompts
// after it edit. A key in a label may leave out its leading sections, and names a class by its name. In a prompt
// "\n" is a line break.
//
//   KEY=VALUE       the key has this value
//   KEY~LOW..HIGH   the key is set, and its closed ends lie in this range
//   +NAME, -NAME    the cover or class is asked for; the class is gone
//   ?KEY            the key or section may be set, or not
//   area=A          the site has A square metres, within 3%; size=WxH likewise
//   mosaic          the brief is a mosaic, else it is a park
//   conflict        a conflict is reported, else none is
//   ignored         some phrase is reported as not used
//
// A change to any key that no label names is a wrong target. Naming a class also allows its `species`, the tree of
// the catalogue that stands in for it.

namespace greensward {

struct PromptScore {
    int prompts = 0;
    /// A line for each prompt that failed, with its faults.
    std::vector<std::string> failures;
};

PromptScore scorePrompts(std::string_view labelled);

} // namespace greensward
