#include "core/base/resources.h"

#include "core/base/error.h"

namespace greensward {

std::string_view resource(std::string_view name) {
    for (const Resource& each : allResources())
        if (each.name == name)
            return each.text;
    throw SystemError("This build has no resource named " + std::string(name));
}

} // namespace greensward
