#pragma once

#include "core/language/interpret.h"
#include "ui/prompt/key_store.h"
#include "ui/prompt/model_settings.h"

#include <QDeadlineTimer>

namespace greensward::ui {

/// Reads descriptions with the language model when one is set. When there is none, or it fails, the built-in
/// interpreter answers, and the result's message says why.
class Describer : public QObject {
    Q_OBJECT

public:
    explicit Describer(KeyStore& keys, QObject* parent = nullptr);

    /// Cancels the description before. Without a model, `described` is emitted before this returns. `key` overrides
    /// the environment's and the stored one.
    void describe(const QString& text, const PromptContext& context, const ModelSettings& settings,
                  const QString& key = {});
    /// Keeps what the user edits while the model thinks: its reply goes on top of this context instead.
    void setContext(const PromptContext& context) { context_ = context; }
    /// Nothing more is heard of the description.
    void cancel();
    bool busy() const { return call_ != nullptr; }

signals:
    void described(const greensward::Interpretation& interpretation, bool byModel);

private:
    void send(const ModelSettings& settings, const QString& key, QDeadlineTimer deadline);
    void readAnswer(const QString& content);
    void fallBack(const QString& cause);

    KeyStore& keys_;
    std::string text_;
    PromptContext context_;
    /// The parent of all that the present call has started.
    QObject* call_ = nullptr;
};

} // namespace greensward::ui
