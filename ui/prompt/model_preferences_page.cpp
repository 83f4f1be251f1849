#include "ui/prompt/model_preferences_page.h"

#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/prompt/describer.h"

#include <QApplication>
#include <QCheckBox>
#include <QFormLayout>
#include <QHostAddress>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSpinBox>
#include <QUrl>

namespace greensward::ui {
namespace {

bool travelsUnencrypted(const QUrl& url) {
    return url.scheme() == "http" && url.host() != "localhost" && !QHostAddress(url.host()).isLoopback();
}

/// The dialog has closed by the time the keychain answers.
void reportUnsavedKey(const QString& fault) {
    auto* box = new QMessageBox(QMessageBox::Warning, "API key", {}, QMessageBox::Ok, QApplication::activeWindow());
    box->setTextFormat(Qt::PlainText);
    box->setText(
        QString(
            "The keychain did not take the API key (%1). It will be used until Greensward closes. To keep it, set %2.")
            .arg(fault, keyVariable));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace

ModelPreferencesPage::ModelPreferencesPage(QWidget* parent, KeyStore& keys)
    : QWidget(parent), keys_(keys), saved_(savedModelSettings()), url_(new QLineEdit(saved_.url)),
      model_(new QLineEdit(saved_.model)), key_(new QLineEdit), forget_(new QCheckBox("Forget the stored key")),
      timeout_(new QSpinBox), try_(new QPushButton("Try it")), notice_(new Notice),
      describer_(new Describer(keys, this)) {
    url_->setPlaceholderText("http://localhost:11434/v1");
    key_->setEchoMode(QLineEdit::Password);
    timeout_->setRange(1, 600);
    timeout_->setSuffix(" s");
    timeout_->setValue(static_cast<int>(std::chrono::ceil<std::chrono::seconds>(saved_.timeout).count()));
    try_->setAutoDefault(false);
    wheelOnlyWithFocus(timeout_);
    layOut();
    showState();
    connect(url_, &QLineEdit::textChanged, this, &ModelPreferencesPage::showState);
    connect(try_, &QPushButton::clicked, this, &ModelPreferencesPage::tryModel);
    connect(describer_, &Describer::described, this, [this](const Interpretation& read, bool byModel) {
        notice_->showMessage(byModel ? Severity::Success : Severity::Error,
                             byModel ? "The model answered with a valid brief." : toQString(read.message));
    });
}

void ModelPreferencesPage::layOut() {
    auto* form = new QFormLayout(this);
    form->addRow(paragraph("Descriptions are read offline by the built-in interpreter. Give the address of an "
                           "OpenAI-compatible service to have a "
                           "language model read them. Each description is then sent there, with the current targets."));
    const auto row = [&](const QString& label, QWidget* control, const char* objectName, const QString& name,
                         const QString& help) {
        control->setObjectName(objectName);
        describe(control, name, help);
        form->addRow(label, control);
    };
    row("&Address", url_, "modelUrl", "Address",
        "The service's base address, ending in /v1. Leave it empty to work offline.");
    row("&Model", model_, "modelName", "Model", "The model's name, as the service lists it.");
    row("API &key", key_, "modelKey", "API key",
        "It is kept in the desktop's keychain, never in a project or a settings file.");
    row({}, forget_, "forgetKey", "Forget the stored key", "Deletes the key from the keychain.");
    row("&Time-out", timeout_, "modelTimeout", "Time-out",
        "How long to wait before the built-in interpreter takes over.");
    row({}, try_, "tryModel", "Try the model", "Sends the description \"two lakes\" and checks the reply.");
    try_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    form->setRowVisible(forget_, saved_.hasStoredKey);
    form->addRow(notice_);
}

ModelSettings ModelPreferencesPage::entered() const {
    const QString url = url_->text().trimmed();
    return {url, model_->text().trimmed(), std::chrono::seconds(timeout_->value()),
            saved_.hasStoredKey && url == saved_.url && !forget_->isChecked()};
}

void ModelPreferencesPage::showState() {
    const ModelSettings settings = entered();
    const QString fault = settings.url.isEmpty() ? QString() : faultOfUrl(settings.url);
    describer_->cancel();
    try_->setEnabled(!settings.url.isEmpty() && fault.isEmpty());
    key_->setPlaceholderText(settings.hasStoredKey ? "As entered before" : "None");
    if (!fault.isEmpty())
        notice_->showMessage(Severity::Error, capitalised(fault) + ".");
    else if (!qEnvironmentVariableIsEmpty(urlVariable))
        notice_->showMessage(Severity::Info, QString("%1 is set, and overrides this address.").arg(urlVariable));
    else if (travelsUnencrypted(QUrl(settings.url)))
        notice_->showMessage(Severity::Warning,
                             "With http:// the key and the descriptions cross the network unencrypted.");
    else
        notice_->clear();
}

void ModelPreferencesPage::tryModel() {
    notice_->showMessage(Severity::Info, "Asking the model…");
    describer_->describe("two lakes", {}, entered(), key_->text().trimmed());
}

void ModelPreferencesPage::save() {
    ModelSettings settings = entered();
    if (!settings.url.isEmpty() && !faultOfUrl(settings.url).isEmpty())
        return;
    const QString key = key_->text().trimmed();
    const bool storesKey = !key.isEmpty() && !settings.url.isEmpty();
    if (saved_.hasStoredKey && !settings.hasStoredKey)
        keys_.write(saved_.url, {}, qApp, [](const QString&) {});
    if (storesKey)
        keys_.write(settings.url, key, qApp, [](const QString& fault) {
            if (!fault.isEmpty())
                reportUnsavedKey(fault);
        });
    settings.hasStoredKey = settings.hasStoredKey || storesKey;
    saveModelSettings(settings);
    saved_ = settings;
    key_->clear();
    showState();
}

} // namespace greensward::ui
