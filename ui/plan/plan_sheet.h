#pragma once

#include "core/base/progress.h"
#include "core/design/design.h"
#include "ui/plan/plan_layers.h"

#include <QByteArray>

namespace greensward::ui {

enum class Paper : std::uint8_t { A4, A3, A2, A1, A0 };
constexpr auto enumNames(Paper) {
    return names("A4", "A3", "A2", "A1", "A0");
}

struct SheetOptions {
    Paper paper = Paper::A3; ///< Always landscape.
    /// The N of 1:N. With 0, the largest customary scale at which the site fits.
    int scale = 0;
    PlanLayers layers = defaultPlanLayers();
    Season season = Season::Summer;
};

/// The N of 1:N that a sheet is drawn to. Throws `InputError` when the site does not fit at a stated scale.
int sheetScale(const Design& design, const SheetOptions& options = {});

/// The bytes of a plan sheet at a true scale, with title, legend and schedule. Any thread may call these.
/// They need a QGuiApplication for their fonts; the "offscreen" platform will do.
QByteArray planSheetPdf(const Design& design, const SheetOptions& options = {}, const Progress& progress = {});
QByteArray planSheetSvg(const Design& design, const SheetOptions& options = {}, const Progress& progress = {});

} // namespace greensward::ui
