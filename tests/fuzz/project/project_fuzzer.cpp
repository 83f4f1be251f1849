#include "core/base/error.h"
#include "core/io/project.h"
#include "core/io/project/archive.h"

#include <cstdlib>
#include <cstring>
#include <random>

using namespace greensward;

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

namespace {

constexpr std::uint64_t largestEntryBytes = std::uint64_t{8} << 20;
constexpr std::size_t growthBytes = 64;
constexpr unsigned oneRawMutationIn = 8;

std::string_view viewOf(const std::uint8_t* data, std::size_t size) {
    return {reinterpret_cast<const char*>(data), size};
}

/// The archive with one entry changed and its checksum made right, or few changes would get past the ZIP reader.
std::string withOneEntryMutated(std::string_view bytes, std::minstd_rand& random) {
    const auto archive = project::Archive::inMemory(bytes);
    const std::vector<std::string> names = archive.names();
    std::vector<std::string> contents;
    for (const std::string& name : names)
        contents.push_back(archive.text(name, largestEntryBytes));
    if (contents.size() < 3)
        throw project::Fault("too few entries");
    // Half of all changes go to design.json, the third entry.
    std::string& changed = contents[random() % 2 == 0 ? 2 : random() % contents.size()];
    const std::size_t size = changed.size();
    changed.resize(size + growthBytes);
    changed.resize(LLVMFuzzerMutate(reinterpret_cast<std::uint8_t*>(changed.data()), size, changed.size()));
    std::vector<project::Entry> entries;
    for (std::size_t i = 0; i < names.size(); ++i)
        entries.push_back({names[i], contents[i]});
    return project::zipBytes(entries);
}

} // namespace

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t room, unsigned seed) {
    std::minstd_rand random(seed);
    try {
        if (random() % oneRawMutationIn != 0)
            if (const std::string mutated = withOneEntryMutated(viewOf(data, size), random); mutated.size() <= room) {
                std::memcpy(data, mutated.data(), mutated.size());
                return mutated.size();
            }
    } catch (const std::runtime_error&) {
        // It is no archive, so its bytes are changed as they are.
    }
    return LLVMFuzzerMutate(data, size, room);
}

/// A project is refused as bad input, or else it can be saved and opened again.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    Design design;
    try {
        design = readProject(viewOf(data, size));
    } catch (const InputError&) {
        return 0;
    }
    if (!(readProject(projectBytes(design)).brief == design.brief))
        std::abort();
    return 0;
}
