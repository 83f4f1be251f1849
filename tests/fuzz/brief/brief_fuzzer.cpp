#include "core/base/error.h"
#include "core/brief/brief_check.h"
#include "core/brief/brief_json.h"

#include <cstdlib>

/// The input is a brief, then a null byte and an assignment. Whatever is accepted must survive being written and read.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace greensward;
    const std::string_view input(reinterpret_cast<const char*>(data), size);
    const std::size_t split = input.rfind('\0');
    const bool assigns = split != std::string_view::npos && input.find('=', split) != std::string_view::npos;
    Brief brief;
    try {
        brief = readBrief(assigns ? input.substr(0, split) : input);
        if (assigns)
            applyAssignment(brief, input.substr(split + 1));
        checkBrief(brief);
    } catch (const InputError&) {
    } catch (const ImpossibleError&) {
    }
    if (readBrief(briefToJson(brief)) != brief)
        std::abort();
    return 0;
}
