#include "core/mesh/clip_mesh.h"

#include "core/base/polygon_ops.h"
#include "core/base/rasterise.h"

#include <algorithm>
#include <limits>

namespace greensward {
namespace {

using Triangle = std::array<Point, 3>;
constexpr int bucketsAlong = 128;
constexpr std::uint32_t unused = std::numeric_limits<std::uint32_t>::max();

/// Sutherland-Hodgman clipping: what is left of a convex ring inside an anticlockwise triangle.
Ring clipped(Ring ring, const Triangle& window) {
    for (std::size_t side = 0; side < 3 && !ring.empty(); ++side) {
        const Point along = window[(side + 1) % 3] - window[side];
        Ring kept;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point next = ring[(i + 1) % ring.size()];
            const double here = cross(along, ring[i] - window[side]);
            const double there = cross(along, next - window[side]);
            if (here >= 0)
                kept.push_back(ring[i]);
            if (here * there < 0)
                kept.push_back(ring[i] + (next - ring[i]) * (here / (here - there)));
        }
        ring = std::move(kept);
    }
    return ring;
}

/// The polygons as triangles, sorted into a coarse grid that also knows where their outlines run.
class Stencil {
public:
    Stencil(std::span<const Polygon> polygons, Point extent)
        : sampling_(Sampling::over(extent, bucketsAlong)), buckets_(sampling_.columns, sampling_.rows),
          inside_(sampling_.columns, sampling_.rows), edged_(inside_) {
        for (const Polygon& polygon : polygons) {
            fillPolygon<std::uint8_t>(inside_, extent, polygon, 1);
            markOutline(polygon.outer);
            for (const Ring& hole : polygon.holes)
                markOutline(hole);
            const std::vector<Triangle> pieces = triangulate(polygon);
            triangles_.insert(triangles_.end(), pieces.begin(), pieces.end());
        }
        for (std::size_t i = 0; i < triangles_.size(); ++i)
            forEachBucket(boundsOf(triangles_[i]), [&](Cell cell) { buckets_[cell].push_back(i); });
    }

    bool nearOutline(const Triangle& triangle) const {
        bool near = false;
        forEachBucket(boundsOf(triangle), [&](Cell cell) { near = near || edged_[cell] != 0; });
        return near;
    }

    /// Only for a point that is not near an outline.
    bool covers(Point point) const { return inside_[sampling_.cellAt(point)] != 0; }

    std::vector<Ring> piecesOf(const Triangle& triangle) const {
        const Box box = boundsOf(triangle);
        std::vector<std::size_t> near;
        forEachBucket(box, [&](Cell cell) { near.insert(near.end(), buckets_[cell].begin(), buckets_[cell].end()); });
        std::ranges::sort(near);
        near.erase(std::unique(near.begin(), near.end()), near.end());
        std::vector<Ring> pieces;
        for (const std::size_t index : near)
            if (boundsOf(triangles_[index]).overlaps(box))
                if (Ring piece = clipped({triangle.begin(), triangle.end()}, triangles_[index]); piece.size() >= 3)
                    pieces.push_back(std::move(piece));
        return pieces;
    }

private:
    template <class Visit>
    void forEachBucket(const Box& box, const Visit& visit) const {
        const Cell first = sampling_.cellAt({box.low.x, box.high.y});
        const Cell last = sampling_.cellAt({box.high.x, box.low.y});
        for (int row = first.row; row <= last.row; ++row)
            for (int column = first.column; column <= last.column; ++column)
                visit(Cell{column, row});
    }

    void markOutline(const Ring& ring) {
        const double step = sampling_.spacing().x / 2;
        for (std::size_t i = 0; i < ring.size(); ++i)
            for (const Point point : resampled(std::array{ring[i], ring[(i + 1) % ring.size()]}, step))
                forEachBucket(Box{point, point}.grown(step / 2), [&](Cell cell) { edged_[cell] = 1; });
    }

    Sampling sampling_;
    std::vector<Triangle> triangles_;
    Grid<std::vector<std::size_t>> buckets_;
    Mask inside_;
    Mask edged_;
};

void addPiece(Mesh& mesh, const Ring& piece, const Triangle& flat, const std::array<Vertex, 3>& corners) {
    const double area = cross(flat[1] - flat[0], flat[2] - flat[0]);
    const auto first = static_cast<std::uint32_t>(mesh.vertices.size());
    for (const Point point : piece) {
        const auto second = static_cast<float>(cross(point - flat[0], flat[2] - flat[0]) / area);
        const auto third = static_cast<float>(cross(flat[1] - flat[0], point - flat[0]) / area);
        const auto blend = [&](auto member) {
            return corners[0].*member * (1 - second - third) + corners[1].*member * second + corners[2].*member * third;
        };
        const std::uint32_t index = mesh.add({Vec3(point, blend(&Vertex::position).z), unit(blend(&Vertex::normal)),
                                              blend(&Vertex::uv), corners[0].paint});
        if (index >= first + 2)
            mesh.triangle(first, index - 1, index);
    }
}

} // namespace

Mesh clipMesh(const Mesh& terrain, std::span<const Polygon> polygons) {
    Mesh mesh;
    if (terrain.empty())
        return mesh;
    const Stencil stencil(polygons, Point(boundsOf(terrain).high));
    std::vector<std::uint32_t> copies(terrain.vertices.size(), unused);
    for (std::size_t start = 0; start < terrain.indices.size(); start += 3) {
        const std::span<const std::uint32_t> indices(&terrain.indices[start], 3);
        const std::array corners{terrain.vertices[indices[0]], terrain.vertices[indices[1]],
                                 terrain.vertices[indices[2]]};
        const Triangle flat{Point(corners[0].position), Point(corners[1].position), Point(corners[2].position)};
        bool whole = stencil.covers(flat[0]);
        if (stencil.nearOutline(flat)) {
            const std::vector<Ring> pieces = stencil.piecesOf(flat);
            double area = 0;
            for (const Ring& piece : pieces)
                area += signedArea(piece);
            whole = area > signedArea(flat) * (1 - 1e-7);
            for (std::size_t piece = 0; !whole && piece < pieces.size(); ++piece)
                addPiece(mesh, pieces[piece], flat, corners);
        }
        for (std::size_t corner = 0; whole && corner < 3; ++corner) {
            if (copies[indices[corner]] == unused)
                copies[indices[corner]] = mesh.add(corners[corner]);
            mesh.indices.push_back(copies[indices[corner]]);
        }
    }
    return mesh;
}

} // namespace greensward
