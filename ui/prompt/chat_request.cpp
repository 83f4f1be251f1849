#include "ui/prompt/chat_request.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QTimer>

namespace greensward::ui {
namespace {

using namespace std::chrono_literals;

constexpr auto firstBackOff = 250ms;
constexpr qsizetype longestCause = 300;
/// Local servers take any key, and a placeholder such as "x" is no secret to strike out of a reply.
constexpr qsizetype shortestRealKey = 8;

bool isWorthRetrying(int status) {
    return status == 408 || status == 409 || status == 429 || status >= 500;
}

/// Retry-After holds seconds or a date.
std::chrono::milliseconds pauseBeforeRetry(const QNetworkReply& reply, int attempts) {
    constexpr double longestSeconds = 86'400;
    const QString header = QString::fromLatin1(reply.rawHeader("Retry-After")).trimmed();
    bool isNumber = false;
    double seconds = header.toDouble(&isNumber);
    const QDateTime date = QDateTime::fromString(QString(header).replace("GMT", "+0000"), Qt::RFC2822Date);
    if (!isNumber && date.isValid())
        seconds = static_cast<double>(QDateTime::currentDateTimeUtc().secsTo(date) + 1);
    if (!(seconds > 0))
        return firstBackOff * (1 << (attempts - 1));
    return std::chrono::milliseconds(qRound64(std::min(seconds, longestSeconds) * 1000));
}

QString causeOf(int status, const QJsonValue& error) {
    const QString detail = error.isString() ? error.toString() : error["message"].toString();
    const QString what = status == 401 || status == 403  ? "the service did not accept the API key"
                         : status == 404                 ? "the service has no such model or address"
                         : status == 429                 ? "the service is limiting requests"
                         : status >= 300 && status < 400 ? "the service redirects elsewhere, which is not followed"
                                                         : "the service reported an error";
    return what + QString(" (HTTP %1%2)").arg(status).arg(detail.isEmpty() ? "" : ": " + detail);
}

} // namespace

ChatRequest::ChatRequest(const QString& baseUrl, QString key, QByteArray body, QDeadlineTimer deadline, QObject* parent)
    : QObject(parent), network_(new QNetworkAccessManager(this)), key_(std::move(key)), body_(std::move(body)),
      deadline_(deadline) {
    request_.setUrl(QUrl(baseUrl + (baseUrl.endsWith('/') ? "" : "/") + "chat/completions"));
    request_.setHeader(QNetworkRequest::ContentTypeHeader, "application/json");
    // The key and the description go to the host that the user named, and to no other.
    request_.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    if (!key_.isEmpty())
        request_.setRawHeader("Authorization", "Bearer " + key_.toUtf8());
    QTimer::singleShot(0, this, &ChatRequest::send);
}

ChatRequest::~ChatRequest() {
    drop();
}

void ChatRequest::send() {
    if (std::any_of(key_.begin(), key_.end(), [](QChar letter) { return letter < u'!' || letter > u'~'; })) {
        fail("the API key holds a space or a character that is not ASCII");
        return;
    }
    ++attempts_;
    reply_ = network_->post(request_, body_);
    connect(reply_, &QNetworkReply::finished, this, &ChatRequest::readReply);
    connect(reply_, &QNetworkReply::readyRead, this, [this] {
        if (reply_->bytesAvailable() > largestReplyBytes)
            fail("the reply is larger than the limit of 1 MB");
    });
}

void ChatRequest::drop() {
    if (QNetworkReply* reply = std::exchange(reply_, nullptr)) {
        reply->disconnect(this);
        reply->abort();
        reply->deleteLater();
    }
}

void ChatRequest::fail(QString cause) {
    drop();
    // A service may quote the key that it turns down.
    if (!key_.isEmpty())
        cause.replace(key_, "…");
    emit failed(cause.simplified().left(longestCause));
}

void ChatRequest::readReply() {
    const int status = reply_->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    const bool accepted = status >= 200 && status < 300;
    if (status == 0 || (accepted && reply_->error() != QNetworkReply::NoError)) {
        fail(QString("the connection to %1 failed (%2)").arg(request_.url().host(), reply_->errorString()));
        return;
    }
    const QByteArray bytes = reply_->readAll();
    if (accepted) {
        readCompletion(bytes);
        return;
    }
    const QJsonValue error = QJsonDocument::fromJson(bytes).object().value("error");
    const bool outOfQuota = error["code"] == "insufficient_quota" || error["type"] == "insufficient_quota";
    const auto pause = pauseBeforeRetry(*reply_, attempts_);
    if (outOfQuota) {
        fail(QString("the account's quota is used up (HTTP %1)").arg(status));
    } else if (isWorthRetrying(status) && attempts_ < mostAttempts && pause < deadline_.remainingTimeAsDuration()) {
        drop();
        QTimer::singleShot(pause, Qt::PreciseTimer, this, &ChatRequest::send);
    } else {
        fail(causeOf(status, error));
    }
}

void ChatRequest::readCompletion(const QByteArray& bytes) {
    const QJsonValue choice = QJsonDocument::fromJson(bytes).object().value("choices")[0];
    const QString refusal = choice["message"]["refusal"].toString();
    const QString content = choice["message"]["content"].toString();
    if (!refusal.isEmpty() || choice["finish_reason"] == "content_filter") {
        fail("it refused" + (refusal.isEmpty() ? "" : " (" + refusal + ")"));
    } else if (choice["finish_reason"] == "length") {
        fail("its reply was cut off");
    } else if (content.isEmpty()) {
        fail("the reply is not a chat completion with a message");
    } else {
        drop();
        emit answered(key_.size() < shortestRealKey ? content : QString(content).replace(key_, "…"));
    }
}

} // namespace greensward::ui
