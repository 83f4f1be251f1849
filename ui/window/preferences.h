#pragma once

#include "ui/common/theme.h"

#include <QDialog>

namespace greensward::ui {

struct Preferences {
    Appearance appearance = Appearance::System;

    static Preferences stored();
    /// Keeps them for the next start, and applies them now.
    void adopt() const;
};

/// The theme and the language model. Nothing changes until it is accepted.
class PreferencesDialog : public QDialog {
    Q_OBJECT
public:
    explicit PreferencesDialog(QWidget* parent = nullptr);
};

} // namespace greensward::ui
