#include "core/pipeline/generate.h"
#include "tests/support/files.h"
#include "tests/ui/plan/planted_sample.h"
#include "ui/common/convert.h"
#include "ui/plan/plan_image.h"
#include "ui/plan/plan_painter.h"
#include "ui/plan/plan_sheet.h"

#include <QProcess>
#include <QSvgRenderer>
#include <QXmlStreamReader>
#include <gmock/gmock.h>

namespace greensward::ui {
namespace {

using testing::HasSubstr;

constexpr PlanCamera wholePark{{120, 80}, 3, {720, 480}};

QImage pictureOf(const Design& design, const PlanCamera& camera = wholePark, const PlanLook& look = {}) {
    QImage image(camera.size.toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    PlanPainter().paint({painter, camera, look}, design);
    return image;
}

PlanLook without(std::initializer_list<PlanLayer> hidden) {
    PlanLook look;
    for (const PlanLayer layer : hidden)
        look.layers[layer] = false;
    return look;
}

QColor colourAt(const QImage& image, Point ground, const PlanCamera& camera = wholePark) {
    return image.pixelColor(camera.toPicture(ground).toPoint());
}

/// The pixels that are blue and in the lake, over those that are either.
double waterOverlap(const QImage& image) {
    double both = 0;
    double either = 0;
    for (int y = 0; y < image.height(); y += 2) {
        for (int x = 0; x < image.width(); x += 2) {
            const bool lake =
                glm::distance(wholePark.toGround(QPointF(x, y)), samples::lakeCentre) < samples::lakeRadius;
            const bool blue = samples::looksLikeWater(image.pixelColor(x, y));
            both += lake && blue ? 1 : 0;
            either += lake || blue ? 1 : 0;
        }
    }
    return both / either;
}

QRect boundsOfWater(const QImage& image, int rightmost) {
    QRect bounds;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < rightmost; ++x)
            if (samples::looksLikeWater(image.pixelColor(x, y)))
                bounds |= QRect(x, y, 1, 1);
    return bounds;
}

QByteArray outputOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    EXPECT_TRUE(process.waitForFinished(120'000)) << qPrintable(program);
    EXPECT_EQ(process.readAllStandardError(), "");
    return process.readAllStandardOutput();
}

TEST(PlanPicture, HasWaterWhereTheLakeIsAndNowhereElse) {
    const QImage picture = pictureOf(samples::plantedPark(), wholePark, without({PlanLayer::Trees}));
    EXPECT_GT(waterOverlap(picture), 0.88);
    EXPECT_LT(waterOverlap(picture.mirrored(false, true)), 0.1) << "a picture with north down must fail";
}

TEST(PlanPicture, DeepensWaterFromTheShoreAndLightsHillsFromTheNorthWest) {
    const QImage picture = pictureOf(samples::park(), wholePark, without({PlanLayer::Labels, PlanLayer::Contours}));
    const auto lightness = [&](Point ground) { return colourAt(picture, ground).lightness(); };
    EXPECT_GT(lightness(samples::lakeCentre + Point(26, 0)), lightness(samples::lakeCentre + Point(15, 0)) + 8);
    EXPECT_GT(lightness(samples::lakeCentre + Point(15, 0)), lightness(samples::lakeCentre) + 8);
    EXPECT_GT(lightness(samples::hillCentre + Point(-12, 12)), lightness(samples::hillCentre + Point(12, -12)) + 20);
}

TEST(PlanPicture, DrawsACrownOfItsSizeWithAShadowToTheSouthEast) {
    Design design = samples::park();
    const Point place(140, 110);
    const PlanCamera camera{place, 10, {300, 300}};
    const QImage bare = pictureOf(design, camera);
    design.models = std::make_shared<std::vector<Model>>(1, Model{ModelKind::Lime, 140, 110, 2, 0, 20, 10, 10});
    const QImage planted = pictureOf(design, camera);
    const auto darkening = [&](Point offset) {
        return colourAt(bare, place + offset, camera).lightness() -
               colourAt(planted, place + offset, camera).lightness();
    };
    EXPECT_GT(darkening({-3, 3}), 15);
    EXPECT_EQ(darkening({-4.2, 4.2}), 0);
    EXPECT_GT(darkening({4.6, -4.6}), 15);
}

TEST(PlanPicture, ShowsACherryPinkInSpringAndGreenInSummer) {
    Design design = samples::park();
    design.models = std::make_shared<std::vector<Model>>(1, Model{ModelKind::Cherry, 140, 110, 2, 0, 7, 8, 8});
    const PlanCamera camera{{140, 110}, 10, {40, 40}};
    const auto crownIn = [&](Season season) {
        return pictureOf(design, camera, {.season = season})
            .scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
            .pixelColor(0, 0);
    };
    EXPECT_GT(crownIn(Season::Spring).red(), crownIn(Season::Spring).green() + 10);
    EXPECT_LT(crownIn(Season::Summer).red(), crownIn(Season::Summer).green() - 10);
}

TEST(PlanPicture, DrawsALookoutsRoofSquare) {
    Design design = samples::park();
    design.models = std::make_shared<std::vector<Model>>(1, Model{ModelKind::Lookout, 140, 110, 2, 0, 10, 7.5, 7.5});
    const PlanCamera camera{{140, 110}, 20, {200, 200}};
    const QImage picture = pictureOf(design, camera);
    const auto isSlate = [&](Point offset) {
        const QColor colour = colourAt(picture, camera.centre + offset, camera);
        return colour.blue() >= colour.red();
    };
    EXPECT_TRUE(isSlate({-3.3, 3}));
    EXPECT_FALSE(isSlate({-4.2, 3}));
}

TEST(PlanPicture, KeepsTheEdgeOfAPathSharpAtAnyZoom) {
    const PlanCamera camera{{60, 62}, 400, {100, 200}};
    const QImage picture = pictureOf(samples::park(), camera);
    int changing = 0;
    for (int y = 1; y < picture.height(); ++y)
        changing += std::abs(picture.pixelColor(50, y).lightness() - picture.pixelColor(50, y - 1).lightness()) > 2;
    EXPECT_GT(colourAt(picture, {60, 61.85}, camera).lightness(), 220);
    EXPECT_THAT(changing, testing::AllOf(testing::Ge(2), testing::Le(4)));
}

TEST(PlanPicture, ChangesWithEveryLayerAndSeason) {
    const Design design = samples::plantedPark();
    const QImage usual = planImage(design, {640, 480});
    for (const PlanLayer layer : allOf<PlanLayer>()) {
        PlanLook options;
        options.layers[layer] = !options.layers[layer];
        // Pins belong to the view alone.
        EXPECT_EQ(planImage(design, {640, 480}, options) == usual, layer == PlanLayer::Pins) << nameOf(layer);
    }
    EXPECT_NE(planImage(design, {640, 480}, {.season = Season::Autumn}), usual);
}

TEST(PlanPicture, ShowsAnUnfinishedParkAtEveryStage) {
    Design design = samples::park();
    design.relief = nullptr;
    EXPECT_GT(waterOverlap(pictureOf(design)), 0.9);
    design.plan = nullptr;
    EXPECT_GT(waterOverlap(pictureOf(design)), 0.7);
    design.grids = nullptr;
    EXPECT_EQ(colourAt(pictureOf(design), samples::lakeCentre), Qt::white);
}

TEST(PlanPicture, OfAMosaicHasItsClassColoursNorthUp) {
    const PlanCamera camera{{15, 10}, 10, {300, 200}};
    const QImage picture = pictureOf(samples::mosaic({"sbx", "bbs"}), camera);
    EXPECT_EQ(colourAt(picture, {5, 15}, camera), toQColor(samples::spruceColour));
    EXPECT_EQ(colourAt(picture, {5, 5}, camera), toQColor(samples::birchColour));
    EXPECT_EQ(colourAt(picture, {25, 15}, camera), Qt::white);
}

TEST(PlanPicture, ComesAtAnySizeAndAsATransparentThumbnail) {
    for (const QSize size : {QSize(1, 1), QSize(16, 900), QSize(2000, 300)})
        EXPECT_EQ(planImage(samples::park(), size).size(), size);
    const QImage thumbnail = planThumbnail(samples::park(), {120, 120});
    EXPECT_EQ(thumbnail.pixelColor(60, 4).alpha(), 0);
    EXPECT_TRUE(samples::looksLikeWater(thumbnail.pixelColor(30, 45)));
}

TEST(PlanSheet, ReadsBackAtItsStatedScaleWithNorthUp) {
    const testing_files::TemporaryFolder folder;
    const QString file = fromPath(folder / "plan.pdf");
    for (const auto& [paper, scale, width] : {std::tuple(Paper::A3, 1000, 420), std::tuple(Paper::A4, 2000, 297)}) {
        testing_files::writeText(toPath(file), planSheetPdf(samples::park(), {paper, scale}).toStdString());
        // Two pixels to the millimetre.
        const QImage page = QImage::fromData(outputOf("pdftoppm", {"-r", "50.8", "-png", file}));
        ASSERT_NEAR(page.width(), 2 * width, 2);
        const QRect lake = boundsOfWater(page, page.width() * 3 / 4);
        EXPECT_NEAR(lake.width(), 2 * 60'000.0 / scale, 3);
        EXPECT_NEAR(lake.height(), 2 * 60'000.0 / scale, 3);
        EXPECT_NEAR(page.height() / 2.0 - lake.center().y(), 2 * 30'000.0 / scale, 3);
    }
}

TEST(PlanSheet, OfTheDefaultParkIsSmallEnoughToMail) {
    const Design design = generate({ParkBrief{}});
    for (const Paper paper : {Paper::A4, Paper::A3})
        EXPECT_LT(planSheetPdf(design, {paper}).size(), 3'000'000) << nameOf(paper);
}

TEST(PlanSheet, AsSvgHasTheSameScale) {
    QImage page(840, 594, QImage::Format_RGB32);
    QPainter painter(&page);
    QSvgRenderer(planSheetSvg(samples::park(), {Paper::A3, 1000})).render(&painter);
    const QRect lake = boundsOfWater(page, 630);
    EXPECT_NEAR(lake.width(), 120, 3);
    EXPECT_NEAR(lake.center().y(), 297 - 60, 3);
}

TEST(PlanSheet, HoldsItsTitleLegendAndScheduleAsText) {
    const Design design = samples::plantedPark("Żubr <b>&</b> Co");
    const testing_files::TemporaryFolder folder;
    testing_files::writeText(folder / "plan.pdf", planSheetPdf(design).toStdString());
    const std::string text = outputOf("pdftotext", {"-layout", fromPath(folder / "plan.pdf"), "-"}).toStdString();
    const auto oaks = std::count_if(design.models->begin(), design.models->end(),
                                    [](const Model& model) { return model.kind == ModelKind::Oak; });
    EXPECT_THAT(text, HasSubstr("Żubr <b>&</b> Co"));
    EXPECT_THAT(text, HasSubstr("Scale 1:750 at A3"));
    EXPECT_THAT(text, HasSubstr("Woodland"));
    EXPECT_THAT(text, testing::ContainsRegex("Quercus robur +" + std::to_string(oaks) + "\n"));
}

TEST(PlanSheet, AsSvgIsWellFormedWhateverTheUserTyped) {
    Design design = samples::mosaic({"sb"});
    std::get<MosaicBrief>(design.brief).title = "</title><script>\x01&";
    ClassMap map = *design.classes;
    map.classes[0].name = "<a href='x'>\x02";
    design.classes = std::make_shared<ClassMap>(map);
    QXmlStreamReader reader(planSheetSvg(design));
    QStringList texts;
    while (!reader.atEnd()) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        EXPECT_NE(reader.name(), u"script");
        if (reader.name() == u"svg")
            EXPECT_EQ(reader.attributes().value("width"), u"420mm");
        else if (reader.name() == u"text")
            texts << reader.readElementText();
    }
    EXPECT_FALSE(reader.hasError()) << qPrintable(reader.errorString());
    EXPECT_TRUE(texts.contains("</title><script> &"));
    EXPECT_TRUE(texts.contains("<a href='x'>"));
}

TEST(PlanSheet, TakesTheLargestUsualScaleAndRefusesOneThatDoesNotFit) {
    EXPECT_EQ(sheetScale(samples::park(), {Paper::A1}), 400);
    EXPECT_THAT(
        [] {
            sheetScale(samples::park(), {Paper::A4, 500});
        },
        testing::ThrowsMessage<InputError>(HasSubstr("At 1:500 the site does not fit on A4")));
}

} // namespace
} // namespace greensward::ui
