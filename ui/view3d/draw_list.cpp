#include "ui/view3d/draw_list.h"

#include "core/design/catalogue.h"

#include <algorithm>
#include <glm/matrix.hpp>
#include <numeric>

namespace greensward::ui {
namespace {

constexpr std::size_t depthBands = 1024;
constexpr float leastMediumPixels = 22;

struct Seen {
    std::uint32_t index = 0;
    float pixels = 0;
    float depth = 0;
};

std::array<glm::vec4, 4> sidePlanesOf(const glm::mat4& viewProjection) {
    const glm::mat4 rows = glm::transpose(viewProjection);
    std::array planes{rows[3] + rows[0], rows[3] - rows[0], rows[3] + rows[1], rows[3] - rows[1]};
    for (glm::vec4& plane : planes)
        plane /= glm::length(Vec3(plane));
    return planes;
}

/// A counting sort into bands of depth, which is order enough.
std::vector<std::uint32_t> nearestFirst(const std::vector<Seen>& seen) {
    if (seen.empty())
        return {};
    const auto [nearest, furthest] = std::ranges::minmax(seen, {}, &Seen::depth);
    const float near = nearest.depth;
    const float scale = (depthBands - 1) / std::max(furthest.depth - near, 1.0F);
    const auto bandOf = [&](const Seen& one) { return static_cast<std::size_t>((one.depth - near) * scale); };
    std::array<std::uint32_t, depthBands + 1> starts{};
    for (const Seen& one : seen)
        ++starts[bandOf(one) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<std::uint32_t> order(seen.size());
    for (const Seen& one : seen)
        order[starts[bandOf(one)]++] = one.index;
    return order;
}

/// Keeps each sprite with a chance in proportion to its area, decided by its index so that none flickers.
void thin(std::vector<Seen>& sprites, std::size_t wanted) {
    if (sprites.size() <= wanted)
        return;
    double inverseArea = 0;
    for (const Seen& one : sprites)
        inverseArea += 1 / (one.pixels * one.pixels);
    const auto keep = static_cast<float>(static_cast<double>(wanted) * inverseArea /
                                         std::pow(static_cast<double>(sprites.size()), 2));
    std::erase_if(sprites, [&](const Seen& one) {
        return static_cast<float>(one.index * 0x9E3779B9U) * 0x1.0p-32F > keep * one.pixels * one.pixels;
    });
}

std::vector<Batch> batchesOf(const Crowd& crowd, std::vector<Seen> seen, const DetailBudget& budget) {
    std::ranges::stable_sort(seen, std::greater{}, &Seen::pixels);
    std::vector<Batch> batches;
    std::array<std::size_t, Form::count * enumCount<Detail>> numbers{};
    float ringPixels = std::numeric_limits<float>::max();
    std::size_t fine = 0;
    std::size_t medium = 0;
    for (const Seen& one : seen) {
        // New batches begin at each halving of size, which keeps the order of drawing roughly near to far.
        if (one.pixels < ringPixels / 2) {
            ringPixels = one.pixels;
            numbers = {};
        }
        const Form form = crowd.forms[one.index];
        Detail detail = Detail::Coarse;
        if (one.pixels >= budget.leastFinePixels && fine++ < budget.fineModels)
            detail = Detail::Fine;
        else if (one.pixels >= leastMediumPixels && (!isPlant(form.kind) || medium++ < budget.mediumModels))
            detail = Detail::Medium;
        std::size_t& number = numbers[form.index() * enumCount<Detail> + static_cast<std::size_t>(detail)];
        if (number == 0) {
            batches.push_back({form, detail, {}});
            number = batches.size();
        }
        batches[number - 1].instances.push_back(crowd.instances[one.index]);
    }
    return batches;
}

} // namespace

DrawList drawListOf(const Crowd& crowd, const Lens& lens, const DetailBudget& budget) {
    EnumArray<ModelKind, float> leastPixels;
    EnumArray<ModelKind, float> spritePixels;
    for (const ModelKind kind : allOf<ModelKind>()) {
        leastPixels[kind] = categoryOf(kind) == Category::Tree ? 0 : budget.leastPixels;
        spritePixels[kind] = isPlant(kind) ? budget.largestSpritePixels : 0;
    }
    const std::array planes = sidePlanesOf(lens.viewProjection);
    const glm::vec4 toW = glm::transpose(lens.viewProjection)[3];
    const Vec3 forward = glm::cross(lens.up, lens.right);
    std::vector<Seen> sprites;
    std::vector<Seen> meshes;
    for (std::uint32_t i = 0; i < crowd.spheres.size(); ++i) {
        const glm::vec4 centre(Vec3(crowd.spheres[i]), 1);
        const float radius = crowd.spheres[i].w;
        if (std::ranges::any_of(planes, [&](const glm::vec4& plane) { return glm::dot(plane, centre) < -radius; }))
            continue;
        const float pixels = 2 * radius * lens.focalPixels / std::max(glm::dot(toW, centre), 0.1F);
        const ModelKind kind = crowd.forms[i].kind;
        if (pixels >= leastPixels[kind])
            (pixels < spritePixels[kind] ? sprites : meshes).push_back({i, pixels, glm::dot(forward, Vec3(centre))});
    }
    thin(sprites, budget.sprites);
    return {batchesOf(crowd, std::move(meshes), budget), nearestFirst(sprites)};
}

} // namespace greensward::ui
