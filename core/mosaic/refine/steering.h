#pragma once

#include "core/mosaic/refine/sweeper.h"

namespace greensward {

/// The width, in cells, of each patch's arms or of the bays between them, whichever is narrower: the scale of its form.
/// A patch of a class with no aim counts as a plain blob.
std::vector<double> formWidths(const RefinementGoal& goal, std::span<const std::optional<double>> aims,
                               std::int64_t cellsInside);

/// The feedback that brings one patch to its area and its shape, by adjusting the forces at its border.
class Steering {
public:
    /// `plan.shape` is 0 for a patch whose outline is to be left as it is.
    Steering(const FormPlan& plan, PatchForces& forces);

    /// How far its border must move, in cells, for the area to be right. Above 0 is outwards.
    double shiftNeeded(const Board& board) const { return (plan_.area - board.patch(plan_.label).cells) / outline_; }
    /// The same without the last two cells, which are all that a tiny patch has.
    double distanceFromArea(const Board& board) const { return std::abs(shiftNeeded(board)) - 2 / outline_; }
    double width() const { return plan_.width; }

    /// After each sweep.
    void holdArea(const Board& board, PatchForces& forces) const;

    /// Before each round. `carried` is the share by which it should overshoot, for the sake of its class's mean.
    void seekShape(const Board& board, double carried, PatchForces& forces);

private:
    void giveForm(const Board& board, PatchForces& forces) const;

    FormPlan plan_;
    /// The cell sides that its outline will have.
    double outline_;
    double lobing_;
};

} // namespace greensward
