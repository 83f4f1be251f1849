#include "ui/panels/key_colour.h"

#include "core/brief/parameters.h"
#include "ui/common/convert.h"

#include <charconv>

namespace greensward::ui {
namespace {

constexpr EnumArray<Terrain, Colour> terrainSwatches{
    {rgb(0xdcdad2), rgb(0x6fa9c2), rgb(0xbfd29a), rgb(0xdfd0b0), rgb(0xa3a566)}};
constexpr EnumArray<Attribute, Colour> attributeSwatches{
    {rgb(0xcfdca9), rgb(0xc6c97c), rgb(0x85a468), rgb(0x4d7a50), rgb(0xb0705a)}};

/// The part of the key that follows `section`, up to its next dot.
std::string_view memberIn(std::string_view key, std::string_view section) {
    if (!key.starts_with(section) || key.size() <= section.size())
        return {};
    key.remove_prefix(section.size() + 1);
    return key.substr(0, key.find('.'));
}

Colour colourOfClass(std::size_t index, const Brief& brief, const Design* design) {
    const std::vector<ClassBrief>& classes = classesOf(brief);
    if (index < classes.size() && classes[index].colour)
        return *classes[index].colour;
    const bool drawn = design != nullptr && design->classes && index < design->classes->classes.size();
    return drawn && kindOf(design->brief) == kindOf(brief) ? design->classes->classes[index].colour
                                                           : classColour(index);
}

} // namespace

QColor terrainSwatch(Terrain terrain) {
    return toQColor(terrainSwatches[terrain]);
}

QColor colourOfKey(std::string_view key, const Brief& brief, const Design* design) {
    if (const auto terrain = enumNamed<Terrain>(memberIn(key, "terrain")))
        return terrainSwatch(*terrain);
    if (const auto attribute = enumNamed<Attribute>(memberIn(key, "attributes")))
        return toQColor(attributeSwatches[*attribute]);
    const std::string_view member = memberIn(key, classListKey(kindOf(brief)));
    std::size_t index = 0;
    if (std::from_chars(member.data(), member.data() + member.size(), index).ec != std::errc())
        return {};
    return toQColor(colourOfClass(index, brief, design));
}

} // namespace greensward::ui
