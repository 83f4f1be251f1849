#include "core/mosaic/refine/steering.h"

namespace greensward {
namespace {

/// The shape index of a patch that is neither lobed nor squared.
constexpr double plainShape = 1.33;
/// Smaller patches have no room for a form, and get their shape from the price of outline alone.
constexpr double smallestFormedCells = 16;
/// Narrower arms are at the limit of the grid, where only single cells can add outline.
constexpr double narrowArmCells = 3;

// Gains of the feedback, found by sweeps.
constexpr double areaStiffness = 3;
constexpr double pressureRate = 0.5;
constexpr double lobingRate = 0.2;
constexpr double lobingGain = 3.5;
constexpr double mostLobing = 1.7;
constexpr double priceRate = 0.4;
constexpr double largestShapeError = 0.3;
constexpr double mostPressure = 40;

// A form smooths its own outline; without one only the cells' neighbours can.
constexpr float smoothingWithForm = 0.16F;
constexpr float smoothingWithoutForm = 0.3F;
constexpr float grainWithoutFormCells = 0.5F;
constexpr float grainWavelengthWithoutFormCells = 12;
constexpr double grainOverWidth = 0.16;

/// Twice the area over the length of the outline, which is π/4 of the cell sides along it.
double armWidth(double area, double shape) {
    return 4 / (std::numbers::pi * std::sqrt(std::numbers::pi)) * std::sqrt(area) / shape;
}

} // namespace

std::vector<double> formWidths(const RefinementGoal& goal, std::span<const std::optional<double>> aims,
                               std::int64_t cellsInside) {
    std::vector<double> covers(goal.classes.size());
    for (const PatchGoal& patch : goal.patches)
        covers[patch.classIndex] +=
            static_cast<double>(patch.area) / static_cast<double>(std::max<std::int64_t>(cellsInside, 1));
    std::vector<double> widths;
    for (const PatchGoal& patch : goal.patches) {
        const double cover = std::clamp(covers[patch.classIndex], 0.01, 0.9);
        const double arms = armWidth(static_cast<double>(patch.area), aims[patch.classIndex].value_or(plainShape));
        widths.push_back(arms * std::min(1.0, 1.1 * (1 - cover) / cover));
    }
    return widths;
}

Steering::Steering(const FormPlan& plan, PatchForces& forces)
    : plan_(plan),
      outline_(2 * std::max(plan.shape, plainShape) * std::sqrt(std::numbers::pi * std::max(plan.area, 1.0))),
      lobing_(std::clamp(0.9 * std::log(std::max(plan.shape, 1.0) / plainShape), -0.5, 0.6)) {
    const bool tiny = plan.area < smallestFormedCells;
    forces.stiffness = static_cast<float>((tiny ? 3 : 1) * areaStiffness / outline_);
    forces.strongestPull = static_cast<float>((tiny ? 10 : 4) + plan.width);
    forces.smoothing = smoothingWithoutForm;
    forces.grain = plan.area > 3 * smallestFormedCells ? grainWithoutFormCells : 0;
    forces.grainWavelength = grainWavelengthWithoutFormCells;
}

void Steering::holdArea(const Board& board, PatchForces& forces) const {
    const double limit = mostPressure + plan_.width;
    forces.pressure = static_cast<float>(
        std::clamp(forces.pressure + pressureRate * std::clamp(shiftNeeded(board), -1.0, 1.0), -limit, limit));
}

void Steering::giveForm(const Board& board, PatchForces& forces) const {
    forces.form = std::make_unique<FormField>(plan_, board);
    forces.smoothing = smoothingWithForm;
    const bool round = plan_.shape > (plainShape + 2 * std::numbers::inv_sqrtpi) / 2;
    forces.grain = plan_.width > narrowArmCells && round ? static_cast<float>(grainOverWidth * plan_.width) : 0;
    // A power of two, so that the grain stays where it is when a target changes a little.
    forces.grainWavelength = static_cast<float>(std::exp2(std::round(std::log2(0.8 * std::max(plan_.width, 1.0)))));
}

void Steering::seekShape(const Board& board, double carried, PatchForces& forces) {
    const double error =
        std::clamp(std::log(plan_.shape / board.shapeOf(plan_.label)) + carried, -largestShapeError, largestShapeError);
    const bool roomy = plan_.area >= smallestFormedCells;
    lobing_ = std::clamp(lobing_ + lobingRate * error, -1.0, mostLobing);
    // Outline is priced directly only where there is no room for more lobes, or no lobe left to take away.
    const bool spent = !roomy || (error > 0 ? lobing_ >= mostLobing || plan_.width < narrowArmCells : lobing_ < 0);
    const double price = spent ? forces.outlinePrice + priceRate * error : 0.9 * forces.outlinePrice;
    forces.outlinePrice = static_cast<float>(std::clamp(price, -2.0,
                                                        !roomy                         ? 2
                                                        : plan_.width < narrowArmCells ? 0.8
                                                                                       : 0.1));
    if (!roomy)
        return;
    if (!forces.form)
        giveForm(board, forces);
    forces.form->update(board, std::clamp(lobing_ + lobingGain * error, -1.0, mostLobing));
}

} // namespace greensward
