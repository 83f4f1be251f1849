#pragma once

#include <QLineEdit>
#include <optional>

namespace greensward::ui {

/// A small field for one number, which may be left empty. It takes a decimal point or a decimal comma.
class NumberField : public QLineEdit {
    Q_OBJECT
public:
    explicit NumberField(QWidget* parent = nullptr);

    /// Leaves alone what the user is in the middle of typing.
    void setNumber(std::optional<double> number);
    QSize sizeHint() const override;

signals:
    void typed(std::optional<double> number);
    /// The up or down key was pressed.
    void stepped(int steps);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void commit();
    void showNumber();

    std::optional<double> number_;
};

} // namespace greensward::ui
