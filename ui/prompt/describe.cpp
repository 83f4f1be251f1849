#include "ui/prompt/describe.h"

#include "ui/common/convert.h"
#include "ui/prompt/describer.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <clocale>

namespace greensward::ui {
namespace {

Interpretation waitFor(std::string_view text, const PromptContext& context, const ModelSettings& settings) {
    Interpretation result;
    QEventLoop loop;
    Describer describer(systemKeyStore());
    QObject::connect(&describer, &Describer::described, [&](const Interpretation& read) {
        result = read;
        loop.quit();
    });
    describer.describe(toQString(text), context, settings);
    if (describer.busy())
        loop.exec();
    return result;
}

} // namespace

Interpretation describeAndWait(std::string_view text, const PromptContext& context) {
    checkPromptLength(text);
    const ModelSettings settings = modelSettingsInForce();
    if (settings.url.isEmpty())
        return interpret(text, context);
    if (QCoreApplication::instance() != nullptr)
        return waitFor(text, context, settings);
    std::string name = "greensward";
    std::array<char*, 2> arguments{name.data(), nullptr};
    int count = 1;
    const QCoreApplication application(count, arguments.data());
    // Qt has just taken on the user's locale, which must not reach the files written next.
    std::setlocale(LC_NUMERIC, "C");
    return waitFor(text, context, settings);
}

} // namespace greensward::ui
