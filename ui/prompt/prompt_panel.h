#pragma once

#include "core/design/design.h"

#include <QWidget>

namespace greensward::ui {

/// The prompt box, and under it what the last description was taken to mean.
class PromptPanel : public QWidget {
    Q_OBJECT

public:
    explicit PromptPanel(QWidget* parent = nullptr);

    /// The brief that the next description edits. Call it on every change.
    void setBrief(const Brief& brief);
    /// The design whose measurements "more water" starts from. May be null.
    void setDesign(const DesignPtr& design);
    /// Types the text and applies it.
    void describe(const QString& text);

signals:
    /// One undo step. The brief may be of the other kind.
    void briefDescribed(const greensward::Brief& brief, const QString& text);
};

} // namespace greensward::ui
