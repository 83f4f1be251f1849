#include "ui/window/banner.h"

#include "ui/common/controls.h"
#include "ui/common/theme.h"

#include <QBoxLayout>
#include <QPushButton>
#include <algorithm>

namespace greensward::ui {

Banner::Banner(QWidget* parent) : QWidget(parent), message_(new Notice), remedyButton_(new QPushButton) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(spacing, spacing, spacing, spacing);
    column->addWidget(message_);
    message_->addButton(remedyButton_);
    connect(remedyButton_, &QPushButton::clicked, this, [this] {
        const std::function<void()> act = remedy_;
        clear();
        act();
    });
    addCloseButton(message_, [this] { clear(); });
    hide();
}

void Banner::tell(Severity severity, const QString& text, const std::optional<Choice>& remedy) {
    const Choice choice = remedy.value_or(Choice{});
    remedy_ = choice.act;
    remedyButton_->setText(choice.text);
    describe(remedyButton_, choice.text, text);
    remedyButton_->setVisible(remedy.has_value());
    message_->showMessage(severity, text);
    fit();
}

void Banner::clear() {
    tell(Severity::Info, {});
}

void Banner::offer(const QString& text, const std::vector<Choice>& choices) {
    auto* notice = new Notice(this);
    const auto withdraw = [this, notice] {
        notice->clear();
        notice->deleteLater();
        fit();
    };
    for (const Choice& choice : choices) {
        auto* button = new QPushButton(choice.text);
        describe(button, choice.text, text);
        notice->addButton(button);
        connect(button, &QPushButton::clicked, this, [withdraw, act = choice.act] {
            withdraw();
            act();
        });
    }
    addCloseButton(notice, withdraw);
    layout()->addWidget(notice);
    notice->showMessage(Severity::Warning, text);
    fit();
}

void Banner::addCloseButton(Notice* notice, const std::function<void()>& act) {
    QToolButton* close = iconButton("close", tr("Dismiss"), tr("Hide this message"));
    close->setIconSize({12, 12});
    notice->addButton(close);
    connect(close, &QToolButton::clicked, this, act);
}

void Banner::fit() {
    setHidden(std::ranges::all_of(findChildren<Notice*>(), &QWidget::isHidden));
}

} // namespace greensward::ui
