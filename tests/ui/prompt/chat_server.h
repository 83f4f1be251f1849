#pragma once

#include <QElapsedTimer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTcpServer>
#include <QTcpSocket>
#include <memory>
#include <vector>

namespace greensward::ui {

/// A chat service on the loopback address that gives its replies in order, and stalls when they run out.
class ChatServer {
public:
    struct Request {
        QByteArray head;
        QJsonObject body;
        qint64 milliseconds = 0;
    };

    explicit ChatServer(std::vector<QByteArray> replies = {}) : replies_(std::move(replies)) {
        clock_.start();
        server_.listen(QHostAddress::LocalHost);
        QObject::connect(&server_, &QTcpServer::newConnection, [this] {
            QTcpSocket* socket = server_.nextPendingConnection();
            QObject::connect(socket, &QTcpSocket::readyRead, [this, socket] { read(*socket); });
            QObject::connect(socket, &QTcpSocket::disconnected, [this] { ++closed; });
        });
    }

    QString url() const { return QString("http://127.0.0.1:%1/v1").arg(server_.serverPort()); }
    void stopListening() { server_.close(); }

    static QByteArray response(int status, const QByteArray& body, const QByteArray& headers = {}) {
        return "HTTP/1.1 " + QByteArray::number(status) + " X\r\nConnection: close\r\n" + headers +
               "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body;
    }

    static QByteArray completion(const QString& text, const char* finish = "stop", const char* field = "content") {
        const QJsonObject choice{{"message", QJsonObject{{field, text}}}, {"finish_reason", finish}};
        return response(200, QJsonDocument(QJsonObject{{"choices", QJsonArray{choice}}}).toJson());
    }

    std::vector<Request> requests;
    int closed = 0;

private:
    void read(QTcpSocket& socket) {
        const QByteArray bytes = socket.peek(socket.bytesAvailable());
        const qsizetype headEnd = bytes.indexOf("\r\n\r\n");
        const QJsonDocument body = QJsonDocument::fromJson(bytes.mid(headEnd + 4));
        if (headEnd < 0 || !body.isObject())
            return;
        socket.readAll();
        requests.push_back({bytes.left(headEnd), body.object(), clock_.elapsed()});
        if (requests.size() <= replies_.size()) {
            socket.write(replies_[requests.size() - 1]);
            socket.disconnectFromHost();
        }
    }

    std::vector<QByteArray> replies_;
    QElapsedTimer clock_;
    QTcpServer server_;
};

} // namespace greensward::ui
