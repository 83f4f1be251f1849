#pragma once

#include "core/io/gdal/session.h"

#include <filesystem>
#include <functional>

namespace greensward::gdal {

/// Runs `read` in a `Session` on a thread of its own, which the kernel lets open no socket and write no file, and
/// rethrows what it throws. GDAL follows names from file to file through dozens of libraries, so no check of names
/// alone can keep a stranger's file off the network. Threads that `read` starts are confined too: use no `parallelFor`.
void readConfined(const std::function<void()>& read);

/// Open a file on this computer, inside `readConfined`. They throw `InputError`, calling the file by its `role`.
Dataset openRaster(const std::filesystem::path& file, std::string_view role);
Dataset openVector(const std::filesystem::path& file, std::string_view role);

} // namespace greensward::gdal
