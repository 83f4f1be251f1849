#pragma once

#include "core/design/design.h"

#include <QColor>

namespace greensward::ui {

QColor terrainSwatch(Terrain terrain);

/// The map colour of the cover, class or species that a key is about; invalid when it is about none.
/// `design` may be null, and supplies the colours that the brief leaves open.
QColor colourOfKey(std::string_view key, const Brief& brief, const Design* design);

} // namespace greensward::ui
