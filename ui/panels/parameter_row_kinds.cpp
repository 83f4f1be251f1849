#include "core/brief/value_text.h"
#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/icons.h"
#include "ui/common/labels.h"
#include "ui/common/target_slider.h"
#include "ui/panels/fault_note.h"
#include "ui/panels/parameter_row.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <algorithm>

namespace greensward::ui {
namespace {

template <class T>
T valueOr(const Value& value, T otherwise) {
    const T* held = std::get_if<T>(&value);
    return held != nullptr ? *held : otherwise;
}

QString textIn(const Value& value) {
    return toQString(valueOr<std::string>(value, {}));
}

Value valueOfText(const QString& text) {
    return text.isEmpty() ? Value() : Value(text.toStdString());
}

/// A button whose text cannot widen the panel.
QPushButton* narrowButton() {
    auto* button = new QPushButton;
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return button;
}

class SliderRow : public ParameterRow {
public:
    explicit SliderRow(const Parameter& parameter)
        : ParameterRow(parameter), slider_(new TargetSlider(sliderSpecOf(parameter))) {
        arrange(parameter, {slider_}, false);
        connect(slider_, &TargetSlider::dragStarted, this, &ParameterRow::dragStarted);
        connect(slider_, &TargetSlider::dragFinished, this, &ParameterRow::dragFinished);
        connect(slider_, &TargetSlider::edited, this, [this](std::optional<Target> target) {
            emit edited(!target ? Value() : slider_->spec().allowsRange ? Value(*target) : Value(target->min));
        });
    }

    void setParameter(const Parameter& parameter) override { slider_->setSpec(sliderSpecOf(parameter)); }
    void present(const Value& stated) override { slider_->setTarget(targetIn(stated)); }
    TargetSlider* slider() const override { return slider_; }

private:
    TargetSlider* slider_;
};

class FlagRow : public ParameterRow {
public:
    explicit FlagRow(const Parameter& parameter)
        : ParameterRow(parameter), box_(new QCheckBox(toQString(parameter.shortLabel))),
          fallback_(valueOr(parameter.fallback, false)) {
        arrange(parameter, {box_}, false);
        connect(box_, &QCheckBox::clicked, this, [this](bool on) { emit edited(on == fallback_ ? Value() : on); });
    }

    void present(const Value& stated) override { box_->setChecked(valueOr(stated, fallback_)); }

private:
    QCheckBox* box_;
    bool fallback_;
};

class ChoiceRow : public ParameterRow {
public:
    explicit ChoiceRow(const Parameter& parameter)
        : ParameterRow(parameter), box_(choiceBox({}, {})), fallback_(textIn(parameter.fallback)) {
        if (fallback_.isEmpty())
            box_->addItem(tr("Automatic"), QString());
        for (const std::string& choice : parameter.choices)
            box_->addItem(capitalised(toQString(choice)), toQString(choice));
        arrange(parameter, {box_});
        connect(box_, &QComboBox::activated, this,
                [this] { emit edited(valueOfText(box_->currentData().toString())); });
    }

    void present(const Value& stated) override {
        const QString choice = textIn(stated).isEmpty() ? fallback_ : textIn(stated);
        if (box_->findData(choice) < 0)
            box_->addItem(choice, choice);
        box_->setCurrentIndex(box_->findData(choice));
    }

private:
    QComboBox* box_;
    QString fallback_;
};

/// Text, or numbers parted by commas or spaces.
class TextRow : public ParameterRow {
public:
    explicit TextRow(const Parameter& parameter)
        : ParameterRow(parameter), field_(new QLineEdit), type_(parameter.type) {
        field_->setMaxLength(std::numeric_limits<int>::max());
        field_->setPlaceholderText(type_ == ValueType::Position ? tr("x, y") : tr("none"));
        undoOnlyWhileTyping(field_);
        arrange(parameter, {field_});
        connect(field_, &QLineEdit::editingFinished, this, [this] { commit(); });
    }

    void present(const Value& stated) override {
        if (std::exchange(shown_, stated) == stated)
            return;
        QStringList numbers;
        for (const double number : valueOr<std::vector<double>>(stated, {}))
            numbers.append(QString::number(number, 'g', 15));
        // Laying out thousands of numbers on one line would stall the window, and nobody would read them.
        const bool tooMany = numbers.size() > mostNumbersShown;
        field_->setText(tooMany ? tr("%1 values").arg(numbers.size()) : textIn(stated) + numbers.join(", "));
        field_->setCursorPosition(0);
    }

private:
    static constexpr int mostNumbersShown = 200;

    void commit() {
        if (!field_->isModified())
            return;
        field_->setModified(false);
        const QString text = field_->text().trimmed();
        if (type_ == ValueType::Text || text.isEmpty())
            return emit edited(valueOfText(text));
        std::vector<double> numbers;
        for (const QString& word : text.split(QRegularExpression("[,;\\s]+"), Qt::SkipEmptyParts)) {
            bool read = false;
            numbers.push_back(word.toDouble(&read));
            if (!read)
                return note().present(tr("“%1” is not a number.").arg(word));
        }
        note().present({});
        emit edited(numbers);
    }

    QLineEdit* field_;
    ValueType type_;
    Value shown_;
};

class FileRow : public ParameterRow {
public:
    explicit FileRow(const Parameter& parameter)
        : ParameterRow(parameter), choose_(narrowButton()), help_(toQString(parameter.help)),
          clear_(iconButton("close", tr("Remove %1").arg(toQString(parameter.label)), tr("Do without this file"))) {
        choose_->setIcon(icon("open"));
        arrange(parameter, {choose_, clear_});
        connect(clear_, &QToolButton::clicked, this, [this] { emit edited({}); });
        connect(choose_, &QPushButton::clicked, this, [this] { choose(); });
    }

    void present(const Value& stated) override {
        file_ = textIn(stated);
        constexpr int nameWidth = 110;
        const QString name = fontMetrics().elidedText(QFileInfo(file_).fileName(), Qt::ElideMiddle, nameWidth);
        choose_->setText(file_.isEmpty() ? tr("Choose…") : plainCaption(name));
        choose_->setToolTip(plainTip(file_.isEmpty() ? help_ : file_));
        clear_->setVisible(!file_.isEmpty());
    }

private:
    void choose() {
        const bool outline = objectName().endsWith("boundary");
        const QString filter = outline ? tr("Outlines (%1 *.json)").arg(patternsOf(MapFile::Outline))
                                       : tr("Rasters (%1)").arg(patternsOf(MapFile::Raster));
        askToOpen(this, choose_->accessibleName(), filter, file_,
                  [this](const QString& file) { emit edited(valueOfText(file)); });
    }

    QPushButton* choose_;
    QString help_;
    QToolButton* clear_;
    QString file_;
};

/// Fills the colour dialog's swatches with the maps' palette: a hue to a column, from light to dark.
void offerMapColours() {
    constexpr int hues = 8;
    constexpr std::array lightenings{0.75, 0.5, 0.25, 0.0, -0.25, -0.5};
    int swatch = 0;
    for (int hue = 0; hue < hues; ++hue)
        for (const double amount : lightenings)
            QColorDialog::setStandardColor(
                swatch++, toQColor(mix(classColour(hue), rgb(amount > 0 ? 0xffffff : 0x000000), std::abs(amount))));
}

class ColourRow : public ParameterRow {
public:
    explicit ColourRow(const Parameter& parameter) : ParameterRow(parameter), button_(new QToolButton) {
        arrange(parameter, {button_}, false);
        connect(button_, &QToolButton::clicked, this, [this] {
            offerMapColours();
            auto* dialog = new QColorDialog(colour_, this);
            dialog->setWindowTitle(tr("Colour"));
            dialog->setAttribute(Qt::WA_DeleteOnClose);
            connect(dialog, &QColorDialog::colorSelected, this,
                    [this](const QColor& colour) { emit edited(valueOfText(colour.name())); });
            dialog->open();
        });
    }

    void present(const Value& stated) override {
        colour_ = QColor(textIn(stated));
        button_->setIcon(swatchIcon(colour_));
    }

private:
    QToolButton* button_;
    QColor colour_;
};

class PlacesRow : public ParameterRow {
public:
    explicit PlacesRow(const Parameter& parameter) : ParameterRow(parameter), button_(narrowButton()) {
        auto* menu = new QMenu(button_);
        menu->addAction(tr("Anywhere"), this, [this] { emit edited({}); });
        menu->addSeparator();
        for (const Place place : allOf<Place>()) {
            actions_[place] = menu->addAction(capitalised(toQString(nameOf(place))), this, [this] { commit(); });
            actions_[place]->setCheckable(true);
        }
        button_->setMenu(menu);
        arrange(parameter, {button_});
    }

    void present(const Value& stated) override {
        const auto places = valueOr<std::vector<Place>>(stated, {});
        for (const Place place : allOf<Place>())
            actions_[place]->setChecked(std::ranges::count(places, place) > 0);
        const QString named = places.empty() ? tr("Anywhere") : capitalised(toQString(valueText(stated)));
        button_->setText(places.size() > 2 ? tr("%1 places").arg(places.size()) : named);
    }

private:
    void commit() {
        std::vector<Place> places;
        for (const Place place : allOf<Place>())
            if (actions_[place]->isChecked())
                places.push_back(place);
        emit edited(places.empty() ? Value() : Value(places));
    }

    QPushButton* button_;
    EnumArray<Place, QAction*> actions_;
};

} // namespace

ParameterRow* ParameterRow::create(const Parameter& parameter) {
    switch (parameter.type) {
    case ValueType::Number:
    case ValueType::Target:
        return new SliderRow(parameter);
    case ValueType::Flag:
        return new FlagRow(parameter);
    case ValueType::Choice:
        return new ChoiceRow(parameter);
    case ValueType::File:
        return new FileRow(parameter);
    case ValueType::Colour:
        return new ColourRow(parameter);
    case ValueType::Places:
        return new PlacesRow(parameter);
    default:
        return new TextRow(parameter);
    }
}

} // namespace greensward::ui
