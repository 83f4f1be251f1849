#pragma once

#include "ui/common/labels.h"

#include <functional>
#include <optional>

class QPushButton;

namespace greensward::ui {

/// Messages above the design that wait for the user without blocking them.
class Banner : public QWidget {
    Q_OBJECT
public:
    struct Choice {
        QString text;
        std::function<void()> act;
    };

    explicit Banner(QWidget* parent = nullptr);

    /// Replaces the last message that `tell` showed. A `remedy` is a button beside it.
    void tell(Severity severity, const QString& text, const std::optional<Choice>& remedy = {});
    void clear();
    QString text() const { return message_->text(); }
    /// Stays, beside any message, until one of its buttons is pressed or it is closed.
    void offer(const QString& text, const std::vector<Choice>& choices);

private:
    void addCloseButton(Notice* notice, const std::function<void()>& act);
    void fit();

    Notice* message_;
    QPushButton* remedyButton_;
    std::function<void()> remedy_;
};

} // namespace greensward::ui
