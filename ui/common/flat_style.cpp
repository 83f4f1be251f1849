#include "ui/common/flat_style.h"

#include "ui/common/icons.h"
#include "ui/common/theme.h"

#include <QPainter>
#include <QStyleOption>

namespace greensward::ui {
namespace {

constexpr int controlHeight = 26;
constexpr int itemHeight = 22;
constexpr int scrollBarWidth = 10;
constexpr int shortestThumb = 28;
constexpr int arrowSide = 12;

bool has(const QStyleOption* option, QStyle::StateFlag flag) {
    return option->state.testFlag(flag);
}

bool hovered(const QStyleOption* option) {
    return has(option, QStyle::State_MouseOver) && has(option, QStyle::State_Enabled);
}

bool keyboardFocus(const QStyleOption* option) {
    return has(option, QStyle::State_HasFocus) && has(option, QStyle::State_KeyboardFocusChange);
}

void box(QPainter* painter, const QRectF& rect, const QColor& fill, const QColor& outline,
         double radius = cornerRadius) {
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(outline);
    painter->setBrush(fill);
    painter->drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter->restore();
}

void glyph(QPainter* painter, const char* name, const QRect& rect, const QColor& colour) {
    const int side = std::min(arrowSide, std::max(rect.width(), rect.height()) + 2);
    QRect square(0, 0, side, side);
    square.moveCenter(rect.center());
    icon(name, colour).paint(painter, square);
}

void drawField(const QStyleOption* option, QPainter* painter) {
    const Theme& colours = theme();
    const QColor resting = hovered(option) ? colours.faint : colours.border;
    box(painter, option->rect, has(option, QStyle::State_Enabled) ? colours.field : colours.window,
        has(option, QStyle::State_HasFocus) ? colours.accent : resting);
}

bool isPrimary(const QStyleOption* option) {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    return button != nullptr && button->features.testFlag(QStyleOptionButton::DefaultButton) &&
           has(option, QStyle::State_Enabled);
}

void drawPushButton(const QStyleOption* option, QPainter* painter) {
    const Theme& colours = theme();
    const bool down = has(option, QStyle::State_Sunken) || has(option, QStyle::State_On);
    if (isPrimary(option)) {
        const QColor fill = down ? colours.accent.darker(115) : colours.accent.lighter(hovered(option) ? 110 : 100);
        box(painter, option->rect, fill, keyboardFocus(option) ? colours.text : fill);
        return;
    }
    const QColor resting = hovered(option) ? colours.hover : colours.field;
    box(painter, option->rect, down ? colours.wash(colours.accent) : resting,
        keyboardFocus(option) ? colours.accent : colours.border);
}

void drawToolButton(const QStyleOption* option, QPainter* painter) {
    const Theme& colours = theme();
    QColor fill = hovered(option) ? colours.hover : Qt::transparent;
    if (has(option, QStyle::State_On) || has(option, QStyle::State_Sunken))
        fill = colours.wash(colours.accent);
    box(painter, option->rect, fill, Qt::transparent);
}

void drawTick(const QStyleOption* option, QPainter* painter, bool round) {
    const Theme& colours = theme();
    const bool on = !has(option, QStyle::State_Off);
    const QColor active = has(option, QStyle::State_Enabled) ? colours.accent : colours.faint;
    const QRectF rect = option->rect;
    box(painter, rect, on ? active : colours.field, on || hovered(option) ? active : colours.faint,
        round ? rect.width() / 2 : 3);
    if (on && round)
        box(painter, rect.adjusted(4, 4, -4, -4), colours.onAccent, colours.onAccent, rect.width());
    else if (on)
        glyph(painter, has(option, QStyle::State_On) ? "check" : "minus", option->rect, colours.onAccent);
}

void drawTab(const QStyleOption* option, QPainter* painter) {
    const QRect& rect = option->rect;
    if (has(option, QStyle::State_Selected))
        painter->fillRect(rect.left() + 4, rect.bottom() - 1, rect.width() - 8, 2, theme().accent);
    else if (hovered(option))
        box(painter, rect.adjusted(1, 2, -1, -3), theme().hover, Qt::transparent);
}

void drawProgress(const QStyleOptionProgressBar& bar, QPainter* painter) {
    const double span = bar.maximum - bar.minimum;
    QRectF rect = bar.rect;
    rect.setWidth(rect.width() * (span > 0 ? (bar.progress - bar.minimum) / span : 1.0));
    const QColor fill = bar.textVisible || span <= 0 ? theme().wash(theme().accent).darker(112) : theme().accent;
    if (rect.width() > 1)
        box(painter, rect, fill, fill, 3);
}

void drawSlider(const QStyleOptionSlider& slider, const QRect& handle, QPainter* painter) {
    const Theme& colours = theme();
    const QColor active = has(&slider, QStyle::State_Enabled) ? colours.accent : colours.faint;
    const QPointF centre = QRectF(handle).center();
    QRectF track(slider.rect.left() + 2, centre.y() - 2, slider.rect.width() - 4, 4);
    box(painter, track, colours.line, colours.line, 2);
    track.setRight(centre.x());
    box(painter, track, active, active, 2);
    box(painter, QRectF(centre - QPointF(7, 7), QSizeF(14, 14)),
        has(&slider, QStyle::State_HasFocus) ? active : colours.field, active, 7);
}

QRect thumbOf(const QStyleOptionSlider& bar) {
    const bool level = bar.orientation == Qt::Horizontal;
    const int length = level ? bar.rect.width() : bar.rect.height();
    const double shown = bar.pageStep / std::max(1.0, static_cast<double>(bar.maximum) - bar.minimum + bar.pageStep);
    const int thumb = std::min(length, std::max(shortestThumb, static_cast<int>(length * shown)));
    const int start =
        QStyle::sliderPositionFromValue(bar.minimum, bar.maximum, bar.sliderPosition, length - thumb, bar.upsideDown);
    return level ? QRect(start, 0, thumb, bar.rect.height()) : QRect(0, start, bar.rect.width(), thumb);
}

QRect scrollBarPart(const QStyleOptionSlider& bar, QStyle::SubControl part) {
    const QRect thumb = thumbOf(bar);
    const bool level = bar.orientation == Qt::Horizontal;
    switch (part) {
    case QStyle::SC_ScrollBarSlider:
        return thumb;
    case QStyle::SC_ScrollBarGroove:
        return bar.rect;
    case QStyle::SC_ScrollBarSubPage:
        return {bar.rect.topLeft(), level ? thumb.bottomLeft() : thumb.topRight()};
    case QStyle::SC_ScrollBarAddPage:
        return {level ? thumb.topRight() : thumb.bottomLeft(), bar.rect.bottomRight()};
    default:
        return {};
    }
}

} // namespace

FlatStyle::FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const Theme& colours = theme();
    switch (element) {
    case PE_PanelButtonCommand:
        return drawPushButton(option, painter);
    case PE_PanelButtonTool:
        return drawToolButton(option, painter);
    case PE_PanelLineEdit:
        if (const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option); frame && frame->lineWidth > 0)
            drawField(option, painter);
        return;
    case PE_Frame:
        return box(painter, option->rect, Qt::transparent,
                   has(option, State_HasFocus) ? colours.accent : colours.border, 2);
    case PE_FrameGroupBox:
        return box(painter, option->rect, Qt::transparent, colours.line);
    case PE_FrameFocusRect:
        if (has(option, State_KeyboardFocusChange))
            box(painter, option->rect, Qt::transparent, colours.accent, 3);
        return;
    case PE_IndicatorCheckBox:
    case PE_IndicatorItemViewItemCheck:
    case PE_IndicatorRadioButton:
        return drawTick(option, painter, element == PE_IndicatorRadioButton);
    case PE_IndicatorArrowDown:
        return glyph(painter, "chevron-down", option->rect, colours.muted);
    case PE_IndicatorToolBarSeparator:
        return painter->fillRect(option->rect.center().x(), option->rect.top() + 6, 1, option->rect.height() - 12,
                                 colours.line);
    case PE_FrameTabWidget:
        return painter->fillRect(option->rect.left(), option->rect.top(), option->rect.width(), 1, colours.line);
    case PE_PanelTipLabel:
        painter->fillRect(option->rect, colours.border);
        return painter->fillRect(option->rect.adjusted(1, 1, -1, -1), colours.field);
    case PE_PanelScrollAreaCorner:
    case PE_FrameTabBarBase:
    case PE_FrameStatusBarItem:
        return;
    case PE_PanelStatusBar:
        return painter->fillRect(0, 0, painter->window().width(), 1, colours.line);
    default:
        return QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    const Theme& colours = theme();
    const QRect& rect = option->rect;
    switch (element) {
    case CE_ToolButtonLabel:
        if (const auto* tool = qstyleoption_cast<const QStyleOptionToolButton*>(option);
            tool != nullptr && tool->toolButtonStyle == Qt::ToolButtonTextBesideIcon) {
            QStyleOptionToolButton padded = *tool;
            padded.rect.setLeft(rect.left() + tightSpacing);
            return QProxyStyle::drawControl(element, &padded, painter, widget);
        }
        break;
    case CE_PushButtonLabel:
        // A button that drops a menu reads as a combo box does.
        if (const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
            button != nullptr && button->features.testFlag(QStyleOptionButton::HasMenu) && button->icon.isNull())
            return drawItemText(painter, rect.adjusted(tightSpacing + 1, 0, -arrowSide, 0),
                                Qt::AlignVCenter | Qt::TextHideMnemonic, option->palette, has(option, State_Enabled),
                                button->text, QPalette::ButtonText);
        if (isPrimary(option)) {
            QStyleOptionButton button = *qstyleoption_cast<const QStyleOptionButton*>(option);
            button.palette.setColor(QPalette::ButtonText, colours.onAccent);
            button.icon = button.icon.pixmap(button.iconSize, painter->device()->devicePixelRatio(), QIcon::Selected);
            return QProxyStyle::drawControl(element, &button, painter, widget);
        }
        break;
    case CE_ToolBar:
        return painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, colours.line);
    case CE_MenuBarEmptyArea:
        return;
    case CE_MenuBarItem:
        if (const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option)) {
            if (has(option, State_Selected))
                box(painter, rect.adjusted(0, 2, 0, 0), colours.hover, Qt::transparent);
            drawItemText(painter, rect.adjusted(0, 2, 0, 0), Qt::AlignCenter | Qt::TextHideMnemonic, option->palette,
                         has(option, State_Enabled), item->text, QPalette::WindowText);
        }
        return;
    case CE_Splitter:
        return painter->fillRect(rect, colours.line);
    case CE_TabBarTabShape:
        return drawTab(option, painter);
    case CE_HeaderSection:
    case CE_HeaderEmptyArea:
        painter->fillRect(rect, colours.window);
        return painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, colours.border);
    case CE_ProgressBarGroove:
        return box(painter, rect, colours.line, colours.line, 3);
    case CE_ProgressBarContents:
        if (const auto* bar = qstyleoption_cast<const QStyleOptionProgressBar*>(option))
            drawProgress(*bar, painter);
        return;
    case CE_ProgressBarLabel:
        if (const auto* bar = qstyleoption_cast<const QStyleOptionProgressBar*>(option))
            drawItemText(painter, rect, Qt::AlignCenter, option->palette, true, bar->text, QPalette::Text);
        return;
    default:
        break;
    }
    QProxyStyle::drawControl(element, option, painter, widget);
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                   const QWidget* widget) const {
    const Theme& colours = theme();
    const auto part = [&](SubControl which) { return subControlRect(control, option, which, widget); };
    const auto* slider = qstyleoption_cast<const QStyleOptionSlider*>(option);
    if (control == CC_ComboBox) {
        drawField(option, painter);
        glyph(painter, "chevron-down", part(SC_ComboBoxArrow), colours.muted);
    } else if (const auto* spin = qstyleoption_cast<const QStyleOptionSpinBox*>(option)) {
        drawField(option, painter);
        if (spin->buttonSymbols != QAbstractSpinBox::NoButtons) {
            glyph(painter, "chevron-up", part(SC_SpinBoxUp).translated(0, 1), colours.muted);
            glyph(painter, "chevron-down", part(SC_SpinBoxDown).translated(0, -1), colours.muted);
        }
    } else if (control == CC_ScrollBar) {
        const QColor fill = hovered(option) ? colours.faint : colours.border;
        painter->fillRect(option->rect, colours.window);
        box(painter, part(SC_ScrollBarSlider).adjusted(2, 2, -2, -2), fill, fill, 3);
    } else if (control == CC_Slider && slider != nullptr && slider->orientation == Qt::Horizontal) {
        drawSlider(*slider, part(SC_SliderHandle), painter);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QRect FlatStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                const QWidget* widget) const {
    if (const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option); bar && control == CC_ScrollBar)
        return scrollBarPart(*bar, part);
    const QRect rect = QProxyStyle::subControlRect(control, option, part, widget);
    return control == CC_ComboBox && part == SC_ComboBoxEditField ? rect.adjusted(3, 0, 0, 0) : rect;
}

QRect FlatStyle::subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const {
    // Fusion lets a page start under its tabs, where scrolling would wipe out their underline.
    if (element == SE_TabWidgetTabContents)
        return QProxyStyle::subElementRect(SE_TabWidgetTabPane, option, widget).adjusted(0, 2, 0, 0);
    const QRect rect = QProxyStyle::subElementRect(element, option, widget);
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    return element == SE_LineEditContents && frame != nullptr && frame->lineWidth > 0 ? rect.adjusted(2, 0, -2, 0)
                                                                                      : rect;
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const {
    const QSize plain = QProxyStyle::sizeFromContents(type, option, size, widget);
    switch (type) {
    case CT_PushButton:
        return QSize(plain.width() + 12, plain.height()).expandedTo({0, controlHeight + 2});
    case CT_ComboBox:
    case CT_LineEdit:
    case CT_SpinBox:
        return QSize(plain.width() + 4, plain.height()).expandedTo({0, controlHeight});
    case CT_ItemViewItem:
        return plain.expandedTo({0, itemHeight});
    case CT_ToolButton:
        return plain + QSize(5, 5);
    case CT_MenuItem:
        return plain + QSize(8, plain.height() > arrowSide ? 5 : 0);
    default:
        return plain;
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_ScrollBarExtent:
        return scrollBarWidth;
    case PM_SplitterWidth:
        return 1;
    case PM_ToolBarIconSize:
        return 18;
    case PM_ToolBarItemSpacing:
        return 2;
    case PM_ToolBarItemMargin:
    case PM_MenuVMargin:
    case PM_ToolTipLabelFrameWidth:
        return tightSpacing;
    case PM_ToolBarSeparatorExtent:
        return 13;
    case PM_ButtonShiftHorizontal:
    case PM_ButtonShiftVertical:
        return 0;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* result) const {
    switch (hint) {
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_ComboBox_Popup:
    case SH_EtchDisabledText:
        return 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, result);
    }
}

} // namespace greensward::ui
