#pragma once

#include "ui/document/document.h"

#include <QStackedWidget>
#include <QTabWidget>

namespace greensward::ui {

class BriefPanel;
class DesignArea;
class MetricsPanel;
class PromptPanel;
class RasterPanel;
class ScorePanel;

/// The left of the window: the prompt over the document's targets, or what an opened raster offers.
class BriefSide : public QStackedWidget {
    Q_OBJECT
public:
    BriefSide(Document& document, DesignArea& area, QWidget* parent = nullptr);

    void focusPrompt();
    /// Scrolls to a key's control and gives it the focus.
    void focusKey(const std::string& key);

private:
    void followBrief();
    void imitateRaster(const std::vector<std::int64_t>& codes);

    Document& document_;
    DesignArea& area_;
    PromptPanel* prompt_;
    BriefPanel* targets_;
    RasterPanel* raster_;
    BackgroundTask extracting_;
};

/// The right of the window: the score, and the metrics of a design that has a class map.
class ScoreSide : public QTabWidget {
    Q_OBJECT
public:
    ScoreSide(Document& document, DesignArea& area, QWidget* parent = nullptr);

    bool isSettled() const;

signals:
    void keyActivated(const std::string& key);

private:
    void followDesign();
    void followState();

    Document& document_;
    ScorePanel* score_;
    MetricsPanel* metrics_;
};

} // namespace greensward::ui
