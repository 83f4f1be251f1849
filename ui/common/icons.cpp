#include "ui/common/icons.h"

#include "ui/common/theme.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace greensward::ui {
namespace {

/// Draws an SVG file whose `currentColor` is chosen at the moment of painting.
class TintedSvg : public QIconEngine {
public:
    TintedSvg(QString name, const QColor& colour) : name_(std::move(name)), colour_(colour) {}

    QIconEngine* clone() const override { return new TintedSvg(name_, colour_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        const QString colour = colourFor(mode, state).name();
        const int side = std::min(size.width(), size.height());
        const QString key = QStringLiteral("icon %1 %2 %3").arg(name_, colour).arg(side);
        QPixmap picture;
        if (side > 0 && !QPixmapCache::find(key, &picture)) {
            picture = render(side, colour);
            QPixmapCache::insert(key, picture);
        }
        return picture;
    }

private:
    QColor colourFor(QIcon::Mode mode, QIcon::State state) const {
        if (mode == QIcon::Disabled)
            return theme().border;
        if (colour_.isValid())
            return colour_;
        if (mode == QIcon::Selected)
            return theme().onAccent;
        return state == QIcon::On ? theme().accent : theme().muted;
    }

    QPixmap render(int side, const QString& colour) const {
        QPixmap picture(side, side);
        picture.fill(Qt::transparent);
        QFile file(QStringLiteral(":/icons/%1.svg").arg(name_));
        if (!file.open(QIODevice::ReadOnly)) {
            qWarning("There is no icon named %s", qPrintable(name_));
            return picture;
        }
        QPainter painter(&picture);
        QSvgRenderer(file.readAll().replace("currentColor", colour.toLatin1())).render(&painter);
        return picture;
    }

    QString name_;
    QColor colour_;
};

} // namespace

QIcon icon(const char* name, const QColor& colour) {
    return QIcon(new TintedSvg(QString::fromLatin1(name), colour));
}

QIcon swatchIcon(const QColor& colour) {
    return icon("swatch", colour);
}

QIcon applicationIcon() {
    QIcon drawn = icon("greensward");
    // A window manager is given the sizes that an icon lists, and a scalable one lists none.
    QIcon sized;
    for (const int side : {16, 32, 48, 128})
        sized.addPixmap(drawn.pixmap(side));
    return sized;
}

} // namespace greensward::ui
