#include "ui/prompt/describer.h"

#include "core/base/error.h"
#include "core/language/model_prompt.h"
#include "ui/prompt/chat_request.h"

#include <QTimer>

namespace greensward::ui {
namespace {

Json message(const char* role, std::string content) {
    return {Json::Object{{"role", {std::string(role)}}, {"content", {std::move(content)}}}};
}

QByteArray requestBody(const QString& model, const std::string& text, const PromptContext& context) {
    Json body;
    body["model"] = {model.toStdString()};
    body["messages"] = {Json::List{message("system", systemPrompt(context)), message("user", text)}};
    body["response_format"]["type"] = {std::string("json_schema")};
    body["response_format"]["json_schema"] = {
        Json::Object{{"name", {std::string("brief")}}, {"strict", {true}}, {"schema", replySchema()}}};
    return QByteArray::fromStdString(jsonLine(body));
}

} // namespace

Describer::Describer(KeyStore& keys, QObject* parent) : QObject(parent), keys_(keys) {}

void Describer::describe(const QString& text, const PromptContext& context, const ModelSettings& settings,
                         const QString& key) {
    cancel();
    text_ = text.toStdString();
    context_ = context;
    try {
        checkPromptLength(text_);
    } catch (const InputError& error) {
        emit described({.brief = context.brief.value_or(ParkBrief{}), .message = std::string(error.what()) + "."},
                       false);
        return;
    }
    if (settings.url.isEmpty() || text.trimmed().isEmpty()) {
        emit described(interpret(text_, context_), false);
        return;
    }
    if (const QString fault = faultOfUrl(settings.url); !fault.isEmpty()) {
        fallBack(fault);
        return;
    }
    QObject* call = call_ = new QObject(this);
    const QDeadlineTimer deadline(settings.timeout);
    QTimer::singleShot(settings.timeout, call, [this, call, settings] {
        if (call == call_)
            fallBack(QString("it timed out, with no answer in %1 s")
                         .arg(std::chrono::duration<double>(settings.timeout).count()));
    });
    const QString given = key.isEmpty() ? qEnvironmentVariable(keyVariable).trimmed() : key;
    if (!given.isEmpty() || !settings.hasStoredKey) {
        send(settings, given, deadline);
        return;
    }
    keys_.read(settings.url, call, [this, call, settings, deadline](const QString& stored, const QString& fault) {
        if (call != call_)
            return;
        if (fault.isEmpty())
            send(settings, stored, deadline);
        else
            fallBack("the API key could not be read from the keychain (" + fault + ")");
    });
}

void Describer::send(const ModelSettings& settings, const QString& key, QDeadlineTimer deadline) {
    auto* request = new ChatRequest(settings.url, key, requestBody(settings.model, text_, context_), deadline, call_);
    connect(request, &ChatRequest::answered, this, &Describer::readAnswer);
    connect(request, &ChatRequest::failed, this, &Describer::fallBack);
}

void Describer::cancel() {
    if (QObject* call = std::exchange(call_, nullptr)) {
        // It may be the sender of the signal that led here, so it is silenced now and deleted later.
        for (QObject* part : call->children())
            part->disconnect(this);
        call->deleteLater();
    }
}

void Describer::readAnswer(const QString& content) {
    Interpretation read;
    try {
        read = readModelReply(content.toStdString(), context_);
    } catch (const InputError& error) {
        fallBack(QString("its reply cannot be used: ") + error.what());
        return;
    }
    cancel();
    emit described(read, true);
}

void Describer::fallBack(const QString& cause) {
    cancel();
    Interpretation read = interpret(text_, context_);
    read.message = "The language model was not used: " + cause.toStdString() +
                   ". The built-in interpreter read the description instead." +
                   (read.message.empty() ? "" : " " + read.message);
    emit described(read, false);
}

} // namespace greensward::ui
