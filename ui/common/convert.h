#pragma once

#include "core/base/colour.h"

#include <QColor>
#include <QFile>
#include <QString>
#include <filesystem>
#include <string_view>

// Between the core's types and Qt's.

namespace greensward::ui {

inline QString toQString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

inline QColor toQColor(Colour colour) {
    return {colour.red, colour.green, colour.blue, colour.alpha};
}

inline Colour toColour(const QColor& colour) {
    return rgb(colour.rgb());
}

inline std::filesystem::path toPath(const QString& file) {
    return QFile::encodeName(file).toStdString();
}

inline QString fromPath(const std::filesystem::path& file) {
    return QFile::decodeName(file.c_str());
}

/// With its first letter in upper case.
inline QString capitalised(const QString& text) {
    return text.left(1).toUpper() + text.mid(1);
}

} // namespace greensward::ui
