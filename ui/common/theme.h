#pragma once

#include "core/base/enum_names.h"

#include <QColor>
#include <cstdint>

namespace greensward::ui {

/// `System` is dark when the desktop's own palette is.
enum class Appearance : std::uint8_t { System, Light, Dark };
constexpr auto enumNames(Appearance) {
    return names("system", "light", "dark");
}

/// The interface's colours, by their job.
struct Theme {
    bool dark = false;
    QColor window; ///< Panels, bars and dialogs.
    QColor field;  ///< Text fields, lists, cards and charts.
    QColor canvas; ///< Behind a plan or a map.
    QColor hover;
    QColor line;   ///< Dividers and grid lines.
    QColor border; ///< The outline of a control, and an empty track.
    QColor text;
    QColor muted;
    QColor faint; ///< What is disabled or not stated.
    QColor accent;
    QColor onAccent;
    QColor met;
    QColor missed;
    QColor warning;

    /// A pale wash of `colour`, on which `text` can be read.
    QColor wash(const QColor& colour) const;
};

/// The theme in use. Ask for it when painting; a widget that keeps colours renews them on `QEvent::PaletteChange`.
const Theme& theme();

/// Gives the whole application its style, palette and font.
void applyTheme(Appearance appearance);

/// Pixels between things that belong together, between groups, and round a panel.
inline constexpr int tightSpacing = 4;
inline constexpr int spacing = 8;
inline constexpr int panelMargin = 12;
inline constexpr double cornerRadius = 5;

} // namespace greensward::ui
