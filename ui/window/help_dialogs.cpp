#include "ui/window/help_dialogs.h"

#include "ui/common/icons.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>

namespace greensward::ui {
namespace {

QString tr(const char* text) {
    return QCoreApplication::translate("Help", text);
}

} // namespace

void showShortcuts(QMainWindow& window) {
    std::vector<std::pair<QString, QString>> lines;
    for (const QAction* menu : window.menuBar()->actions())
        for (const QAction* action : menu->menu()->actions())
            if (!action->shortcut().isEmpty())
                lines.emplace_back(action->text().remove(u'&').remove(u'…'),
                                   action->shortcut().toString(QKeySequence::NativeText));
    lines.insert(lines.end(), {{tr("Slider: one step"), tr("Arrows")},
                               {tr("Slider: ten steps"), tr("Page Up, Page Down")},
                               {tr("Slider: other handle"), tr("Tab")},
                               {tr("Slider: leave unstated"), tr("Delete")}});
    auto* dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Keyboard shortcuts"));
    auto* grid = new QGridLayout(dialog);
    grid->setContentsMargins(QMargins() + 2 * panelMargin);
    grid->setHorizontalSpacing(3 * panelMargin);
    const int rows = static_cast<int>(lines.size() + 1) / 2;
    for (int i = 0; i < std::ssize(lines); ++i) {
        grid->addWidget(new Label(lines[i].first), i % rows, i / rows * 2);
        grid->addWidget(new Label(lines[i].second, TextRole::Muted), i % rows, i / rows * 2 + 1);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    grid->addWidget(buttons, rows, 0, 1, -1);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    dialog->show();
}

void showAbout(QWidget& window) {
    auto* box =
        new QMessageBox(QMessageBox::NoIcon, tr("About Greensward"),
                        QStringLiteral("<b>Greensward " GREENSWARD_VERSION "</b>"), QMessageBox::Close, &window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setIconPixmap(icon("greensward").pixmap(QSize(72, 72), window.devicePixelRatio()));
    box->setInformativeText(
        tr("Design landscapes by saying what they must be.\n\nParks follow Liu et al. 2024. Mosaics "
           "follow Li et al. 2018, Justeau-Allaire et al. 2022 and Kuznetsov 2017."));
    box->open();
}

} // namespace greensward::ui
