#include "ui/view3d/sunlight.h"

#include "core/mesh/shapes.h"

#include <algorithm>

namespace greensward::ui {
namespace {

constexpr EnumArray<Season, float> noonDegrees{{48, 58, 40, 27}};
constexpr EnumArray<Season, float> sweepDegrees{{200, 230, 190, 150}};
constexpr EnumArray<Season, Vec3> countryColours{
    {Vec3(0.17F, 0.27F, 0.08F), Vec3(0.15F, 0.23F, 0.08F), Vec3(0.24F, 0.21F, 0.08F), Vec3(0.6F, 0.63F, 0.68F)}};
constexpr float lowestDegrees = 5;

} // namespace

Sunlight sunlightOf(Daylight daylight) {
    const auto day = static_cast<float>(std::clamp(
        (daylight.hour - Daylight::earliestHour) / (Daylight::latestHour - Daylight::earliestHour), 0.0, 1.0));
    const float elevation =
        glm::radians(glm::mix(lowestDegrees, noonDegrees[daylight.season], std::sin(halfTurn * day)));
    const float bearing = glm::radians(-90 + (0.5F - day) * sweepDegrees[daylight.season]);
    const float high = glm::smoothstep(0.03F, 0.6F, elevation);
    // As an eye would, the picture adapts to a low sun.
    const float exposure = std::pow(0.8F / (0.25F + std::sin(elevation)), 0.55F);
    Sunlight light;
    light.toSun = heading(bearing) * std::cos(elevation) + upward * std::sin(elevation);
    light.sun = glm::mix(Vec3(1.45F, 0.72F, 0.3F), Vec3(1.62F, 1.47F, 1.2F), high) * exposure;
    light.skylight = glm::mix(Vec3(0.25F, 0.25F, 0.33F), Vec3(0.38F, 0.46F, 0.57F), high) * exposure;
    light.zenith = glm::mix(Vec3(0.13F, 0.19F, 0.4F), Vec3(0.13F, 0.34F, 0.78F), high);
    light.horizon = glm::mix(Vec3(0.95F, 0.62F, 0.44F), Vec3(0.74F, 0.94F, 1.14F), high);
    light.country = countryColours[daylight.season];
    light.snow = daylight.season == Season::Winter ? 1 : 0;
    return light;
}

float adaptationOf(const PreparedScene& scene, const Camera& camera) {
    const Grid<Colour>& relief = *scene.relief;
    const HeightField& surface = scene.landform->surface;
    const Sampling sampling{relief.columns(), relief.rows(), surface.extent};
    const Ring around = circle(Point(camera.eye + heading(camera.yaw) * 8.0F), 9, 48);
    float shade = 0;
    for (const Point point : around)
        shade += 1 - static_cast<float>(relief[sampling.cellAt(point)].alpha) / 255;
    const float height = camera.eye.z - static_cast<float>(surface.at(Point(camera.eye)));
    return 1 + 3.5F * shade / static_cast<float>(around.size()) * glm::smoothstep(15.0F, 3.0F, height);
}

} // namespace greensward::ui
