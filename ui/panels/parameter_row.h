#pragma once

#include "ui/common/slider_spec.h"

#include <QWidget>

class QVBoxLayout;

namespace greensward::ui {

class FaultNote;
class TargetSlider;

/// The control for one key of a brief. Its object name is the key.
class ParameterRow : public QWidget {
    Q_OBJECT
public:
    /// The kind of row that suits the parameter's type.
    static ParameterRow* create(const Parameter& parameter);
    ~ParameterRow() override;

    /// Takes a new label, default or slider range for the same key.
    virtual void setParameter(const Parameter&) {}
    /// Shows what the brief states, and emits nothing.
    virtual void present(const Value& stated) = 0;
    /// Null unless the row is a slider.
    virtual TargetSlider* slider() const { return nullptr; }

    /// The place under the control where a fault is explained.
    FaultNote& note();

signals:
    /// `std::monostate` leaves the key to its default.
    void edited(const greensward::Value& value);
    void dragStarted();
    void dragFinished();

protected:
    explicit ParameterRow(const Parameter& parameter);

    /// Lays out controls side by side, after the parameter's short label if `labelled`. The first is described.
    void arrange(const Parameter& parameter, std::initializer_list<QWidget*> controls, bool labelled = true);

private:
    QVBoxLayout* column_;
    FaultNote* note_ = nullptr;
};

} // namespace greensward::ui
