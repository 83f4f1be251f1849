#include "ui/lessons/slide_layout.h"

#include <algorithm>

namespace greensward::ui {
namespace {

constexpr double margin = 56;
constexpr double gap = 18;
constexpr double headingHeight = 34;
constexpr double captionLineHeight = 24;
constexpr double rowHeadingWidth = 84;
constexpr double legendHeight = 44;
constexpr double remarkHeight = 132;

/// Width over height. A map that could not be made takes the shape of the others.
double aspectOf(const Slide& slide, std::span<const std::size_t> indices) {
    for (const std::size_t index : indices)
        if (const Grid<Colour>& cells = slide.maps[index].cells; !cells.empty())
            return static_cast<double>(cells.columns()) / cells.rows();
    return 1;
}

/// Fits the maps into the area in rows, as large as they can be, and returns what they cover.
QRectF placeMaps(const Slide& slide, std::span<const std::size_t> indices, int columns, const QRectF& area,
                 Qt::Alignment alignment, SlideLayout& layout) {
    double above = 0;
    double below = 0;
    for (const std::size_t index : indices) {
        const SlideMap& map = slide.maps[index];
        above = map.heading.empty() ? above : headingHeight;
        below = std::max(below, captionLineHeight * static_cast<double>(1 + std::ranges::count(map.caption, '\n')) + 4);
    }
    const int count = static_cast<int>(indices.size());
    columns = std::clamp(count, 1, columns);
    const int rows = std::max(1, (count + columns - 1) / columns);
    const double rowGap = above > 0 ? gap / 2 : gap / 3;
    const QSizeF room((area.width() + gap) / columns - gap, (area.height() + rowGap) / rows - rowGap - above - below);
    const QSizeF picture = QSizeF(aspectOf(slide, indices), 1).scaled(room, Qt::KeepAspectRatio);
    const QSizeF pitch(std::min(room.width(), std::max(picture.width(), room.height()) + 2 * gap) + gap,
                       picture.height() + above + below + rowGap);
    QRectF block(area.topLeft(), QSizeF(columns * pitch.width() - gap, rows * pitch.height() - rowGap));
    if (alignment & Qt::AlignHCenter)
        block.moveLeft(area.center().x() - block.width() / 2);
    if (alignment & Qt::AlignVCenter)
        block.moveTop(area.center().y() - block.height() / 2);
    for (int at = 0; at < count; ++at) {
        const int row = at / columns;
        const QPointF corner = block.topLeft() + QPointF(at % columns * pitch.width(), row * pitch.height() + above);
        const QRectF frame(
            corner + QPointF(alignment & Qt::AlignHCenter ? (pitch.width() - gap - picture.width()) / 2 : 0, 0),
            picture);
        const double textWidth = pitch.width() - gap / 3;
        layout.maps.push_back({indices[at],
                               frame,
                               {frame.left(), frame.top() - above, textWidth, above},
                               {frame.left(), frame.bottom() + 4, textWidth, below - 4}});
    }
    return block;
}

void placeFocused(const Slide& slide, std::vector<std::size_t> indices, const QRectF& body, SlideLayout& layout) {
    const std::size_t focus = *slide.focus;
    placeMaps(slide, {&focus, 1}, 1, {body.topLeft(), QSizeF(body.width() * 0.52, body.height())}, Qt::AlignLeft,
              layout);
    layout.maps.back().large = true;
    const QRectF picture = layout.maps.back().picture;
    const double left = std::max(picture.right(), body.left() + body.width() * 0.36) + margin;
    layout.remark = QRectF(QPointF(left, picture.top()), QPointF(body.right(), picture.top() + remarkHeight));
    // A map with a heading is one of a sequence, and keeps its place among the others.
    if (slide.maps[focus].heading.empty())
        std::erase(indices, focus);
    placeMaps(slide, indices, slide.columns, {QPointF(left, layout.remark.bottom()), body.bottomRight()},
              Qt::AlignLeft | Qt::AlignVCenter, layout);
}

void placeTable(const Slide& slide, std::span<const std::size_t> indices, QRectF body, SlideLayout& layout) {
    body.adjust(slide.rowHeadings.empty() ? 0 : rowHeadingWidth, slide.columnHeadings.empty() ? 0 : headingHeight, 0,
                0);
    placeMaps(slide, indices, slide.columns, body, Qt::AlignCenter, layout);
    for (std::size_t column = 0; column < slide.columnHeadings.size(); ++column) {
        const QRectF& picture = layout.maps[column].picture;
        layout.columnHeadings.emplace_back(picture.left(), picture.top() - headingHeight,
                                           layout.maps[column].caption.width(), headingHeight);
    }
    for (std::size_t row = 0; row < slide.rowHeadings.size(); ++row) {
        const QRectF& picture = layout.maps[row * slide.columns].picture;
        layout.rowHeadings.emplace_back(picture.left() - rowHeadingWidth - gap, picture.top(), rowHeadingWidth,
                                        picture.height());
    }
}

} // namespace

SlideLayout layOutSlide(const Slide& slide) {
    const double width = slideSize.width() - 2 * margin;
    SlideLayout layout{.title = {margin, 30, width, 54}, .explanation = {margin, 88, width, 66}};
    QRectF body(QPointF(margin, 164), QPointF(margin + width, slideSize.height() - 26));
    if (!slide.legend.empty()) {
        body.setBottom(body.bottom() - legendHeight);
        layout.legend = {margin, body.bottom() + 8, width, legendHeight - 8};
    }
    std::vector<std::size_t> indices;
    while (indices.size() < slide.maps.size())
        indices.push_back(indices.size());

    if (slide.focus) {
        placeFocused(slide, indices, body, layout);
    } else if (slide.chart) {
        const QRectF maps =
            placeMaps(slide, indices, slide.columns, {body.topLeft(), QSizeF(width * 0.54, body.height())},
                      Qt::AlignLeft | Qt::AlignVCenter, layout);
        layout.chart = QRectF(QPointF(maps.right() + 2 * gap, body.top() + gap), body.bottomRight() - QPointF(0, gap));
    } else {
        placeTable(slide, indices, body, layout);
    }
    return layout;
}

} // namespace greensward::ui
