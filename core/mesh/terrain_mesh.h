#pragma once

#include "core/design/site.h"
#include "core/mesh/mesh.h"

namespace greensward {

/// Triangulates a height field with small triangles only where it curves: a right-triangulated irregular network.
/// It has no cracks at any tolerance.
class TerrainMesher {
public:
    explicit TerrainMesher(const HeightField& field);

    /// Covers the whole extent, with texture coordinates from (0, 0) in the north-west to (1, 1). A triangle is split
    /// while the middle of its long side is further than `tolerance` metres from the field.
    Mesh mesh(float tolerance) const;

    /// The least tolerance, from `wanted` up, that gives about `triangles` or fewer.
    float toleranceWithin(float wanted, std::size_t triangles) const;

private:
    void weigh(Cell middle, Cell toEnd, std::span<const Cell> toChildren);
    void split(Cell from, Cell to, Cell apex, float tolerance, Mesh& mesh, Grid<std::uint32_t>& numbers) const;
    Vertex vertexAt(Cell node) const;

    Point extent_;
    int side_; ///< A power of two. Row 0 of the grids below is the southern one.
    Grid<float> heights_;
    Grid<float> errors_;
};

} // namespace greensward
