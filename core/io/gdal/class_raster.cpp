#include "core/io/class_raster.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/gdal/raster_file.h"
#include "core/io/images.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <gdal_priv.h>
#include <gdal_rat.h>
#include <map>

namespace greensward {
namespace {

using gdal::RasterFile;

constexpr const char* neighboursKey = "NEIGHBOURS";
constexpr const char* classCountKey = "CLASS_COUNT";
constexpr double largestExactInteger = 9e15;

// Whole-numbered heights are told from classes by their many values, which change often and by small steps.
constexpr std::size_t fewestLevelsOfASurface = 40;
constexpr double leastChangingShareOfASurface = 0.25;
constexpr double largestStepShareOfASurface = 0.06;

std::string classKey(std::size_t index, std::string_view what) {
    return fmt::format("CLASS_{}_{}", index, what);
}

std::string metadataOf(const RasterFile& file, const std::string& key) {
    const char* value = file.dataset().GetMetadataItem(key.c_str());
    return value != nullptr ? value : "";
}

[[noreturn]] void refuseContinuous(const RasterFile& file, const std::string& because) {
    throw InputError(
        fmt::format("{} is continuous, not categorical: {}. Reclassify it first.", file.description(), because));
}

/// Numbers a raster's values in the order in which they are met.
class CodeBook {
public:
    explicit CodeBook(const RasterFile& file) : file_(file) { small_.fill(unseen); }

    std::int16_t indexOf(double value) {
        if (std::isnan(value))
            return noDataClass;
        if (std::abs(value) > largestExactInteger || static_cast<double>(static_cast<std::int64_t>(value)) != value)
            refuseContinuous(file_, fmt::format("it holds values such as {:g}, which are not whole numbers", value));
        const auto code = static_cast<std::int64_t>(value);
        const bool isSmall = code >= -1 && code + 1 < std::ssize(small_);
        std::int16_t& index = isSmall ? small_[code + 1] : large_.try_emplace(code, unseen).first->second;
        if (index == unseen)
            index = add(code);
        return index;
    }

    const std::vector<std::int64_t>& codes() const { return codes_; }

private:
    static constexpr std::int16_t unseen = -1;

    std::int16_t add(std::int64_t code) {
        classes_ += code != backgroundClass ? 1 : 0;
        if (classes_ > limits::mosaicClasses)
            refuseContinuous(file_, fmt::format("it has more values than the limit of {} classes", classes_ - 1));
        codes_.push_back(code);
        return static_cast<std::int16_t>(codes_.size() - 1);
    }

    const RasterFile& file_;
    std::array<std::int16_t, 1024> small_{};
    std::map<std::int64_t, std::int16_t> large_;
    std::vector<std::int64_t> codes_;
    int classes_ = 0;
};

/// The classes that `classRasterBytes` stored, unless the cells have since been given other values.
std::optional<std::vector<MapClass>> storedClasses(const RasterFile& file, const std::vector<std::int64_t>& codes) {
    const std::string stated = metadataOf(file, classCountKey);
    const int count = std::atoi(stated.substr(0, 4).c_str());
    const auto listed = [&](std::int64_t code) { return code >= backgroundClass && code < count; };
    if (stated.empty() || count < 0 || count > limits::mosaicClasses || !std::ranges::all_of(codes, listed))
        return std::nullopt;
    std::vector<MapClass> classes;
    for (std::size_t i = 0; std::cmp_less(i, count); ++i)
        classes.push_back({metadataOf(file, classKey(i, "NAME")),
                           parseColour(metadataOf(file, classKey(i, "COLOUR"))).value_or(classColour(i)),
                           static_cast<std::int64_t>(i)});
    return classes;
}

std::string categoryName(const RasterFile& file, std::int64_t code) {
    // A park's rasters name their codes. Where a count is stored too, the cells no longer match the names.
    if (code >= 0 && metadataOf(file, classCountKey).empty())
        if (std::string name = metadataOf(file, classKey(code, "NAME")); !name.empty())
            return name;
    GDALRasterBand& band = *file.dataset().GetRasterBand(1);
    if (char** names = band.GetCategoryNames(); code >= 0 && code < CSLCount(names) && *names[code] != '\0')
        return names[code];
    if (const GDALRasterAttributeTable* table = band.GetDefaultRAT()) {
        const int row = table->GetRowOfValue(static_cast<double>(code));
        for (int column = 0; row >= 0 && column < table->GetColumnCount(); ++column)
            if (table->GetTypeOfCol(column) == GFT_String && *table->GetValueAsString(row, column) != '\0')
                return table->GetValueAsString(row, column);
    }
    return std::to_string(code);
}

std::vector<MapClass> classesFound(const RasterFile& file, std::vector<std::int64_t> codes) {
    if (std::ssize(codes) > limits::mosaicClasses)
        refuseContinuous(file, fmt::format("it has more values than the limit of {} classes", limits::mosaicClasses));
    std::ranges::sort(codes);
    const GDALColorTable* palette = file.dataset().GetRasterBand(1)->GetColorTable();
    std::vector<MapClass> classes;
    for (const std::int64_t code : codes) {
        MapClass found{categoryName(file, code), classColour(classes.size()), code};
        if (file.isPicture()) {
            found.colour = rgb(static_cast<std::uint32_t>(code));
            found.name = hexOf(found.colour);
        } else if (palette != nullptr && code >= 0 && code < palette->GetColorEntryCount()) {
            const GDALColorEntry& entry = *palette->GetColorEntry(static_cast<int>(code));
            found.colour = {static_cast<std::uint8_t>(entry.c1), static_cast<std::uint8_t>(entry.c2),
                            static_cast<std::uint8_t>(entry.c3)};
        }
        classes.push_back(std::move(found));
    }
    return classes;
}

/// Turns the code book's numbers into indices of `map.classes`; a code that is not listed is background.
void renumber(ClassMap& map, const std::vector<std::int64_t>& codes) {
    std::vector<std::int16_t> indices;
    for (const std::int64_t code : codes) {
        const auto found = std::ranges::find(map.classes, code, &MapClass::code);
        indices.push_back(found == map.classes.end() ? backgroundClass
                                                     : static_cast<std::int16_t>(found - map.classes.begin()));
    }
    for (std::int16_t& cell : map.cells)
        cell = cell == noDataClass ? cell : indices[cell];
}

bool looksLikeASurface(const ClassMap& map) {
    if (map.classes.size() < fewestLevelsOfASurface)
        return false;
    double pairs = 0;
    double changes = 0;
    double steps = 0;
    for (int row = 1; row < map.cells.rows(); ++row)
        for (int column = 1; column < map.cells.columns(); ++column)
            for (const int other : {map.cells(column - 1, row), map.cells(column, row - 1)}) {
                const int here = map.cells(column, row);
                if (here == noDataClass || other == noDataClass)
                    continue;
                pairs += 1;
                changes += here != other ? 1 : 0;
                steps += std::abs(here - other);
            }
    return changes > leastChangingShareOfASurface * pairs &&
           steps < largestStepShareOfASurface * static_cast<double>(map.classes.size()) * changes;
}

std::vector<std::string> notesOn(const RasterFile& file, const Frame& frame) {
    std::vector<std::string> notes;
    if (!file.georeferenced())
        notes.emplace_back("The raster has no cell size, so its cells are taken as 1 m wide.");
    if (file.rotated())
        notes.emplace_back("The raster is rotated; it is read along its own rows.");
    if (file.isPicture())
        notes.emplace_back("The raster is a picture, so each colour is taken as a class.");
    else if (file.dataset().GetRasterCount() > 1)
        notes.emplace_back("The raster has several bands; only the first is read.");
    if (frame.crs == "EPSG:3857")
        notes.emplace_back("The raster is in Web Mercator, whose metres are shorter on the ground than on the map; "
                           "reproject it for true areas.");
    return notes;
}

ClassRaster classRasterOf(const RasterFile& file) {
    file.requireAtMost(limits::mosaicCells);
    ClassRaster raster{.frame = file.frame()};
    ClassMap& map = raster.map;
    map.cells = Grid<std::int16_t>(file.columns(), file.rows());
    CodeBook book(file);
    file.forEachRow(true, [&](int row, std::span<const double> values) {
        std::ranges::transform(values, &map.cells(0, row), [&](double value) { return book.indexOf(value); });
    });
    if (book.codes().empty())
        throw InputError(file.description() + " has no data: every cell is NoData.");
    const auto stored = storedClasses(file, book.codes());
    map.classes = stored ? *stored : classesFound(file, book.codes());
    renumber(map, book.codes());
    if (!stored && file.dataset().GetRasterBand(1)->GetColorTable() == nullptr && looksLikeASurface(map))
        refuseContinuous(file, fmt::format("its {} values rise and fall smoothly, as heights do", map.classes.size()));

    const std::string rule = metadataOf(file, neighboursKey);
    raster.ruleStored = rule == "4" || rule == "8";
    map.neighbours = rule == "4" ? Neighbours::Four : Neighbours::Eight;
    raster.notes = notesOn(file, raster.frame);
    return raster;
}

} // namespace

ClassRaster readClassRaster(const std::filesystem::path& file) {
    ClassRaster raster;
    gdal::readConfined([&] { raster = classRasterOf(RasterFile(file, "raster")); });
    return raster;
}

std::string classRasterBytes(const ClassMap& map, const Frame& frame) {
    RasterLabels labels{.noData = noDataClass};
    labels.metadata = {{neighboursKey, std::to_string(static_cast<int>(map.neighbours))},
                       {classCountKey, std::to_string(map.classes.size())}};
    for (std::size_t i = 0; i < map.classes.size(); ++i) {
        labels.metadata.emplace_back(classKey(i, "NAME"), map.classes[i].name);
        labels.metadata.emplace_back(classKey(i, "COLOUR"), hexOf(map.classes[i].colour));
    }
    return geoTiffBytes(map.cells, frame, labels);
}

} // namespace greensward
