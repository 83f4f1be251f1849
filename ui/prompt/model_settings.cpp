#include "ui/prompt/model_settings.h"

#include <QSettings>
#include <QUrl>
#include <algorithm>

namespace greensward::ui {
namespace {

constexpr int longestTimeoutSeconds = 3600;

/// Named in full, since the command line reads it without an application object.
QSettings store() {
    return QSettings("Greensward", "Greensward");
}

} // namespace

ModelSettings savedModelSettings() {
    const QSettings saved = store();
    ModelSettings settings{.url = saved.value("model/url").toString(),
                           .model = saved.value("model/name").toString(),
                           .hasStoredKey = saved.value("model/hasStoredKey").toBool()};
    if (const int seconds = saved.value("model/timeoutSeconds").toInt(); seconds > 0)
        settings.timeout = std::chrono::seconds(std::min(seconds, longestTimeoutSeconds));
    return settings;
}

void saveModelSettings(const ModelSettings& settings) {
    QSettings saved = store();
    saved.setValue("model/url", settings.url);
    saved.setValue("model/name", settings.model);
    saved.setValue("model/timeoutSeconds",
                   static_cast<int>(std::chrono::ceil<std::chrono::seconds>(settings.timeout).count()));
    saved.setValue("model/hasStoredKey", settings.hasStoredKey);
}

ModelSettings modelSettingsInForce() {
    ModelSettings settings = savedModelSettings();
    if (const QString url = qEnvironmentVariable(urlVariable).trimmed(); !url.isEmpty() && url != settings.url) {
        // A stored key goes only to the service that it was entered for.
        settings.url = url;
        settings.hasStoredKey = false;
    }
    if (!qEnvironmentVariableIsEmpty(modelVariable))
        settings.model = qEnvironmentVariable(modelVariable).trimmed();
    return settings;
}

QString faultOfUrl(const QString& url) {
    const QUrl parsed(url, QUrl::StrictMode);
    if (!parsed.isValid() || parsed.host().isEmpty() || (parsed.scheme() != "http" && parsed.scheme() != "https"))
        return "the address must start with http:// or https:// and name a host";
    if (!parsed.userInfo().isEmpty() || parsed.hasQuery() || parsed.hasFragment())
        return "the address must not hold a password or a query; give the API key separately";
    return {};
}

} // namespace greensward::ui
