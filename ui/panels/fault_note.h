#pragma once

#include "core/brief/brief.h"

#include <QWidget>

class QPushButton;

namespace greensward::ui {

class Notice;

/// Why a brief has no design. It is hidden while it has no text.
class FaultNote : public QWidget {
    Q_OBJECT
public:
    explicit FaultNote(QWidget* parent = nullptr);

    /// Where pins are to blame, it offers to clear them.
    void present(const QString& text, bool blamesPins = false);

signals:
    void clearPinsRequested();

private:
    Notice* notice_;
    QPushButton* clearPins_;
};

/// A message that names keys as a brief's file does, with each called what its control is called.
QString withKeysLabelled(const QString& message, const Brief& brief);

} // namespace greensward::ui
