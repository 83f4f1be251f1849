#pragma once

#include "core/brief/parameters.h"
#include "core/design/design.h"
#include "ui/common/background_task.h"

#include <QPointer>
#include <QWidget>
#include <map>

class QPushButton;
class QScrollArea;
class QVBoxLayout;

namespace greensward::ui {

class BriefSection;
class FaultNote;
class ParameterRow;

/// Every key of a brief as a control, built from the parameters' declarations. It proposes edits, and shows only the
/// brief that it is given.
class BriefPanel : public QWidget {
    Q_OBJECT
public:
    explicit BriefPanel(QWidget* parent = nullptr);

    void setBrief(const Brief& brief);
    /// The last finished design, for the marks on the sliders.
    void setDesign(const DesignPtr& design);
    /// Marks the controls at fault and explains it beside one of them.
    void setFailure(const std::optional<Failure>& failure);

    /// Opens and scrolls to a key's row. Null when the brief has no such key.
    ParameterRow* reveal(std::string_view key);

signals:
    /// `action` names it for the undo stack.
    void edited(const greensward::Brief& brief, const QString& action);
    void dragStarted();
    void dragFinished();

private:
    void rebuild();
    BriefSection* addSection(std::vector<Parameter> parameters, const QString& title);
    void addClasses(const std::vector<Parameter>& parameters);
    void addClearPins(BriefSection& section);
    void present(const Brief* before);
    void presentMarks();
    /// Returns the keys that it marked.
    std::vector<std::string> markFaults();
    void presentFailure();
    void editValue(const std::string& key, const Value& value);
    void clearPins();
    void addClass(const QString& action);
    void removeClass(int member);
    void scrollTo(QWidget* widget);

    Brief brief_;
    DesignPtr design_;
    std::optional<Failure> failure_;
    std::string lastKey_;
    bool dragging_ = false;
    /// What the user opened and closed, by each section's first key.
    std::map<std::string, bool> opened_;

    QScrollArea* area_;
    /// Above the groups, for a fault that has no control to stand beside.
    FaultNote* topNote_;
    QVBoxLayout* column_ = nullptr;
    std::vector<BriefSection*> sections_;
    BriefSection* pinsSection_ = nullptr;
    QPushButton* clearPins_ = nullptr;
    QPointer<FaultNote> explaining_;
};

} // namespace greensward::ui
