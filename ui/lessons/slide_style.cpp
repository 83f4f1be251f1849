#include "ui/lessons/slide_style.h"

#include "ui/common/convert.h"

#include <QFontMetricsF>

namespace greensward::ui::slide_style {

void drawFitted(QPainter& painter, const QRectF& box, int flags, const std::string& text) {
    constexpr int smallestPixels = 12;
    QString shown = toQString(text);
    // Control characters would make an SVG file ill-formed.
    for (QChar& letter : shown)
        if ((letter.category() == QChar::Other_Control && letter != u'\n') || letter.unicode() >= 0xFFFE)
            letter = u' ';
    const QFont given = painter.font();
    QFont font = given;
    const auto fits = [&] {
        const QSizeF size = QFontMetricsF(font).boundingRect(box, flags, shown).size();
        return size.width() <= box.width() + 1 && size.height() <= box.height() + 1;
    };
    while (font.pixelSize() > smallestPixels && !fits())
        font.setPixelSize(font.pixelSize() - 1);
    while (shown.size() > 1 && !fits())
        shown = shown.left(shown.size() * 9 / 10 - 1) + u'…';
    painter.setFont(font);
    painter.drawText(box, flags | Qt::TextDontClip, shown);
    painter.setFont(given);
}

} // namespace greensward::ui::slide_style
