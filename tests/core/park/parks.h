#pragma once

#include "core/brief/brief_json.h"
#include "core/pipeline/generate.h"

namespace greensward {

/// A park's brief from its keys as JSON, without the braces.
inline ParkBrief parkBrief(const std::string& keys = "", std::uint64_t seed = 1) {
    Brief brief = readBrief(R"({"kind": "park")" + (keys.empty() ? keys : ", " + keys) + "}");
    setSeed(brief, seed);
    return std::get<ParkBrief>(brief);
}

inline Design edited(const Design& previous, const ParkBrief& brief) {
    return generate({.brief = brief, .site = previous.site, .previous = std::make_shared<const Design>(previous)});
}

/// The percentage of cells that two grids have in common.
template <class T>
double likeness(const Grid<T>& a, const Grid<T>& b) {
    double same = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        same += a[i] == b[i] ? 1 : 0;
    return 100 * same / static_cast<double>(a.size());
}

} // namespace greensward
