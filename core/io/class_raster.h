#pragma once

#include "core/design/class_map.h"
#include "core/design/site.h"

#include <filesystem>

namespace greensward {

struct ClassRaster {
    Frame frame;
    /// North-up, with its classes in order of `MapClass::code`. In a raster that this program wrote, -1 is
    /// `backgroundClass` and every class of the brief is listed; in any other, each value found is a class.
    ClassMap map;
    /// False when the file stores no neighbour rule, and `map.neighbours` is 8 by default.
    bool ruleStored = false;
    /// Sentences for the user, such as that the raster has no cell size.
    std::vector<std::string> notes;
};

/// Reads a categorical raster. Throws `InputError` when it is missing, damaged, continuous or past a limit.
ClassRaster readClassRaster(const std::filesystem::path& file);

/// The bytes of classes.tif, for `writeFile`. The same map always gives the same bytes.
std::string classRasterBytes(const ClassMap& map, const Frame& frame);

} // namespace greensward
