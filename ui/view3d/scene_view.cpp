#include "ui/view3d/scene_view.h"

#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/floating_card.h"
#include "ui/common/icons.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/view3d/picture_size_dialog.h"
#include "ui/view3d/scene_canvas.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QMenu>
#include <QSlider>
#include <QTime>

namespace greensward::ui {
namespace {

constexpr int sliderStepsPerHour = 4;
constexpr int offeredPictureSide = 3000;

QString titleOf(Viewpoint viewpoint) {
    switch (viewpoint) {
    case Viewpoint::Aerial:
        return SceneView::tr("Aerial view");
    case Viewpoint::Eye:
        return SceneView::tr("Eye level");
    case Viewpoint::Top:
        return SceneView::tr("From above");
    default:
        return SceneView::tr("From the %1").arg(toQString(nameOf(viewpoint)));
    }
}

} // namespace

struct SceneView::Parts {
    explicit Parts(SceneView& owner) : view(owner) {}

    SceneView& view;
    SceneCanvas* canvas = new SceneCanvas;
    FloatingCard* views = new FloatingCard;
    FloatingCard* light = new FloatingCard;
    QSlider* hour = new QSlider(Qt::Horizontal);
    Label* clock = new Label({}, TextRole::Muted);
    QComboBox* season = new QComboBox;
    QList<QAction*> actions;

    QAction* addAction(const QString& text, const QString& objectName) {
        actions.append(new QAction(text, &view));
        actions.back()->setObjectName(objectName);
        return actions.back();
    }

    static void addButton(FloatingCard& card, QAction* action, const char* iconName, const QString& help) {
        action->setIcon(icon(iconName));
        action->setToolTip(plainTip(help));
        QToolButton* button = iconButton(iconName, action->text(), help);
        button->setDefaultAction(action);
        card.row().addWidget(button);
    }

    void addViewpoints() {
        auto* menu = new QMenu(&view);
        for (const Viewpoint viewpoint : allOf<Viewpoint>()) {
            menu->addAction(addAction(titleOf(viewpoint), toQString(nameOf(viewpoint)) + "Viewpoint"));
            connect(actions.back(), &QAction::triggered, canvas,
                    [this, viewpoint] { canvas->showViewpoint(viewpoint); });
        }
        addButton(*views, actions[0], "fit",
                  tr("Show the whole site from the air (Home). Drag to orbit, drag with Shift or the right button to "
                     "pan, and scroll to zoom."));
        addButton(*views, actions[1], "eye", tr("Stand on a path where the view is best. Drag to look round."));
        QAction* walk = addAction(tr("Walk the primary path"), "walk");
        walk->setCheckable(true);
        addButton(*views, walk, "walk",
                  tr("Walk the primary paths at eye level. Space stops and starts; Esc flies back up."));
        connect(walk, &QAction::toggled, canvas, [this](bool walking) {
            canvas->setWalking(walking);
            if (walking)
                canvas->setFocus();
        });
        connect(canvas, &SceneCanvas::walkingChanged, walk, &QAction::setChecked);
        QToolButton* more = iconButton("cube", tr("Preset views"), tr("Look from above or from one side."));
        more->setMenu(menu);
        more->setPopupMode(QToolButton::InstantPopup);
        views->row().addWidget(more);
    }

    void addDaylight() {
        hour->setObjectName("timeOfDay");
        hour->setRange(qRound(Daylight::earliestHour * sliderStepsPerHour),
                       qRound(Daylight::latestHour * sliderStepsPerHour));
        hour->setPageStep(sliderStepsPerHour);
        hour->setMinimumWidth(40);
        hour->setMaximumWidth(140);
        describe(hour, tr("Time of day"), tr("Time of day: moves the sun from east to west."));
        clock->setFixedWidth(clock->fontMetrics().horizontalAdvance("00:00") + tightSpacing);
        season->setObjectName("season");
        for (const Season each : allOf<Season>())
            season->addItem(capitalised(toQString(nameOf(each))));
        describe(season, tr("Season"), tr("Season: changes the leaves, the flowers and the height of the sun."));
        wheelOnlyWithFocus(hour);
        wheelOnlyWithFocus(season);
        light->row().setSpacing(1);
        light->row().addSpacing(tightSpacing);
        light->row().addWidget(hour, 1);
        light->row().addWidget(clock);
        light->row().addWidget(season);
        connect(hour, &QSlider::valueChanged, &view, [this](int steps) {
            view.setDaylight({static_cast<double>(steps) / sliderStepsPerHour, view.daylight().season});
        });
        connect(season, &QComboBox::currentIndexChanged, &view, [this](int index) {
            view.setDaylight({view.daylight().hour, static_cast<Season>(index)});
        });
    }

    void askAndSave() const {
        canvas->setWalking(false);
        const auto size =
            askPictureSize(&view, canvas->size().scaled(offeredPictureSide, offeredPictureSide, Qt::KeepAspectRatio));
        if (!size)
            return;
        QFileDialog dialog(&view, tr("Save 3D view as image"), "view.png", tr("Pictures (*.png *.jpg *.jpeg)"));
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setDefaultSuffix("png");
        if (dialog.exec() == QDialog::Accepted)
            canvas->savePicture(*size, dialog.selectedFiles().constFirst());
    }

    void showAvailability() const {
        for (FloatingCard* card : {views, light})
            card->setVisible(canvas->unavailableReason().isEmpty());
        for (QAction* action : actions)
            action->setEnabled(canvas->hasPicture());
    }
};

SceneView::SceneView(QWidget* parent) : QWidget(parent), parts_(std::make_unique<Parts>(*this)) {
    Parts& parts = *parts_;
    parts.addViewpoints();
    parts.addDaylight();
    QAction* save = parts.addAction(tr("Save 3D view as image…"), "savePicture");
    Parts::addButton(*parts.light, save, "camera", tr("Save this view as a picture of any size."));
    connect(save, &QAction::triggered, this, [this] { parts_->askAndSave(); });

    auto* cards = new QHBoxLayout;
    cards->setContentsMargins(spacing, spacing, spacing, spacing);
    cards->setSpacing(tightSpacing);
    cards->addWidget(parts.views);
    cards->addStretch(1);
    cards->addWidget(parts.light);
    auto* stack = new QGridLayout(this);
    stack->setContentsMargins({});
    stack->addWidget(parts.canvas, 0, 0);
    stack->addLayout(cards, 0, 0, Qt::AlignTop);
    setFocusProxy(parts.canvas);

    connect(parts.canvas, &SceneCanvas::selectionChanged, this, &SceneView::selectionChanged);
    connect(parts.canvas, &SceneCanvas::hovered, this, &SceneView::hovered);
    connect(parts.canvas, &SceneCanvas::message, this, &SceneView::message);
    connect(parts.canvas, &SceneCanvas::settled, this, &SceneView::settled);
    connect(parts.canvas, &SceneCanvas::availabilityChanged, this, [this] { parts_->showAvailability(); });
    parts.showAvailability();
    setDaylight({});
}

SceneView::~SceneView() {
    // The canvas is hidden, and so signals, after the parts are gone.
    parts_->canvas->disconnect();
}

void SceneView::setDesign(DesignPtr design) {
    parts_->canvas->setDesign(std::move(design));
}

void SceneView::setSelection(Selection selection) {
    parts_->canvas->setSelection(selection);
}

void SceneView::setViewpoint(Viewpoint viewpoint) {
    parts_->canvas->showViewpoint(viewpoint);
}

void SceneView::setDaylight(Daylight daylight) {
    const QSignalBlocker quietHour(parts_->hour);
    const QSignalBlocker quietSeason(parts_->season);
    parts_->hour->setValue(qRound(daylight.hour * sliderStepsPerHour));
    parts_->season->setCurrentIndex(static_cast<int>(daylight.season));
    parts_->clock->setText(QTime(0, 0).addSecs(qRound(daylight.hour * 3600)).toString("HH:mm"));
    const bool newSeason = daylight.season != this->daylight().season;
    parts_->canvas->setDaylight(daylight);
    if (newSeason)
        emit seasonChanged(daylight.season);
}

Daylight SceneView::daylight() const {
    return parts_->canvas->daylight();
}

QList<QAction*> SceneView::viewActions() const {
    return parts_->actions;
}

QString SceneView::unavailableReason() const {
    return parts_->canvas->unavailableReason();
}

bool SceneView::isSettled() const {
    return parts_->canvas->isSettled();
}

} // namespace greensward::ui
