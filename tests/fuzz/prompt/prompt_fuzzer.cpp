#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/brief/brief_json.h"
#include "core/language/model_prompt.h"

#include <cstdlib>

/// The input is a description, or a model's reply if it starts with a brace. It is read against no brief, a park and a
/// mosaic. A description must always give a brief that can be saved, and leave it alone unless it says otherwise.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace greensward;
    static const std::array<PromptContext, 3> contexts{
        {{},
         {readBrief(R"({"kind": "park", "terrain": {"water": {"count": 2, "share": [25, 35]}},
                        "planting": {"species": [{"name": "oak", "PLAND": 60}, "birch"]}})")},
         {readBrief(R"({"kind": "mosaic", "classes": [{"name": "pine", "PLAND": 70, "NP": [3, null]}, {}]})")}}};
    const std::string_view text(reinterpret_cast<const char*>(data),
                                std::min<std::size_t>(size, limits::promptCharacters));
    for (const PromptContext& context : contexts) {
        Interpretation read;
        try {
            read = text.starts_with('{') ? readModelReply(text, context) : interpret(text, context);
        } catch (const InputError&) {
            if (!text.starts_with('{'))
                throw;
            continue;
        }
        parseJson(interpretationToJson(read));
        if (readBrief(briefToJson(read.brief)) != read.brief ||
            (read.understood.empty() && read.brief != context.brief.value_or(Brief{})))
            std::abort();
    }
    return 0;
}
