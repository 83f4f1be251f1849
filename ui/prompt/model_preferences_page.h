#pragma once

#include "ui/prompt/key_store.h"
#include "ui/prompt/model_settings.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace greensward::ui {

class Describer;
class Notice;

/// Chooses the language model. Nothing is kept until `save`.
class ModelPreferencesPage : public QWidget {
    Q_OBJECT

public:
    explicit ModelPreferencesPage(QWidget* parent = nullptr, KeyStore& keys = systemKeyStore());

    /// The key goes to the key store and the rest to the settings. An address with a fault is not saved.
    void save();

private:
    ModelSettings entered() const;
    void layOut();
    void showState();
    void tryModel();

    KeyStore& keys_;
    ModelSettings saved_;
    QLineEdit* url_;
    QLineEdit* model_;
    QLineEdit* key_;
    QCheckBox* forget_;
    QSpinBox* timeout_;
    QPushButton* try_;
    Notice* notice_;
    Describer* describer_;
};

} // namespace greensward::ui
