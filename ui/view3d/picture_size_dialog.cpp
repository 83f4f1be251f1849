#include "ui/view3d/picture_size_dialog.h"

#include "ui/common/labels.h"
#include "ui/view3d/scene_picture.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>

namespace greensward::ui {
namespace {

constexpr int smallestSide = 16;

QSpinBox* addSide(QFormLayout& form, const char* objectName, const QString& name, int pixels) {
    auto* field = new QSpinBox;
    field->setObjectName(objectName);
    field->setRange(smallestSide, largestPictureSide);
    field->setSuffix(QDialog::tr(" px"));
    field->setValue(pixels);
    describe(field, name, QDialog::tr("Up to %1 pixels.").arg(largestPictureSide));
    form.addRow(name, field);
    return field;
}

} // namespace

std::optional<QSize> askPictureSize(QWidget* parent, QSize offered) {
    QDialog dialog(parent);
    dialog.setWindowTitle(QDialog::tr("Save 3D view as image"));
    auto* form = new QFormLayout(&dialog);
    QSpinBox* width = addSide(*form, "pictureWidth", QDialog::tr("Width"), offered.width());
    QSpinBox* height = addSide(*form, "pictureHeight", QDialog::tr("Height"), offered.height());
    auto* keepShape = new QCheckBox(QDialog::tr("Keep the view's shape"));
    describe(keepShape, keepShape->text(), QDialog::tr("Changing one side changes the other in proportion."));
    keepShape->setChecked(true);
    form->addRow(keepShape);
    const auto follow = [&](QSpinBox* leader, QSpinBox* follower, double ratio) {
        QObject::connect(leader, &QSpinBox::valueChanged, follower, [=](int pixels) {
            const QSignalBlocker quiet(follower);
            if (keepShape->isChecked())
                follower->setValue(qRound(pixels * ratio));
        });
    };
    const double aspect = static_cast<double>(offered.width()) / offered.height();
    follow(width, height, 1 / aspect);
    follow(height, width, aspect);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return QSize(width->value(), height->value());
}

} // namespace greensward::ui
