#pragma once

#include "ui/common/labels.h"

#include <functional>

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

    /// Replaces the last message that `tell` showed.
    void tell(Severity severity, const QString& text);
    void clear();
    QString text() const { return message_->text(); }
    /// Stays, beside any message, until one of its buttons is pressed or it is closed.
    void offer(const QString& text, const std::vector<Choice>& choices);

private:
    void addCloseButton(Notice* notice, const std::function<void()>& act);
    void fit();

    Notice* message_;
};

} // namespace greensward::ui
