#pragma once

#include <QDeadlineTimer>
#include <QNetworkRequest>
#include <QObject>

class QNetworkAccessManager;
class QNetworkReply;

namespace greensward::ui {

/// One call to an OpenAI-compatible chat endpoint, with its retries. It emits `answered` or `failed` once, from the
/// event loop. Deleting it cancels the call.
class ChatRequest : public QObject {
    Q_OBJECT

public:
    static constexpr int mostAttempts = 3;
    static constexpr qint64 largestReplyBytes = 1 << 20;

    /// A retry that would have to wait past `deadline` is not made.
    ChatRequest(const QString& baseUrl, QString key, QByteArray body, QDeadlineTimer deadline, QObject* parent);
    ~ChatRequest() override;

signals:
    /// The text of the model's message.
    void answered(const QString& content);
    /// `cause` is a clause fit to show. It never holds the key.
    void failed(const QString& cause);

private:
    void send();
    void drop();
    void fail(QString cause);
    void readReply();
    void readCompletion(const QByteArray& bytes);

    QNetworkAccessManager* network_;
    QNetworkRequest request_;
    QString key_;
    QByteArray body_;
    QDeadlineTimer deadline_;
    QNetworkReply* reply_ = nullptr;
    int attempts_ = 0;
};

} // namespace greensward::ui
