#include "core/brief/brief_json.h"
#include "tests/support/files.h"
#include "tests/ui/prompt/chat_server.h"
#include "ui/common/labels.h"
#include "ui/prompt/describe.h"
#include "ui/prompt/describer.h"
#include "ui/prompt/model_preferences_page.h"
#include "ui/prompt/prompt_panel.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QTest>
#include <QToolButton>
#include <gmock/gmock.h>

namespace greensward::ui {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using testing::Not;

constexpr int patienceMilliseconds = 20'000;
const QString secret = "test-key-0123456789";
const QByteArray fiveLakes = ChatServer::completion(R"({"brief": {"kind": "park", "terrain": {"water": {"count": 5}}},
    "cleared": [], "understood": [{"phrase": "lakes", "keys": ["terrain.water.count"]}], "ignored": []})");

struct MemoryKeys : KeyStore {
    void read(const QString& url, QObject*, ReadDone done) override {
        done(keys.value(url), keys.contains(url) ? "" : "no entry");
    }
    void write(const QString& url, const QString& key, QObject*, WriteDone done) override {
        keys[url] = key;
        done({});
    }
    QHash<QString, QString> keys;
};

double lakesIn(const Brief& brief) {
    return std::get<ParkBrief>(brief).terrain[Terrain::Water].count.value_or(Target::exactly(-1)).min;
}

class Prompt : public testing::Test {
protected:
    Prompt() {
        QObject::connect(&describer, &Describer::described,
                         [this](const Interpretation& read) { results.push_back(read); });
    }
    ~Prompt() override {
        saveModelSettings({});
        for (const char* variable : {urlVariable, modelVariable, keyVariable})
            qunsetenv(variable);
    }

    /// The model is asked about two lakes, so two in the result are the built-in interpreter's.
    Interpretation ask(const QString& url, std::chrono::milliseconds timeout = 20s) {
        results.clear();
        keys.keys[url] = secret;
        describer.describe("two lakes", {}, {url, "tiny", timeout, true});
        EXPECT_TRUE(QTest::qWaitFor([&] { return !results.empty(); }, patienceMilliseconds));
        return results.at(0);
    }

    void expectFallBack(const std::vector<QByteArray>& replies, const std::string& cause) {
        ChatServer server(replies);
        const Interpretation read = ask(server.url());
        EXPECT_EQ(lakesIn(read.brief), 2);
        EXPECT_THAT(read.message,
                    testing::AllOf(HasSubstr(cause), HasSubstr("built-in"), Not(HasSubstr(secret.toStdString()))));
        EXPECT_EQ(server.requests.size(), replies.size()) << cause;
    }

    MemoryKeys keys;
    Describer describer{keys};
    std::vector<Interpretation> results;
};

TEST_F(Prompt, AGoodReplyIsUsed) {
    ChatServer server({fiveLakes});
    const Interpretation read = ask(server.url());
    EXPECT_EQ(lakesIn(read.brief), 5);
    EXPECT_EQ(read.message, "");
    const auto& request = server.requests.at(0);
    EXPECT_TRUE(request.head.startsWith("POST /v1/chat/completions "));
    EXPECT_TRUE(request.head.contains("Bearer " + secret.toUtf8()));
    EXPECT_TRUE(request.body["model"] == "tiny");
    EXPECT_TRUE(request.body["messages"][1]["content"] == "two lakes");
    EXPECT_TRUE(request.body["response_format"]["json_schema"]["strict"].toBool());
}

TEST_F(Prompt, AnUnusableReplyFallsBackAndSaysWhy) {
    expectFallBack({ChatServer::completion("I cannot help", "stop", "refusal")}, "refused (I cannot help)");
    expectFallBack({ChatServer::completion(R"({"brief": {"ki)", "length")}, "cut off");
    expectFallBack({ChatServer::completion(R"({"brief": {"kind" "park"}})")}, "not valid JSON");
    expectFallBack({ChatServer::response(200, "<html>")}, "not a chat completion");
    expectFallBack({fiveLakes.chopped(20)}, "connection");
    expectFallBack({ChatServer::completion(R"({"kind": "park", "terrain": {"water": {"share": 250}}})")},
                   "terrain.water.share is 250");
    expectFallBack({ChatServer::completion(R"({"kind": "park", "site": {"dem": "ground.tif"}})")}, "site.dem");
    expectFallBack({ChatServer::response(200, QByteArray(3 << 20, ' '))}, "limit of 1 MB");
}

TEST_F(Prompt, ARejectedKeyIsNeitherRetriedNorShown) {
    expectFallBack({ChatServer::response(401, R"({"error": {"message": "Bad key )" + secret.toUtf8() + "\"}}")},
                   "HTTP 401");
}

TEST_F(Prompt, ABusyServiceIsRetriedAfterThePauseThatItAsksFor) {
    ChatServer server({ChatServer::response(429, "{}", "Retry-After: 1\r\n"), fiveLakes});
    EXPECT_EQ(lakesIn(ask(server.url()).brief), 5);
    EXPECT_GE(server.requests.at(1).milliseconds - server.requests.at(0).milliseconds, 990);
}

TEST_F(Prompt, RetriesAreBounded) {
    const QByteArray failing = ChatServer::response(503, "{}");
    expectFallBack({failing, failing, failing}, "HTTP 503");
    expectFallBack({ChatServer::response(429, R"({"error": {"code": "insufficient_quota"}})")}, "quota");
    expectFallBack({ChatServer::response(429, "{}", "Retry-After: 3600\r\n")}, "limiting");
    expectFallBack({ChatServer::response(429, "{}", "Retry-After: Fri, 01 Jan 2100 00:00:00 GMT\r\n")}, "limiting");
}

TEST_F(Prompt, ARedirectIsNotFollowed) {
    ChatServer elsewhere({fiveLakes});
    expectFallBack({ChatServer::response(307, "", "Location: " + elsewhere.url().toUtf8() + "\r\n")}, "redirects");
    EXPECT_TRUE(elsewhere.requests.empty());
}

TEST_F(Prompt, AStallOrAnAbsentServiceFallsBack) {
    ChatServer server;
    const QString url = server.url();
    EXPECT_THAT(ask(url, 200ms).message, HasSubstr("timed out"));
    server.stopListening();
    EXPECT_THAT(ask(url).message, HasSubstr("connection to 127.0.0.1 failed"));
    EXPECT_THAT(ask("not an address").message, HasSubstr("must start with http"));
}

TEST_F(Prompt, CancellingClosesTheConnectionAndGivesNothing) {
    ChatServer server;
    describer.describe("two lakes", {}, {server.url()});
    ASSERT_TRUE(QTest::qWaitFor([&] { return !server.requests.empty(); }, patienceMilliseconds));
    describer.cancel();
    EXPECT_TRUE(QTest::qWaitFor([&] { return server.closed == 1; }, patienceMilliseconds));
    EXPECT_FALSE(describer.busy());
    EXPECT_TRUE(results.empty());
}

TEST_F(Prompt, TheEnvironmentChoosesTheModelAndGetsNoStoredKey) {
    ChatServer server({fiveLakes});
    ChatServer saved;
    EXPECT_EQ(lakesIn(describeAndWait("two lakes").brief), 2);
    saveModelSettings({.url = saved.url(), .hasStoredKey = true});
    qputenv(urlVariable, server.url().toUtf8() + "/");
    qputenv(modelVariable, "other");
    EXPECT_EQ(lakesIn(describeAndWait("two lakes").brief), 5);
    EXPECT_TRUE(server.requests.at(0).body["model"] == "other");
    EXPECT_FALSE(server.requests.at(0).head.contains("Bearer"));
}

TEST_F(Prompt, PreferencesKeepTheKeyOutOfTheSettingsFile) {
    ChatServer server({fiveLakes});
    ModelPreferencesPage page(nullptr, keys);
    page.findChild<QLineEdit*>("modelUrl")->setText(server.url());
    page.findChild<QLineEdit*>("modelKey")->setText(secret);
    page.findChild<QPushButton*>("tryModel")->click();
    EXPECT_TRUE(QTest::qWaitFor([&] { return page.findChild<Notice*>()->text().contains("valid brief"); },
                                patienceMilliseconds));
    page.save();
    EXPECT_TRUE(keys.keys[server.url()] == secret);
    EXPECT_THAT(testing_files::readText(QSettings().fileName().toStdString()),
                testing::AllOf(HasSubstr("127.0.0.1"), Not(HasSubstr(secret.toStdString()))));

    page.findChild<QLineEdit*>("modelUrl")->setText(server.url() + "?key=" + secret);
    page.save();
    EXPECT_TRUE(savedModelSettings().url == server.url());
    page.findChild<QLineEdit*>("modelUrl")->clear();
    page.save();
    EXPECT_TRUE(keys.keys[server.url()].isEmpty());
}

class Panel : public Prompt {
protected:
    Panel() {
        panel.setBrief(readBrief(R"({"kind": "park", "terrain": {"hill": {"count": 3}}})"));
        QObject::connect(&panel, &PromptPanel::briefDescribed, [this](const Brief& brief) {
            briefs.push_back(brief);
            panel.setBrief(brief);
        });
        panel.show();
    }

    void type(const char* text) {
        QTest::keyClicks(box, text);
        QTest::keyClick(box, Qt::Key_Return);
    }

    std::string shown() const {
        std::string text;
        for (const QLabel* label : panel.findChildren<QLabel*>())
            if (label->isVisibleTo(&panel))
                text += label->text().toStdString() + "\n";
        return text;
    }

    PromptPanel panel;
    QPlainTextEdit* box = panel.findChild<QPlainTextEdit*>("promptBox");
    std::vector<Brief> briefs;
};

TEST_F(Panel, AppliesADescriptionAsOneEditAndShowsItsReading) {
    type("two lakes, 30% trees and a zoo");
    ASSERT_EQ(briefs.size(), 1U);
    EXPECT_THAT(shown(), testing::AllOf(HasSubstr("“two lakes”"), HasSubstr("Water count: 2"),
                                        HasSubstr("Tree share: 30%"), HasSubstr("Not used: “a zoo”")));
    QTest::keyClick(box, Qt::Key_Up);
    EXPECT_EQ(box->toPlainText().toStdString(), "two lakes, 30% trees and a zoo");
    box->clear();
    type("one more lake");
    EXPECT_EQ(lakesIn(briefs.at(1)), 3);
    EXPECT_EQ(std::get<ParkBrief>(briefs[1]).terrain[Terrain::Hill].count, Target::exactly(3));
    panel.findChild<QCheckBox*>("promptAfresh")->click();
    type("a lake");
    EXPECT_FALSE(std::get<ParkBrief>(briefs.at(2)).terrain[Terrain::Hill].count);
}

TEST_F(Panel, ExplainsWhatItCannotApply) {
    for (const auto& [text, advice] :
         {std::pair{QString(), "empty"}, {"xyzzy plugh", "Nothing"}, {QString(10'001, 'a'), "10,000"}}) {
        panel.describe(text);
        EXPECT_THAT(shown(), HasSubstr(advice));
    }
    EXPECT_TRUE(briefs.empty());
    panel.describe("60% water and 50% hills");
    EXPECT_THAT(shown(), HasSubstr("add up to 110%"));
}

TEST_F(Panel, KeepsAnEditMadeWhileTheModelThinksAndCanStop) {
    ChatServer server({fiveLakes});
    qputenv(urlVariable, server.url().toUtf8());
    type("lakes");
    panel.setBrief(readBrief(R"({"kind": "park", "seed": 9})"));
    ASSERT_TRUE(QTest::qWaitFor([&] { return !briefs.empty(); }, patienceMilliseconds));
    EXPECT_EQ(seedOf(briefs[0]), 9U);
    type("hills");
    EXPECT_TRUE(panel.findChild<QToolButton*>("promptStop")->isVisibleTo(&panel));
    QTest::keyClick(box, Qt::Key_Escape);
    EXPECT_THAT(shown(), HasSubstr("Stopped"));
    EXPECT_EQ(briefs.size(), 1U);
}

} // namespace
} // namespace greensward::ui
