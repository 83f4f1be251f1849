#pragma once

#include "core/brief/json_tree.h"
#include "core/brief/parameters.h"
#include "core/language/interpret.h"

// What a language model is asked, and how its answer is read. The network is not the core's business.

namespace greensward {

/// The four parts of Liu 2024, A.1: role, concepts, task and format. It describes the keys as well, since some servers
/// do not show the schema to the model, and holds the current brief without its file names.
std::string systemPrompt(const PromptContext& context);

/// A JSON schema for strict mode: every field is required, and null where the model has nothing to say.
Json replySchema();

/// Whether a model may read and set the key. It may never name a file.
bool isOpenToModels(const Parameter& parameter);

/// Puts the targets of a reply on top of the context's brief. A bare brief does for a reply. Throws `InputError` when
/// the reply is no valid brief, names a file, or sets nothing.
Interpretation readModelReply(std::string_view reply, const PromptContext& context);

} // namespace greensward
