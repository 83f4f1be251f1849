#include "tests/core/mesh/sample_park.h"
#include "ui/view3d/gl_session.h"
#include "ui/view3d/viewpoints.h"

#include <gtest/gtest.h>

// Each property is checked on a right picture, and then on a wrong one, where it must not hold.

namespace greensward::ui {
namespace {

constexpr Point treePlace{90, 22};

Shot shotOf(Design design, Viewpoint viewpoint, Season season = Season::Summer) {
    Shot shot{prepareScene(std::make_shared<Design>(std::move(design)), season), {}, 13, {480, 300}};
    shot.camera = cameraFor(*shot.scene, viewpoint, shot.aspect());
    return shot;
}

QPoint pixelOf(const Shot& shot, Point ground, double lift = 0) {
    const glm::vec4 clip = shot.camera.viewProjection(shot.aspect(), shot.scene->bounds()) *
                           glm::vec4(ground, shot.scene->landform->surface.at(ground) + lift, 1);
    return {int((0.5 + 0.5 * clip.x / clip.w) * shot.size.width()),
            int((0.5 - 0.5 * clip.y / clip.w) * shot.size.height())};
}

bool isWater(QColor colour) {
    return colour.blue() > colour.red() + 15;
}

bool isPath(QColor colour) {
    return colour.red() >= colour.green() && colour.red() > 130;
}

/// The share of the ground, away from the shore and the bridge, that is blue if and only if it is lake.
double waterAgreement(const QImage& picture, const Shot& shot) {
    int agreed = 0;
    int samples = 0;
    for (double x = 3; x < sample::extent.x; x += 3)
        for (double y = 3; y < sample::extent.y; y += 3) {
            const double offShore = sample::lakeRadius - glm::distance(Point(x, y), sample::lakeCentre);
            if (std::abs(offShore) < 2 || std::abs(y - sample::pathY) < 7)
                continue;
            ++samples;
            agreed += isWater(picture.pixelColor(pixelOf(shot, {x, y}))) == (offShore > 0);
        }
    return double(agreed) / samples;
}

int gapsInThePath(const QImage& picture, const Shot& shot) {
    int gaps = 0;
    for (double x = 1; x < sample::extent.x - 1; x += 0.25)
        gaps += !isPath(picture.pixelColor(pixelOf(shot, {x, sample::pathY})));
    return gaps;
}

/// How much darker the ground is west of the tree than east of it.
int shadeToTheWest(const QImage& picture, const Shot& shot) {
    int difference = 0;
    for (double x = 9; x < 18; ++x)
        for (double y = -2; y < 8; ++y)
            difference += qGray(picture.pixel(pixelOf(shot, treePlace + Point(x, y)))) -
                          qGray(picture.pixel(pixelOf(shot, treePlace + Point(-x, y))));
    return difference / 90;
}

double meanDifference(const QImage& a, const QImage& b) {
    double sum = 0;
    for (int y = 0; y < a.height(); ++y)
        for (int x = 0; x < a.width(); ++x)
            sum += std::abs(qGray(a.pixel(x, y)) - qGray(b.pixel(x, y)));
    return sum / (a.width() * a.height());
}

class Picture : public testing::Test {
protected:
    QImage draw(const Shot& shot, Quality quality = Quality::Refined) { return session_.draw(shot, quality); }

private:
    GlSurface surface_;
    GlSession session_{surface_};
};

TEST_F(Picture, ShowsWaterWhereTheLakeIsAndAnUnbrokenPathOverItsBridge) {
    const Shot shot = shotOf(sample::park(), Viewpoint::Aerial);
    for (const Quality quality : {Quality::Draft, Quality::Refined}) {
        const QImage picture = draw(shot, quality);
        EXPECT_GT(waterAgreement(picture, shot), 0.995);
        EXPECT_LT(waterAgreement(picture.mirrored(true, false), shot), 0.92);
    }
    const Shot above = shotOf(sample::park(), Viewpoint::Top);
    EXPECT_EQ(gapsInThePath(draw(above), above), 0);
    const Shot unbridged = shotOf(sample::park({}), Viewpoint::Top);
    EXPECT_GT(gapsInThePath(draw(unbridged), unbridged), 100);
}

TEST_F(Picture, ShowsTheBrickStarOfASpotWhileMovingAndAtRest) {
    Design design = sample::park();
    ParkPlan plan = *design.plan;
    const Point middle(95, sample::pathY);
    plan.spots = {{middle, 7}};
    design.plan = std::make_shared<ParkPlan>(plan);
    const Shot shot = shotOf(design, Viewpoint::Top);
    for (const Quality quality : {Quality::Draft, Quality::Refined}) {
        const QImage picture = draw(shot, quality);
        const auto rednessAt = [&](Point ground) {
            const QColor colour = picture.pixelColor(pixelOf(shot, ground));
            return colour.red() - colour.green();
        };
        EXPECT_GT(rednessAt(middle), 25);
        EXPECT_LT(rednessAt(middle - Point(12, 0)), 25) << "the path is gravel";
    }
}

TEST_F(Picture, ShadesTheFloorAtTheFootOfThePlinthEvenOnItsSunnySide) {
    Shot shot = shotOf(sample::park({}), Viewpoint::Top);
    shot.camera.zoomAbout(shot.camera.pivot(), 1.8F);
    const QImage picture = draw(shot);
    const auto greyAt = [&](double y) { return qGray(picture.pixel(pixelOf(shot, {80, y}))); };
    EXPECT_LT(greyAt(-1.5), greyAt(-25) - 5);
}

TEST_F(Picture, ShadowsMoveWithTheSunAndOpenGroundNeverShadesItself) {
    Shot shot = shotOf(sample::park({sample::modelAt(ModelKind::Oak, treePlace)}), Viewpoint::Top);
    shot.hour = 9;
    EXPECT_GT(shadeToTheWest(draw(shot), shot), 20);
    shot.hour = 17;
    EXPECT_LT(shadeToTheWest(draw(shot), shot), -20);

    shot = shotOf(sample::park({}), Viewpoint::Top);
    for (const double hour : {7.0, 9.0, 13.0}) {
        shot.hour = hour;
        const QImage picture = draw(shot);
        EXPECT_LT(std::abs(shadeToTheWest(picture, shot)), 8) << "no tree, no shadow";
        std::vector<int> greys;
        for (double x = 70; x < 95; x += 0.3)
            greys.push_back(qGray(picture.pixel(pixelOf(shot, {x, sample::pathY}))));
        EXPECT_GT(std::ranges::min(greys), 0.92 * std::ranges::max(greys)) << "shadow acne at " << hour;
    }
}

TEST_F(Picture, ABeechTurnsInAutumnAndTheLawnWhitensInWinter) {
    const Design design = sample::park({sample::modelAt(ModelKind::Beech, treePlace)});
    for (const Season season : {Season::Summer, Season::Autumn, Season::Winter}) {
        const Shot shot = shotOf(design, Viewpoint::South, season);
        const QImage picture = draw(shot);
        const QColor crown = picture.copy(QRect(pixelOf(shot, treePlace, 11) - QPoint(5, 5), QSize(10, 10)))
                                 .scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                                 .pixelColor(0, 0);
        EXPECT_EQ(crown.red() > crown.green() + 20, season == Season::Autumn) << nameOf(season);
        EXPECT_EQ(picture.pixelColor(pixelOf(shot, {140, 20})).blue() > 170, season == Season::Winter)
            << nameOf(season);
    }
}

TEST_F(Picture, AMosaicShowsItsClassesWithNorthUp) {
    ClassMap map{Grid<std::int16_t>(3, 2, 0), {{"heath", rgb(0xc03030)}, {"marsh", rgb(0x3030c0)}}};
    map.cells(2, 0) = 1;
    Design design{MosaicBrief{}};
    design.site = std::make_shared<Site>(Site{{3, 2, Point(1000)}});
    design.classes = std::make_shared<ClassMap>(map);
    const Shot shot = shotOf(design, Viewpoint::Top);
    const QImage picture = draw(shot);
    EXPECT_TRUE(isWater(picture.pixelColor(380, 80)));
    EXPECT_GT(picture.pixelColor(380, 210).red(), 2 * picture.pixelColor(380, 210).blue());
    EXPECT_GT(picture.pixelColor(100, 80).red(), 2 * picture.pixelColor(100, 80).blue());
}

TEST_F(Picture, OneDrawnInTilesIsTheSameViewAsASmallOne) {
    Shot shot =
        shotOf(sample::park({sample::bridge(), sample::modelAt(ModelKind::Hall, treePlace)}), Viewpoint::Aerial);
    shot.size = {4200, 210};
    shot.camera.zoomAbout(shot.camera.pivot(), 0.15F);
    const QImage large = draw(shot);
    ASSERT_EQ(large.size(), shot.size);
    shot.size /= 3;
    const QImage shrunk = large.scaled(shot.size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    const QImage small = draw(shot);
    EXPECT_LT(meanDifference(shrunk, small), 2);
    EXPECT_GT(meanDifference(shrunk.mirrored(), small), 4);
}

TEST(ScenePicture, RefusesASizeThatItCannotDraw) {
    const DesignPtr design = std::make_shared<Design>(sample::park());
    EXPECT_THROW(scenePicture(design, Viewpoint::Aerial, {0, 10}), InputError);
    EXPECT_THROW(scenePicture(design, Viewpoint::Aerial, {10, largestPictureSide + 1}), InputError);
}

TEST(PreparedScene, RemakesOnlyWhatChanged) {
    Design design = sample::park();
    const ScenePtr first = prepareScene(std::make_shared<Design>(design), Season::Summer);
    design.models = std::make_shared<std::vector<Model>>(1, sample::modelAt(ModelKind::Oak, treePlace));
    const ScenePtr replanted = prepareScene(std::make_shared<Design>(design), Season::Summer, first);
    EXPECT_EQ(replanted->landform, first->landform);
    EXPECT_EQ(replanted->edges, first->edges);
    EXPECT_EQ(replanted->crowd->forms.size(), 1U);
    const ScenePtr wintry = prepareScene(replanted->design, Season::Winter, replanted);
    EXPECT_EQ(wintry->crowd, replanted->crowd);
    EXPECT_NE(*wintry->colours, *replanted->colours);
}

} // namespace
} // namespace greensward::ui
