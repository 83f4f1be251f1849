#include "ui/common/theme.h"

#include "ui/common/convert.h"
#include "ui/common/flat_style.h"

#include <QApplication>
#include <QPalette>
#include <QToolTip>

namespace greensward::ui {
namespace {

constexpr int fontPixels = 12;

const Theme lightTheme{.dark = false,
                       .window = QColor(0xfafaf8),
                       .field = QColor(0xffffff),
                       .canvas = QColor(0xeeede7),
                       .hover = QColor(0xecede8),
                       .line = QColor(0xe2e3dd),
                       .border = QColor(0xcfd2ca),
                       .text = QColor(0x1f2722),
                       .muted = QColor(0x5d6760),
                       .faint = QColor(0x8f9890),
                       .accent = QColor(0x2f7453),
                       .onAccent = QColor(0xffffff),
                       .met = QColor(0x27794f),
                       .missed = QColor(0xbd3f26),
                       .warning = QColor(0x9a6410)};

const Theme darkTheme{.dark = true,
                      .window = QColor(0x212523),
                      .field = QColor(0x2a2f2c),
                      .canvas = QColor(0x171a18),
                      .hover = QColor(0x343a36),
                      .line = QColor(0x353b37),
                      .border = QColor(0x4a524d),
                      .text = QColor(0xe6eae5),
                      .muted = QColor(0xa7b0a9),
                      .faint = QColor(0x7b857e),
                      .accent = QColor(0x6cbf92),
                      .onAccent = QColor(0x11231a),
                      .met = QColor(0x6fcb98),
                      .missed = QColor(0xf58b72),
                      .warning = QColor(0xe5b25d)};

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
}

QPalette paletteOf(const Theme& colours) {
    QPalette palette(colours.text, colours.field, colours.field, colours.border, colours.line, colours.text,
                     colours.missed, colours.field, colours.window);
    palette.setColor(QPalette::AlternateBase, colours.window);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, colours.onAccent);
    palette.setColor(QPalette::Link, colours.accent);
    palette.setColor(QPalette::PlaceholderText, colours.faint);
    palette.setColor(QPalette::ToolTipBase, colours.field);
    palette.setColor(QPalette::ToolTipText, colours.text);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, colours.faint);
    return palette;
}

} // namespace

QColor Theme::wash(const QColor& colour) const {
    return toQColor(mix(toColour(window), toColour(colour), dark ? 0.2 : 0.12));
}

const Theme& theme() {
    return isDark(QApplication::palette()) ? darkTheme : lightTheme;
}

void applyTheme(Appearance appearance) {
    static const bool desktopIsDark = isDark(QApplication::palette());
    if (qobject_cast<FlatStyle*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new FlatStyle);
        QFont font = QApplication::font();
        font.setFamilies({QStringLiteral("Inter"), font.family()});
        font.setPixelSize(fontPixels);
        QApplication::setFont(font);
        QToolTip::setFont(font);
    }
    const bool dark = appearance == Appearance::System ? desktopIsDark : appearance == Appearance::Dark;
    const QPalette palette = paletteOf(dark ? darkTheme : lightTheme);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace greensward::ui
