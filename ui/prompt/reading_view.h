#pragma once

#include "core/language/interpretation.h"

#include <QScrollArea>

namespace greensward::ui {

/// Lists what a description came to: its conflicts, each phrase with the targets that it set, and what was not used.
/// It is as tall as its content up to a limit, and then scrolls.
class ReadingView : public QScrollArea {
    Q_OBJECT

public:
    explicit ReadingView(QWidget* parent = nullptr);

    void showReading(const Interpretation& reading);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {}; }

protected:
    void resizeEvent(QResizeEvent* event) override;
};

} // namespace greensward::ui
