#include "ui/panels/parameter_row.h"

#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"

#include <QBoxLayout>

namespace greensward::ui {
namespace {

constexpr int labelWidth = 92;

} // namespace

ParameterRow::ParameterRow(const Parameter& parameter) : column_(new QVBoxLayout(this)) {
    setObjectName(toQString(parameter.key));
    column_->setContentsMargins({});
    column_->setSpacing(tightSpacing);
}

void ParameterRow::arrange(const Parameter& parameter, std::initializer_list<QWidget*> controls, bool labelled) {
    auto* row = new QHBoxLayout;
    row->setSpacing(tightSpacing);
    column_->addLayout(row);
    if (labelled) {
        Label* label = paragraph(toQString(parameter.shortLabel), TextRole::Body);
        label->setFixedWidth(labelWidth);
        label->setToolTip(plainTip(toQString(parameter.help)));
        row->addWidget(label);
    }
    for (QWidget* control : controls)
        row->addWidget(control, control == *controls.begin() ? 1 : 0);
    describe(*controls.begin(), toQString(parameter.label), toQString(parameter.help));
}

void ParameterRow::explain(const QString& fault) {
    if (notice_ == nullptr && fault.isEmpty())
        return;
    if (notice_ == nullptr) {
        notice_ = new Notice(this);
        column_->addWidget(notice_);
    }
    notice_->showMessage(Severity::Error, fault);
}

std::optional<Target> targetIn(const Value& value) {
    if (const auto* number = std::get_if<double>(&value))
        return Target::exactly(*number);
    const auto* target = std::get_if<Target>(&value);
    return target != nullptr ? std::optional(*target) : std::nullopt;
}

} // namespace greensward::ui
