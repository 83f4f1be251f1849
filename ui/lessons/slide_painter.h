#pragma once

#include "ui/lessons/slide_layout.h"

#include <QByteArray>

class QPainter;

namespace greensward::ui {

/// Paints over `slideSize`. On any thread.
void paintSlide(QPainter& painter, const Slide& slide);

enum class SlideFormat : std::uint8_t { Png, Svg, Pdf, Csv };
constexpr auto enumNames(SlideFormat) {
    return names("png", "svg", "pdf", "csv");
}

/// A whole file. SVG and PDF hold vectors, but for maps of more than 300 cells a side.
QByteArray slideBytes(const Slide& slide, SlideFormat format);

} // namespace greensward::ui
