#pragma once

#include "ui/common/slider_track.h"

class QToolButton;

namespace greensward::ui {

class Label;
class NumberField;

/// A labelled slider with number fields and a unit, for one number or a range.
/// The setters emit nothing; the signals tell only of what the user did.
class TargetSlider : public QWidget {
    Q_OBJECT
public:
    explicit TargetSlider(const SliderSpec& spec, QWidget* parent = nullptr);
    ~TargetSlider() override;

    const SliderSpec& spec() const { return spec_; }
    void setSpec(const SliderSpec& spec);
    /// What screen readers say before the label, such as the name of a class.
    void setSubject(const QString& subject);

    const SliderState& state() const { return state_; }
    /// Empty while it is left to the default.
    std::optional<Target> target() const { return state_.target; }
    void setTarget(std::optional<Target> target);
    /// For a slider of one number.
    double value() const { return track_->handles().min; }
    void setValue(double value) { setTarget(Target::exactly(value)); }

    /// The mark under the track.
    void setAchieved(std::optional<Target> achieved, bool met = true);
    /// The track is dotted outside this range.
    void setAttainable(std::optional<Target> attainable);
    void setFaulty(bool faulty);

    SliderTrack* track() const { return track_; }

signals:
    void edited(std::optional<greensward::Target> target);
    /// The edits between these two are one gesture.
    void dragStarted();
    void dragFinished();

private:
    void change(const SliderState& state);
    void edit(std::optional<Target> target);
    void takeTyped(const NumberField* field, std::optional<double> typed);
    void switchRange();
    void nameControls();
    void present();

    SliderSpec spec_;
    SliderState state_;
    QString subject_;
    Label* label_;
    QToolButton* reset_;
    QToolButton* range_;
    NumberField* low_;
    Label* dash_;
    NumberField* high_;
    Label* unit_;
    SliderTrack* track_;
};

} // namespace greensward::ui
