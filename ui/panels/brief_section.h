#pragma once

#include "core/design/design.h"
#include "ui/common/collapsible_group.h"
#include "ui/panels/parameter_row.h"

namespace greensward::ui {

/// The rows of one group of parameters, or of one class. A row is made only when it is first shown, so a brief with
/// hundreds of classes costs little.
class BriefSection : public CollapsibleGroup {
    Q_OBJECT
public:
    /// `brief` must outlive the section.
    BriefSection(const Brief& brief, std::vector<Parameter> parameters, const QString& title, Level level);

    /// The index of its class, or -1.
    int member() const { return items_.front().parameter.member; }
    const std::string& firstKey() const { return items_.front().parameter.key; }
    /// False when the brief's method reads none of its keys and none is stated.
    bool isRelevant() const { return relevant_; }

    /// Shows the brief as it now is.
    void present();
    /// Reads the labels, defaults and slider ranges again.
    void renewParameters();
    void setColour(const QColor& colour);
    /// The keys that are, or lie under, one of `keys`.
    std::vector<std::string> keysAmong(const QStringList& keys) const;
    /// Opens what hides a key's row. Null for another section's key.
    ParameterRow* reveal(std::string_view key);
    /// The rows made so far.
    std::vector<ParameterRow*> rows() const;

signals:
    void edited(const std::string& key, const greensward::Value& value);
    void dragStarted();
    void dragFinished();
    void rowsMade();

private:
    struct Item {
        Parameter parameter;
        /// Kept under "More".
        bool tucked = false;
        bool wanted = false;
        bool stated = false;
        ParameterRow* row = nullptr;
    };

    void makeRows(bool tucked);
    ParameterRow* makeRow(Item& item);

    const Brief& brief_;
    std::vector<Item> items_;
    QVBoxLayout* usual_;
    CollapsibleGroup* more_ = nullptr;
    QColor colour_;
    bool relevant_ = true;
};

} // namespace greensward::ui
