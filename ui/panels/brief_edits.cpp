#include "ui/panels/brief_edits.h"

namespace greensward::ui {
namespace {

void dropForeignTargets(Brief& brief) {
    for (const Parameter& parameter : parametersOf(brief))
        if (!appliesTo(parameter, brief))
            clearValue(brief, parameter.key);
}

void dropGrid(Brief& brief) {
    for (const char* key : {"site.columns", "site.rows", "site.origin"})
        clearValue(brief, key);
    // A mask without georeferencing still needs a size for its cells.
    if (auto* park = std::get_if<ParkBrief>(&brief)) {
        clearValue(brief, "site.cell_size");
        park->pins = {};
    }
}

} // namespace

Brief withValue(Brief brief, std::string_view key, const Value& value) {
    if (statedValue(brief, key) == value)
        return brief;
    setValue(brief, key, value);
    if (key == "method")
        dropForeignTargets(brief);
    if (key == "site.boundary" || (key == "site.mask" && value != Value()))
        dropGrid(brief);
    return brief;
}

} // namespace greensward::ui
