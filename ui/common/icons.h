#pragma once

#include <QColor>
#include <QIcon>

namespace greensward::ui {

/// The icon in resources/icons/<name>.svg, sharp at any size. Without a `colour` it follows the theme.
QIcon icon(const char* name, const QColor& colour = {});

/// A rounded square of one colour, such as a class's.
QIcon swatchIcon(const QColor& colour);

QIcon applicationIcon();

} // namespace greensward::ui
