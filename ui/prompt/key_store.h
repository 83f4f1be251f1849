#pragma once

#include <QObject>
#include <functional>

namespace greensward::ui {

/// Where API keys are kept, one for each service's address. A callback comes on the event loop or at once, and never
/// after `receiver` is gone. An empty `fault` means success.
class KeyStore {
public:
    using ReadDone = std::function<void(const QString& key, const QString& fault)>;
    using WriteDone = std::function<void(const QString& fault)>;

    virtual ~KeyStore() = default;

    virtual void read(const QString& url, QObject* receiver, ReadDone done) = 0;
    /// An empty key deletes the stored one.
    virtual void write(const QString& url, const QString& key, QObject* receiver, WriteDone done) = 0;
};

/// The desktop's keychain. Where there is none, a key lasts until the program ends; it never goes to a file.
KeyStore& systemKeyStore();

} // namespace greensward::ui
