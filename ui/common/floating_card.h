#pragma once

#include <QHBoxLayout>
#include <QWidget>

namespace greensward::ui {

/// A rounded plate with a row of controls, which floats over a picture and keeps the mouse from it.
class FloatingCard : public QWidget {
public:
    explicit FloatingCard(QWidget* parent = nullptr);

    QHBoxLayout& row() const { return *row_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QHBoxLayout* row_;
};

} // namespace greensward::ui
