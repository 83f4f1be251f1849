#include "core/brief/parameters.h"
#include "core/brief/value_text.h"
#include "core/export/tables.h"
#include "core/io/files.h"

#include <cmath>
#include <nlohmann/json.hpp>

namespace greensward {
namespace {

using Json = nlohmann::ordered_json;

Json jsonOf(const Value& value) {
    const Json parsed = Json::parse(valueJson(value), nullptr, false);
    return parsed.is_discarded() ? Json() : parsed;
}

Json targetsOf(const Score& score) {
    Json targets = Json::array();
    for (const ScoreLine& line : score.targets)
        targets.push_back({{"key", line.key},
                           {"wanted", jsonOf(line.wanted)},
                           {"achieved", jsonOf(line.achieved)},
                           {"met", line.met},
                           {"label", line.label},
                           {"unit", line.unit}});
    return targets;
}

Json frameOf(const Frame& frame) {
    return {{"columns", frame.columns},
            {"rows", frame.rows},
            {"cell_size", {frame.cellMetres.x, frame.cellMetres.y}},
            {"origin", {frame.origin.x, frame.origin.y}},
            {"crs", frame.crs.empty() ? Json() : Json(frame.crs)}};
}

void addRelief(Json& report, const Design& design) {
    const Relief& relief = *design.relief;
    report["height_range"] = {relief.low, relief.high};
    if (!design.plan)
        return;
    report["water_level"] = relief.waterLevel;
    Json lakes = Json::array();
    for (const Region& region : design.plan->regions)
        if (region.terrain == Terrain::Water)
            lakes.push_back({{"area", areaOf(region.shape)}, {"level", region.waterLevel}});
    report["lakes"] = std::move(lakes);
    if (design.site->dem) {
        report["cut_m3"] = relief.cut;
        report["fill_m3"] = relief.fill;
    }
}

} // namespace

std::string reportJson(const Design& design) {
    Json report{{"note", ownFileMark},
                {"kind", nameOf(kindOf(design.brief))},
                {"seed", seedOf(design.brief)},
                {"met", design.score.met()},
                {"targets", targetsOf(design.score)},
                {"notes", design.score.notes},
                {"site", frameOf(design.frame())}};
    if (design.relief)
        addRelief(report, design);
    Json& figures = report["figures"] = Json::object();
    for (const Figure& figure : design.score.figures)
        figures[figure.key.empty() ? figure.label : figure.key] = jsonOf(figure.value);
    Json& timings = report["timings_ms"] = Json::object();
    for (const Timing& timing : design.timings)
        timings[timing.stage] = std::round(timing.milliseconds * 1000) / 1000;
    return report.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

} // namespace greensward
