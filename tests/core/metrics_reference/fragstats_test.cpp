#include "core/io/class_raster.h"
#include "core/metrics/metrics_csv.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>
#include <map>
#include <sstream>

namespace greensward {
namespace {

using Row = std::map<std::string, std::string>;

std::vector<std::string> split(const std::string& text, char separator) {
    std::vector<std::string> parts;
    std::istringstream stream(text);
    for (std::string part; std::getline(stream, part, separator);)
        parts.push_back(part.substr(0, part.find('\r')));
    return parts;
}

std::vector<Row> rowsOf(const std::string& csv) {
    const std::vector<std::string> lines = split(csv, '\n');
    const std::vector<std::string> columns = split(lines.at(0), ',');
    std::vector<Row> rows(lines.size() - 1);
    for (std::size_t line = 1; line < lines.size(); ++line) {
        const std::vector<std::string> fields = split(lines[line], ',');
        for (std::size_t column = 0; column < columns.size(); ++column)
            rows[line - 1][columns[column]] = fields.at(column);
    }
    return rows;
}

/// Compares every metric that we print, to FRAGSTATS's four decimals.
void expectSame(const Row& ours, const Row& theirs) {
    for (const auto& [column, text] : ours) {
        if (column == "LID" || column == "TYPE" || column == "CLASS" || column == "MSI" || column == "TED" ||
            column == "SI")
            continue;
        const std::string& expected = theirs.at(column);
        if (expected == "N/A" || text == "N/A")
            EXPECT_EQ(text, expected) << column;
        else
            EXPECT_NEAR(std::stod(text), std::stod(expected), 0.0000505) << column;
    }
}

class FragstatsConformance : public testing::Test {
protected:
    void SetUp() override {
        if (!testing_files::referenceFile("fragstats/landscape.tif"))
            GTEST_SKIP() << "The reference data is absent";
    }

    static std::vector<Row> ours(const std::string& raster, Level level) {
        const ClassRaster read = readClassRaster(*testing_files::referenceFile(raster));
        return rowsOf(metricsCsv(measure(read.map, read.frame), level, raster));
    }

    static std::vector<Row> theirs(const std::string& table) {
        return rowsOf(testing_files::readText(*testing_files::referenceFile("fragstats/" + table)));
    }
};

TEST_F(FragstatsConformance, EveryPatchMetricIsEqual) {
    const std::vector<Row> found = ours("fragstats/landscape.tif", Level::Patch);
    const std::vector<Row> expected = theirs("landscape.patch.csv");
    ASSERT_EQ(found.size(), expected.size());
    for (const Row& row : expected) {
        SCOPED_TRACE("patch " + row.at("PID"));
        expectSame(found.at(std::stoi(row.at("PID")) - 1), row);
    }
}

TEST_F(FragstatsConformance, EveryClassMetricIsEqual) {
    const std::vector<Row> found = ours("fragstats/landscape.tif", Level::Class);
    ASSERT_EQ(found.size(), 3U);
    for (const Row& row : theirs("landscape.class.csv")) {
        SCOPED_TRACE(row.at("TYPE"));
        expectSame(found.at(row.at("TYPE").back() - '1'), row);
    }
}

TEST_F(FragstatsConformance, EveryLandscapeMetricIsEqual) {
    expectSame(ours("fragstats/landscape.tif", Level::Landscape).at(0), theirs("landscape.land.csv").at(0));
}

TEST_F(FragstatsConformance, AugustaIsEqualButForTheCoreCellsThatTheManualExplains) {
    Row found = ours("fragstats/augusta_nlcd.tif", Level::Landscape).at(0);
    const Row expected = theirs("augusta_nlcd.land.csv").at(0);
    // A separate count of the cells with their own class on all four sides gives 113,025 in 5,714 pieces.
    EXPECT_NEAR(std::stod(found.at("TCA")), 113'025 * 0.09, 1e-6);
    EXPECT_EQ(found.at("NDCA"), "5714");
    for (const char* column : {"TCA", "NDCA", "DCAD"})
        EXPECT_NEAR(std::stod(found.extract(column).mapped()) / std::stod(expected.at(column)), 1, 0.02) << column;
    expectSame(found, expected);
}

TEST_F(FragstatsConformance, NewCaledoniaHasItsPublishedPatchCounts) {
    const std::vector<Row> found = ours("rasters/new_caledonia_forest.tif", Level::Class);
    ASSERT_EQ(found.size(), 3U);
    EXPECT_EQ(found[1].at("NP"), "8291");
    EXPECT_EQ(found[2].at("NP"), "2749");
}

TEST_F(FragstatsConformance, ARasterInDegreesIsMeasuredOnTheGround) {
    // 457 × 371 cells of 1/360° near 53.3° north, each about 185 m by 309 m.
    const Row row = ours("rasters/podlasie_land_cover_degrees.tif", Level::Landscape).at(0);
    EXPECT_NEAR(std::stod(row.at("TA")), 457 * 371 * 185.0 * 309 / 1e4, 5e3);
}

} // namespace
} // namespace greensward
