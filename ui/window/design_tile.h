#pragma once

#include <QAbstractButton>
#include <QImage>

namespace greensward::ui {

/// A button that is a small picture of a design over its caption. While disabled, its picture is faint.
class DesignTile : public QAbstractButton {
    Q_OBJECT
public:
    /// `captionLines` is 1, or 2 for a detail under the caption.
    DesignTile(QSize pictureSize, int captionLines, QWidget* parent = nullptr);

    /// The pixels that a sharp picture needs on this screen.
    QSize picturePixels() const;
    void setPicture(const QImage& picture);
    void setCaption(const QString& caption, const QString& detail = {});
    /// Marks a design that misses a target.
    void setMissed(bool missed);
    void setCurrent(bool current);
    /// Keeps the caption clear of a small button in the lower right corner.
    void reserveCaptionEnd(int pixels) { reserved_ = pixels; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QSize pictureSize_;
    QImage picture_;
    QString caption_;
    QString detail_;
    bool missed_ = false;
    bool current_ = false;
    int reserved_ = 0;
};

} // namespace greensward::ui
