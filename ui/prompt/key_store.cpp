#include "ui/prompt/key_store.h"

#include <QHash>
#include <qt6keychain/keychain.h>

namespace greensward::ui {
namespace {

class Keychain : public KeyStore {
public:
    void read(const QString& url, QObject* receiver, ReadDone done) override {
        if (entered_.contains(url)) {
            done(entered_[url], {});
            return;
        }
        auto* job = new QKeychain::ReadPasswordJob(service);
        run(job, url, receiver, [job, done = std::move(done)](const QString& fault) { done(job->textData(), fault); });
    }

    void write(const QString& url, const QString& key, QObject* receiver, WriteDone done) override {
        entered_[url] = key;
        if (key.isEmpty()) {
            run(new QKeychain::DeletePasswordJob(service), url, receiver, std::move(done));
            return;
        }
        auto* job = new QKeychain::WritePasswordJob(service);
        job->setTextData(key);
        run(job, url, receiver, std::move(done));
    }

private:
    static constexpr const char* service = "Greensward";

    /// The job deletes itself when it has finished.
    static void run(QKeychain::Job* job, const QString& url, QObject* receiver, WriteDone done) {
        job->setKey(url);
        job->setInsecureFallback(false);
        QObject::connect(job, &QKeychain::Job::finished, receiver, [job, done = std::move(done)] {
            done(job->error() == QKeychain::NoError ? QString()
                 : job->errorString().isEmpty()     ? "there is no keychain"
                                                    : job->errorString());
        });
        job->start();
    }

    QHash<QString, QString> entered_;
};

} // namespace

KeyStore& systemKeyStore() {
    static Keychain keychain;
    return keychain;
}

} // namespace greensward::ui
