#pragma once

#include "core/design/design.h"

#include <QColor>

namespace greensward::ui {

namespace ink {
inline constexpr QColor path{0xf6, 0xee, 0xda};
inline constexpr QColor pathEdge{0xa8, 0x9c, 0x7c};
inline constexpr QColor plaza{0xe4, 0xd7, 0xbe};
inline constexpr QColor bed{0x8f, 0x94, 0x66};
inline constexpr QColor bank{0xdc, 0xdb, 0xae};
inline constexpr QColor shore{0x4f, 0x7f, 0x86};
inline constexpr QColor contour{0x5c, 0x55, 0x2a};
inline constexpr QColor shadow{0x14, 0x28, 0x26};
inline constexpr QColor line{0x3b, 0x3d, 0x38};
inline constexpr QColor marker{0xb8, 0x4a, 0x2f};
inline constexpr QColor halo{0xfb, 0xf9, 0xf1};
} // namespace ink

QColor surroundColour(bool dark);
/// For lettering on the surround.
QColor letteringColour(bool dark);

/// The flat colour of a zone's ground.
QColor coverColour(Terrain terrain, Attribute attribute, Season season);
/// From 0 at the shore to 1 where it is deepest.
QColor waterColour(double depth, Season season);
/// The main colour of a plant or rock. A tree or a perennial that is in flower takes its blossom's.
QColor plantColour(ModelKind kind, Season season);
/// Strong colours that tell the types apart, for pins and brushes.
QColor codeColour(Terrain terrain);
QColor codeColour(Attribute attribute);

QColor blend(const QColor& from, const QColor& to, double amount);
QColor faded(QColor colour, double opacity);
/// In sunlight when `light` is positive, and in shade when it is negative; from -1 to 1.
QColor lit(const QColor& colour, double light);

} // namespace greensward::ui
