#pragma once

#include "core/brief/json_tree.h"
#include "core/brief/park_brief.h"

namespace greensward {

/// Replaces the list that `key` names, such as "pins.spots". Throws `InputError`.
void readPinList(Pins& pins, const std::string& key, const Json& list);

/// Adds the lists that are not empty under the brief's "pins".
void writePinLists(const Pins& pins, Json& brief);

} // namespace greensward
