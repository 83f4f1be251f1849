#include "core/scene/flowering.h"

namespace greensward {

bool inFlower(ModelKind kind, Season season) {
    using enum ModelKind;
    switch (kind) {
    case Cherry:
    case Dogwood:
        return season == Season::Spring;
    case Azalea:
    case Iris:
    case Daisy:
    case Lavender:
        return season == Season::Spring || season == Season::Summer;
    case Lotus:
        return season == Season::Summer;
    case Coneflower:
        return season == Season::Summer || season == Season::Autumn;
    case FeatherGrass:
    case Reed:
        return season != Season::Spring;
    default:
        return false;
    }
}

} // namespace greensward
