#pragma once

#include "core/base/random.h"
#include "core/mosaic/refine/form_field.h"

#include <memory>

namespace greensward {

/// What drives one patch's border. A force of 1 moves it by about one cell.
struct PatchForces {
    /// The pull for each cell that it lacks.
    float stiffness = 0;
    /// What it has learnt it needs to hold its area against its neighbours.
    float pressure = 0;
    float strongestPull = 0;
    /// The worth of one more side of outline.
    float outlinePrice = 0;
    /// How much it minds bumps and hollows.
    float smoothing = 0;
    /// The size, in cells, of the small irregularities that keep a long border from looking machined.
    float grain = 0;
    float grainWavelength = 1;
    /// Held apart, so that the forces of many thousands of patches stay in the cache.
    std::unique_ptr<FormField> form;
};

/// Holds a class's MSI near `aim` by a price on outline that follows the error from move to move.
struct ClassForces {
    double aim = 0;
    double band = 1;
    float strongestPrice = 0;
};

/// How fussy a sweep is.
struct Manner {
    float temperature = 0;
    float tipCost = 0;
    /// Multiplies every patch's stiffness.
    float strictness = 1;
};

/// Visits the border cells in random order and makes the moves that the forces favour.
class Sweeper {
public:
    /// `kept`, when given, holds labels that cells are slow to give up.
    Sweeper(Board& board, const RefinementGoal& goal, const Labels* kept);

    std::vector<PatchForces> patches;
    std::vector<ClassForces> classes;
    Manner manner;

    void sweep(const Progress& progress);
    float worthOf(const Move& move) const;

private:
    float worthTo(int label, Cell cell, const Surroundings& surroundings, float halfCell) const;

    Board& board_;
    const Grid<float>& grain_;
    const RefinementGoal& goal_;
    const Labels* kept_;
    Random random_;
    /// The lengths of a cell's sides, over their geometric mean.
    glm::vec2 sides_;
};

} // namespace greensward
