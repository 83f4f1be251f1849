#include "core/brief/brief_json.h"
#include "core/export/outputs.h"
#include "core/io/load_site.h"
#include "core/pipeline/generate.h"

int main() {
    using namespace greensward;
    const Brief brief = readBrief(R"({"kind": "mosaic", "classes": [{"name": "oak", "PLAND": 30, "NP": 4}]})");
    const Design design = generate({.brief = brief, .site = loadSite(brief)});
    writeOutputs(design, "landscape");
    return design.score.met() ? 0 : 1;
}
