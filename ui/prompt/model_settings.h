#pragma once

#include <QString>
#include <chrono>

namespace greensward::ui {

/// Which language model to ask. The API key is no part of it: see key_store.h.
struct ModelSettings {
    /// The base of an OpenAI-compatible service, ending in /v1. Empty for the built-in interpreter.
    QString url;
    QString model;
    /// For the whole exchange, retries included.
    std::chrono::milliseconds timeout = std::chrono::seconds(60);
    /// The key store holds a key for `url`.
    bool hasStoredKey = false;

    bool operator==(const ModelSettings&) const = default;
};

inline constexpr const char* urlVariable = "GREENSWARD_LLM_URL";
inline constexpr const char* modelVariable = "GREENSWARD_LLM_MODEL";
inline constexpr const char* keyVariable = "GREENSWARD_LLM_KEY";

/// What Preferences holds.
ModelSettings savedModelSettings();
void saveModelSettings(const ModelSettings& settings);

/// The same, with the environment's values on top.
ModelSettings modelSettingsInForce();

/// Why the address cannot be used; empty when it can.
QString faultOfUrl(const QString& url);

} // namespace greensward::ui
