#include "ui/plan/plan_colours.h"

#include "core/design/catalogue.h"
#include "core/scene/flowering.h"
#include "ui/common/convert.h"

namespace greensward::ui {
namespace {

QColor soilColour(Terrain terrain, Attribute attribute) {
    constexpr EnumArray<Attribute, QRgb> land{{0xbccf8c, 0xcbd192, 0xadc283, 0x9bb279, 0xbed290}};
    constexpr EnumArray<Attribute, QRgb> hill{{0xc2cd8e, 0xcfcf94, 0xb6c286, 0x9db17a, 0xc1d08f}};
    return terrain == Terrain::Hill ? hill[attribute] : land[attribute];
}

} // namespace

QColor surroundColour(bool dark) {
    return QRgb{dark ? 0x1f2422U : 0xf5f3ecU};
}

QColor letteringColour(bool dark) {
    return dark ? QColor(0xd9, 0xdd, 0xd5) : ink::line;
}

QColor coverColour(Terrain terrain, Attribute attribute, Season season) {
    if (terrain == Terrain::Water)
        return waterColour(0, season);
    if (terrain == Terrain::Paved)
        return ink::plaza;
    const QColor summer = soilColour(terrain, attribute);
    switch (season) {
    case Season::Spring:
        return blend(summer, QRgb{0xc2df8e}, 0.35);
    case Season::Autumn:
        return blend(summer, QRgb{attribute == Attribute::Trees ? 0xb89a60U : 0xd8cb8aU}, 0.5);
    case Season::Winter:
        return blend(summer, QRgb{0xeef2f4}, 0.78);
    case Season::Summer:
        break;
    }
    return summer;
}

QColor waterColour(double depth, Season season) {
    const QColor open = blend(QRgb{0xb4d8d2}, QRgb{0x68a0b4}, depth);
    return season == Season::Winter ? blend(open, QRgb{0xc9dbe6}, 0.4) : open;
}

QColor plantColour(ModelKind kind, Season season) {
    const CatalogueEntry& entry = catalogueEntry(kind);
    // Low planting is paler than the crowns, so that it lies beneath them.
    const QColor leaf = blend(toQColor(entry.colour), QRgb{0xbfcd8c}, entry.category == Category::Shrub ? 0.36 : 0.26);
    if (entry.category == Category::Rock)
        return blend(toQColor(entry.colour), Qt::white, 0.25);
    if (inFlower(kind, season) && entry.category == Category::Tree)
        return blend(toQColor(entry.accent), QRgb{0xbba192}, 0.1);
    if (inFlower(kind, season) && entry.category == Category::Flower)
        return blend(toQColor(entry.accent), QRgb{0xd6d6b0}, 0.3);
    if (entry.evergreen || season == Season::Summer)
        return leaf;
    if (season == Season::Spring)
        return lit(leaf, 0.2);
    const QColor autumn = blend(toQColor(entry.autumn), leaf, 0.15);
    return season == Season::Autumn ? autumn : blend(autumn, QRgb{0x8d8478}, 0.75);
}

QColor codeColour(Terrain terrain) {
    return EnumArray<Terrain, QRgb>{{0x6f7378, 0x2f7fc1, 0x6aa83c, 0xd9a441, 0x9a6233}}[terrain];
}

QColor codeColour(Attribute attribute) {
    return EnumArray<Attribute, QRgb>{{0xcfe39a, 0xe0c53e, 0xb2649a, 0x1f6b43, 0xc8452c}}[attribute];
}

QColor blend(const QColor& from, const QColor& to, double amount) {
    return toQColor(mix(toColour(from), toColour(to), amount));
}

QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

QColor lit(const QColor& colour, double light) {
    return light > 0 ? blend(colour, QRgb{0xf4f6c0}, light) : blend(colour, ink::shadow, -light);
}

} // namespace greensward::ui
