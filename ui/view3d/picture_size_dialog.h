#pragma once

#include <QSize>
#include <optional>

class QWidget;

namespace greensward::ui {

/// Asks how large a saved picture should be. Empty when the user cancels.
std::optional<QSize> askPictureSize(QWidget* parent, QSize offered);

} // namespace greensward::ui
