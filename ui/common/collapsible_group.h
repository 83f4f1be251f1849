#pragma once

#include <QWidget>

class QHBoxLayout;
class QVBoxLayout;

namespace greensward::ui {

/// A titled section of a panel that opens and closes by click or keyboard.
class CollapsibleGroup : public QWidget {
    Q_OBJECT
public:
    /// An `Inner` group lies within another, and has no rule or margins of its own.
    enum class Level : std::uint8_t { Outer, Inner };

    explicit CollapsibleGroup(const QString& title, Level level = Level::Outer, QWidget* parent = nullptr);

    QVBoxLayout* body() const { return bodyLayout_; }
    QString title() const;
    void setTitle(const QString& title);
    /// A map colour, shown before the title.
    void setSwatch(const QColor& colour);
    /// A few words that stand after the title while the group is closed.
    void setSummary(const QString& summary);
    /// Marks the title, so that a closed group shows that something in it is wrong.
    void setFaulty(bool faulty);
    void addHeaderButton(QWidget* button);

    bool isOpen() const;
    void setOpen(bool open);

signals:
    void toggled(bool open);

private:
    class Header;

    Header* header_;
    QHBoxLayout* headerLayout_;
    QWidget* body_;
    QVBoxLayout* bodyLayout_;
};

} // namespace greensward::ui
