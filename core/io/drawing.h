#pragma once

#include "core/base/geometry.h"

#include <string>

namespace greensward {

/// The colours that every CAD program shows alike, by their AutoCAD Color Index.
enum class CadColour : int { Red = 1, Yellow = 2, Green = 3, Blue = 5, Magenta = 6, Ink = 7, Grey = 8, Brown = 34 };

struct CadLine {
    Polyline points;
    bool closed = false;
    double elevation = 0;
};

/// A symbol one unit long and one wide.
struct CadBlock {
    std::string name;
    std::vector<CadLine> lines;
};

struct CadInsert {
    std::string_view block;
    Point position{0};
    double elevation = 0;
    double degrees = 0;
    Point size{1};
};

struct CadText {
    /// UTF-8. It is shown as it is, whatever CAD's formatting codes it may resemble.
    std::string text;
    Point position{0};
    double height = 1;
};

struct CadLayer {
    std::string name;
    CadColour colour = CadColour::Ink;
    std::vector<CadLine> lines;
    std::vector<CadInsert> inserts;
    std::vector<CadText> texts;
};

struct CadDrawing {
    /// Added to every position.
    Point origin{0};
    std::vector<CadBlock> blocks;
    std::vector<CadLayer> layers;
};

/// A DXF file in metres. It carries `ownFileMark`.
std::string dxfBytes(const CadDrawing& drawing);

} // namespace greensward
