#include "ui/panels/parameter_row.h"

#include "ui/common/convert.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/panels/fault_note.h"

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

ParameterRow::~ParameterRow() {
    // QWidget would take the focus from the proxy, which would then commit its text to a row that is already gone.
    setFocusProxy(nullptr);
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
    setFocusProxy(*controls.begin());
    describe(*controls.begin(), toQString(parameter.label), toQString(parameter.help));
}

FaultNote& ParameterRow::note() {
    if (note_ == nullptr) {
        note_ = new FaultNote(this);
        column_->addWidget(note_);
    }
    return *note_;
}

} // namespace greensward::ui
