#pragma once

#include "core/brief/brief.h"
#include "core/design/class_map.h"

namespace greensward {

/// Places are a column and a row of the picture's cells.
struct MapLabel {
    Point place{0};
    std::string text;
};

struct MapLine {
    Point from{0};
    Point to{0};
};

/// One map of a slide.
struct SlideMap {
    std::string heading;
    /// What was measured of it; or, when it has no cells, why not.
    std::string caption;
    bool missed = false;
    /// Cells outside the landscape are transparent.
    Grid<Colour> cells;
    std::vector<MapLine> outlines;
    std::vector<MapLine> links;
    std::vector<Point> nodes;
    std::vector<MapLabel> labels;
    /// The brief that makes it, if there is one.
    std::optional<Brief> brief;
};

struct ChartPoint {
    Point value{0};
    bool missed = false;
    /// The heading of its map, when the slide shows that.
    std::string mark;
};

struct SlideChart {
    std::string xLabel;
    std::string yLabel;
    std::vector<ChartPoint> points;
};

/// What a lesson shows, apart from how it is drawn.
struct Slide {
    std::string title;
    std::string explanation;
    /// Row by row.
    std::vector<SlideMap> maps;
    int columns = 1;
    std::vector<std::string> columnHeadings;
    std::vector<std::string> rowHeadings;
    /// The map to show large, with `remark` beside it and the others small.
    std::optional<std::size_t> focus;
    std::string remark;
    std::optional<SlideChart> chart;
    std::vector<MapClass> legend;
    /// Its numbers, with a header line.
    std::string csv;
};

/// A map too large to show every cell is sampled, once in so many cells each way.
int pictureStride(const ClassMap& map);

/// The classes' colours.
Grid<Colour> pictureOf(const ClassMap& map);

/// The sides between cells with different labels, joined into straight lines.
std::vector<MapLine> outlinesOf(const Grid<std::int32_t>& labels);

/// The fields as one line of CSV. They must be quoted already where they need it.
std::string csvLine(const std::vector<std::string>& fields);

} // namespace greensward
