#pragma once

#include "core/lessons/slide.h"

#include <QRectF>

namespace greensward::ui {

/// Every slide is laid out at this size, and scaled to where it is shown.
inline constexpr QSize slideSize(1600, 900);

struct PlacedMap {
    std::size_t index = 0;
    QRectF picture;
    QRectF heading;
    QRectF caption;
    bool large = false;
};

struct SlideLayout {
    QRectF title;
    QRectF explanation;
    QRectF legend;
    QRectF remark;
    QRectF chart;
    std::vector<PlacedMap> maps;
    std::vector<QRectF> columnHeadings;
    std::vector<QRectF> rowHeadings;
};

SlideLayout layOutSlide(const Slide& slide);

} // namespace greensward::ui
