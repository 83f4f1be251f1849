#include "ui/window/alternatives_strip.h"

#include "core/pipeline/generate.h"
#include "ui/common/controls.h"
#include "ui/common/labels.h"
#include "ui/common/theme.h"
#include "ui/panels/score_rows.h"
#include "ui/plan/plan_image.h"
#include "ui/window/design_tile.h"

#include <QBoxLayout>
#include <algorithm>

namespace greensward::ui {
namespace {

constexpr QSize pictureSize(100, 72);
constexpr std::size_t mostPlaces = 12;
/// The views get the processor first, to draw the main design.
constexpr int restMilliseconds = 700;
constexpr std::int64_t mostCellsUnasked = 1'500'000;
constexpr std::size_t mostModelsUnasked = 300'000;

bool isLarge(const Design& design) {
    return std::int64_t{design.frame().columns} * design.frame().rows > mostCellsUnasked ||
           (design.models && design.models->size() > mostModelsUnasked);
}

Brief withSeed(Brief brief, std::uint64_t seed) {
    setSeed(brief, seed);
    return brief;
}

} // namespace

AlternativesStrip::AlternativesStrip(QWidget* parent)
    : QWidget(parent), row_(new QWidget),
      more_(iconButton("chevron-right", tr("More alternatives"), tr("Try the next seeds"))) {
    setAccessibleName(tr("Alternatives"));
    auto* line = new QHBoxLayout(this);
    line->setContentsMargins(panelMargin, spacing, tightSpacing, spacing);
    line->setSpacing(0);
    line->addWidget(row_, 1);
    line->addWidget(more_);
    more_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    while (places_.size() < mostPlaces)
        addPlace();
    row_->setFixedHeight(places_.front().tile->height());
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    delay_.setSingleShot(true);
    delay_.setInterval(restMilliseconds);
    connect(&delay_, &QTimer::timeout, this, &AlternativesStrip::fillNext);
    connect(more_, &QToolButton::clicked, this, [this] {
        if (std::exchange(insisted_, true) || !isLarge(*design_))
            deal(places_[shownPlaces_ - 1].seed + 1);
        fillNext();
    });
    connect(&task_, &BackgroundTask::failed, this, [this](const Failure& failure) {
        places_[filling_].filled = true;
        places_[filling_].tile->setPicture({});
        places_[filling_].tile->setToolTip(plainTip(failure.message));
        fillNext();
    });
    present();
}

void AlternativesStrip::addPlace() {
    const std::size_t index = places_.size();
    auto* tile = new DesignTile(pictureSize, 1, row_);
    QToolButton* pin = iconButton("pin", tr("Pin alternative %1").arg(index + 1),
                                  tr("Pin this one and compare it with the current design"), tile);
    constexpr int pinSide = 20;
    pin->setIconSize({13, 13});
    pin->setGeometry(tile->width() - pinSide - 2, tile->height() - pinSide - 2, pinSide, pinSide);
    tile->reserveCaptionEnd(pinSide - 2);
    connect(tile, &DesignTile::clicked, this, [this, index] { emit chosen(DesignPtr(places_[index].design)); });
    connect(pin, &QToolButton::clicked, this, [this, index] { emit pinned(DesignPtr(places_[index].design)); });
    places_.push_back({.tile = tile, .pin = pin});
}

void AlternativesStrip::setDesign(const DesignPtr& design) {
    if (std::exchange(design_, design) == design)
        return;
    task_.cancel();
    delay_.stop();
    if (design) {
        const std::uint64_t seed = seedOf(design->brief);
        const Brief family = withSeed(design->brief, 0);
        const auto own = std::ranges::find(places_, seed, &Place::seed);
        if (std::exchange(family_, family) != family || own == places_.end()) {
            insisted_ = false;
            deal(seed);
        } else if (own->design != design) {
            own->filled = false;
        }
        delay_.start();
    }
    present();
}

void AlternativesStrip::deal(std::uint64_t firstSeed) {
    for (Place& place : places_) {
        place.seed = firstSeed++;
        place.design.reset();
        place.filled = false;
    }
}

void AlternativesStrip::fillNext() {
    present();
    if (!design_ || !isVisible())
        return;
    const bool onlyOwn = isLarge(*design_) && !insisted_;
    for (filling_ = 0; filling_ < shownPlaces_; ++filling_) {
        const Place& place = places_[filling_];
        const bool own = place.seed == seedOf(design_->brief);
        if (place.filled || (onlyOwn && !own))
            continue;
        return task_.run(
            [base = design_, own, seed = place.seed, pixels = place.tile->picturePixels()](const Job& job) {
                const Request request{withSeed(base->brief, seed), base->site, base, {job.stop, {}}, {}};
                const DesignPtr made = own ? base : std::make_shared<const Design>(generate(request));
                return std::pair(made, planThumbnail(*made, pixels, request.progress));
            },
            [this](const std::pair<DesignPtr, QImage>& made) {
                Place& filled = places_[filling_];
                filled.design = made.first;
                filled.filled = true;
                filled.tile->setPicture(made.second);
                filled.tile->setMissed(!made.first->score.met());
                filled.tile->setToolTip(
                    plainTip(tr("%1.\nClick to take this alternative.").arg(verdictOf(made.first->score))));
                fillNext();
            });
    }
}

void AlternativesStrip::present() {
    const bool withheld = design_ && isLarge(*design_) && !insisted_;
    for (const Place& place : places_) {
        const bool ready = design_ && place.design && place.filled;
        const bool own = design_ && place.seed == seedOf(design_->brief);
        place.tile->setEnabled(ready);
        place.tile->setCurrent(own);
        place.tile->setCaption(family_ ? tr("Seed %1").arg(place.seed) : QString());
        place.pin->setVisible(ready);
        if (withheld && !own && !ready) {
            place.tile->setPicture({});
            place.tile->setToolTip(plainTip(tr("This design is large, so its alternatives wait for the arrow.")));
        }
    }
    more_->setEnabled(design_ != nullptr);
}

void AlternativesStrip::resizeEvent(QResizeEvent*) {
    const int tileWidth = places_.front().tile->width();
    const int fitting = std::clamp((row_->width() + spacing) / (tileWidth + spacing), 1, static_cast<int>(mostPlaces));
    const int pitch = std::min(row_->width() / fitting, tileWidth + 3 * spacing);
    shownPlaces_ = fitting;
    for (int i = 0; i < std::ssize(places_); ++i) {
        places_[i].tile->move(i * std::max(pitch, tileWidth + spacing), 0);
        places_[i].tile->setVisible(i < fitting);
    }
    if (!task_.busy())
        delay_.start();
}

void AlternativesStrip::showEvent(QShowEvent*) {
    delay_.start();
}

void AlternativesStrip::hideEvent(QHideEvent*) {
    task_.cancel();
}

} // namespace greensward::ui
