#include "core/brief/parameters.h"
#include "core/structure/indices.h"
#include "core/structure/structure.h"

#include <cmath>
#include <nlohmann/json.hpp>

namespace greensward {
namespace {

using Json = nlohmann::ordered_json;

Json classJson(const ClassBrief& brief, std::size_t place, const PatchAreas& areas, std::int64_t cells) {
    using enum ClassIndex;
    Json json{{"name", classLabel(brief, place)}, {"AREA", areas}};
    std::int64_t squares = 0;
    for (const std::int64_t area : areas)
        squares += area * area;
    for (const ClassIndex index : {Np, Ca, Spi, Lpi})
        json[std::string(nameOf(index))] = std::llround(indexValue(index, areas, cells));
    json["NPRO"] = squares;
    for (const ClassIndex index : {AreaMean, Pland, Pd, Mesh, Spli, Sden, Cohe, Divi})
        if (const double value = indexValue(index, areas, cells); std::isfinite(value))
            json[std::string(nameOf(index))] = value;
    if (*brief.isSquare)
        json["IS_SQUARE"] = true;
    return json;
}

} // namespace

std::string structureJson(const Structure& structure, const MosaicBrief& brief, const Site& site) {
    const std::int64_t cells = cellsInside(site);
    Json json{{"nbRows", site.frame.rows}, {"nbCols", site.frame.columns}};
    if (!brief.site.mask.empty())
        json["maskRasterPath"] = brief.site.mask;
    json["classes"] = Json::array();
    for (std::size_t i = 0; i < structure.size(); ++i)
        json["classes"].push_back(classJson(brief.classes[i], i, structure[i], cells));
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace greensward
