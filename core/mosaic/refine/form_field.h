#pragma once

#include "core/mosaic/refine/board.h"

#include <algorithm>

namespace greensward {

/// What a patch's form depends on, apart from the cells it holds.
struct FormPlan {
    int label = 0;
    double area = 0;  ///< Cells.
    double shape = 0; ///< The shape index that it aims for.
    double width = 0; ///< Of its arms, in cells.
    Point home{0};    ///< Column and row.
    Point cell{1};
    /// Patches with one seed feel the same landscape of noise, whatever the resolution.
    std::uint64_t noiseSeed = 0;
    /// From 0 on a full map, where the edge must be covered, to 1 on an open one.
    double shynessOfEdge = 0;
    /// It may not touch the other patches of its class.
    bool keepsApart = true;
    const Grid<float>* dislike = nullptr;
};

/// How much a patch wants each place near it, in cells of movement of its border.
///
/// The patch attracts itself over a quarter of an arm's width, which rounds its outline (Merriman, Bence and Osher's
/// threshold dynamics), and repels itself over most of a width, which makes it put out lobes as a drop of ferrofluid
/// does. Both lengths scale with the patch, so perimeter becomes form at any resolution and never a fringe.
class FormField {
public:
    FormField(const FormPlan& plan, const Board& board);

    /// Follows the patch's present cells. `lobing` runs from -1, a square, through 0, a plain blob, to about 1.
    void update(const Board& board, double lobing);

    /// The difference between the middle of a patch and the ground outside it.
    double depth() const;

    float at(Cell cell) const {
        const float x = std::clamp(static_cast<float>(cell.column) * perCell_ - shift_.x, 0.0F, limit_.x);
        const float y = std::clamp(static_cast<float>(cell.row) * perCell_ - shift_.y, 0.0F, limit_.y);
        const int column = static_cast<int>(x);
        const int row = static_cast<int>(y);
        const float* north = &values_(column, row);
        const float* south = north + values_.columns();
        const float across = x - static_cast<float>(column);
        const float above = north[0] + (north[1] - north[0]) * across;
        const float below = south[0] + (south[1] - south[0]) * across;
        return above + (below - above) * (y - static_cast<float>(row));
    }

private:
    void locate(const Board& board);
    void frame(const Board& board, const CellBox& needed);
    void survey(const Board& board);
    void keepClear();
    void pullSquare(double strength);
    Point centreOf(int column, int row) const;

    FormPlan plan_;
    double width_;
    /// The cells between two samples.
    int spacing_;
    float perCell_;
    std::vector<float> nearKernel_;
    std::vector<float> farKernel_;
    /// The samples that the field spans, and those that held some of the patch at the last update.
    CellBox window_;
    CellBox held_;
    glm::vec2 shift_{0};
    glm::vec2 limit_{0};
    Point centroid_{0};
    Grid<float> noise_;
    Grid<float> siting_;
    Grid<float> own_;
    Grid<float> kin_;
    Grid<float> near_;
    Grid<float> shunned_;
    Grid<float> values_;
};

} // namespace greensward
