#pragma once

#include <QPainter>

// A slide is always ink on white, whatever the theme, since that is how it leaves the application.

namespace greensward::ui::slide_style {

inline constexpr QColor ink{0x22, 0x2A, 0x26};
inline constexpr QColor mutedInk{0x59, 0x62, 0x5C};
inline constexpr QColor hairline{0xD9, 0xD8, 0xCF};
inline constexpr QColor accent{0x2B, 0x5D, 0x49};
inline constexpr QColor warning{0xB3, 0x43, 0x2B};

inline void setType(QPainter& painter, int pixels, const QColor& colour, QFont::Weight weight = QFont::Normal) {
    QFont font({QStringLiteral("Inter"), QStringLiteral("sans-serif")});
    font.setPixelSize(pixels);
    font.setWeight(weight);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Shaping swaps in glyphs that have no Unicode value, and a PDF's text could then not be searched.
    font.setStyleStrategy(QFont::PreferNoShaping);
    painter.setFont(font);
    painter.setPen(colour);
}

/// Makes the type smaller until the text fits its box, and cuts the text short only when that is not enough.
void drawFitted(QPainter& painter, const QRectF& box, int flags, const std::string& text);

} // namespace greensward::ui::slide_style
