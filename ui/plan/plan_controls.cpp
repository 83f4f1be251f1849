#include "ui/plan/plan_controls.h"

#include "ui/common/controls.h"
#include "ui/common/convert.h"
#include "ui/common/floating_card.h"
#include "ui/common/icons.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/plan/plan_colours.h"

#include <QMenu>

namespace greensward::ui {
namespace {

constexpr int insetPixels = 8;
constexpr int widestBrushCells = 4;

QToolButton* addButton(QWidget* card, const char* iconName, const QString& name, const QString& help) {
    QToolButton* button = iconButton(iconName, name, help, card);
    button->setObjectName("plan" + QString(name).remove(' '));
    card->layout()->addWidget(button);
    return button;
}

template <class Type>
void addSwatches(QWidget* card, PlanView* view, EnumArray<Type, QToolButton*>& buttons) {
    for (const Type type : allOf<Type>()) {
        const QString name = toQString(nameOf(type));
        QToolButton* button = buttons[type] = addButton(card, "swatch", capitalised(name), "Pin cells as " + name);
        button->setIcon(swatchIcon(codeColour(type)));
        button->setCheckable(true);
        QObject::connect(button, &QToolButton::clicked, view, [view, type] { view->setBrush(type); });
    }
}

template <class Type>
void reflectSwatches(const EnumArray<Type, QToolButton*>& buttons, bool shown, Type chosen, bool roomy) {
    for (const Type type : allOf<Type>()) {
        buttons[type]->setVisible(shown);
        buttons[type]->setChecked(type == chosen);
        buttons[type]->setToolButtonStyle(roomy || type == chosen ? Qt::ToolButtonTextBesideIcon
                                                                  : Qt::ToolButtonIconOnly);
    }
}

} // namespace

PlanControls::PlanControls(PlanView* view)
    : QObject(view), view_(view), tools_(makeTools()), brushes_(makeBrushes()), zoom_(makeZoom()) {}

QWidget* PlanControls::makeTools() {
    struct Tool {
        const char* icon;
        const char* name;
        const char* help;
    };
    // In the order of `PlanTool`.
    constexpr std::array<Tool, 5> tools{
        {{"pointer", "Select", "Click to select, drag to pan, or drag an entrance or a spot to move it (V)"},
         {"brush", "Paint terrain", "Paint water, land, paving or hills; the park is redesigned round them (T)"},
         {"leaf", "Paint planting", "Paint lawn, meadow, shrubs, trees or buildings (P)"},
         {"lock", "Lock region", "Click a lake, hill or zone to keep it as it is; click again to free it (L)"},
         {"eraser", "Erase pins", "Free what was painted, locked or moved (E)"}}};
    auto* card = new FloatingCard(view_);
    for (const Tool& tool : tools) {
        const auto which = static_cast<PlanTool>(toolButtons_.size());
        QToolButton* button = toolButtons_.emplace_back(addButton(card, tool.icon, tool.name, tool.help));
        button->setCheckable(true);
        connect(button, &QToolButton::clicked, view_, [this, which] { view_->setTool(which); });
    }
    return card;
}

QWidget* PlanControls::makeBrushes() {
    auto* card = new FloatingCard(view_);
    addSwatches(card, view_, terrainButtons_);
    addSwatches(card, view_, attributeButtons_);
    clearButton_ = addButton(card, "trash", "Erase all", "Free every pinned cell, entrance and spot");
    clearButton_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(clearButton_, &QToolButton::clicked, this, &PlanControls::clearPinsChosen);
    sideButton_ = addButton(card, "grid", "Brush size", "The brush's width in cells; click for the next size");
    sideButton_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(sideButton_, &QToolButton::clicked, this, [this] { emit brushSideChosen(side_ % widestBrushCells + 1); });
    return card;
}

QMenu* PlanControls::makeLayerMenu() {
    auto* menu = new QMenu(view_);
    for (const PlanLayer layer : allOf<PlanLayer>()) {
        QAction* action = layerActions_.emplace_back(menu->addAction(titleOf(layer)));
        action->setObjectName("planLayer" + capitalised(toQString(nameOf(layer))));
        action->setCheckable(true);
        connect(action, &QAction::toggled, view_, [this, layer](bool shown) {
            PlanLayers layers = view_->layers();
            layers[layer] = shown;
            view_->setLayers(layers);
        });
    }
    return menu;
}

QWidget* PlanControls::makeZoom() {
    auto* card = new FloatingCard(view_);
    QToolButton* layers = addButton(card, "layers", "Layers", "Show or hide parts of the plan, and the search grid");
    layers->setMenu(makeLayerMenu());
    layers->setPopupMode(QToolButton::InstantPopup);
    connect(addButton(card, "zoom-out", "Zoom out", "Zoom out (−)"), &QToolButton::clicked, view_, &PlanView::zoomOut);
    connect(addButton(card, "zoom-in", "Zoom in", "Zoom in (+)"), &QToolButton::clicked, view_, &PlanView::zoomIn);
    connect(addButton(card, "fit", "Fit", "Show the whole site (0)"), &QToolButton::clicked, view_,
            &PlanView::zoomToFit);
    return card;
}

void PlanControls::reflect(const PlanBrush& brush, const PlanLayers& layers, bool editable, bool hasPins) {
    constexpr int roomyFromPixels = 520;
    for (std::size_t i = 0; i < toolButtons_.size(); ++i)
        toolButtons_[i]->setChecked(static_cast<PlanTool>(i) == brush.tool);
    const bool roomy = view_->width() >= roomyFromPixels;
    reflectSwatches(terrainButtons_, brush.tool == PlanTool::PaintTerrain, brush.terrain, roomy);
    reflectSwatches(attributeButtons_, brush.tool == PlanTool::PaintAttribute, brush.attribute, roomy);
    clearButton_->setVisible(brush.tool == PlanTool::Erase);
    clearButton_->setEnabled(hasPins);
    side_ = brush.side;
    sideButton_->setText(QString("%1×%1").arg(side_));
    for (const PlanLayer layer : allOf<PlanLayer>())
        layerActions_[static_cast<int>(layer)]->setChecked(layers[layer]);

    tools_->setVisible(editable);
    brushes_->setVisible(editable && brush.strokes());
    for (QWidget* card : {tools_, brushes_, zoom_}) {
        card->layout()->invalidate();
        card->adjustSize();
    }
    tools_->move(insetPixels, insetPixels);
    zoom_->move(view_->width() - zoom_->width() - insetPixels, insetPixels);
    const QPoint beside(tools_->geometry().right() + insetPixels, insetPixels);
    const bool fitsBeside = beside.x() + brushes_->width() + insetPixels <= zoom_->x();
    brushes_->move(fitsBeside ? beside : QPoint(insetPixels, tools_->geometry().bottom() + tightSpacing));
}

} // namespace greensward::ui
