#include "core/brief/target.h"

namespace greensward {

Box boxOf(Place place) {
    constexpr double a = 1.0 / 3;
    constexpr double b = 2.0 / 3;
    static const EnumArray<Place, Box> boxes{{{{{a, a}, {b, b}},
                                               {{0, b}, {1, 1}},
                                               {{b, b}, {1, 1}},
                                               {{b, 0}, {1, 1}},
                                               {{b, 0}, {1, a}},
                                               {{0, 0}, {1, a}},
                                               {{0, 0}, {a, a}},
                                               {{0, 0}, {a, 1}},
                                               {{0, b}, {a, 1}}}}};
    return boxes[place];
}

Place placeOf(Point fraction) {
    using enum Place;
    for (const Place place : {NorthEast, SouthEast, SouthWest, NorthWest, North, East, South, West})
        if (boxOf(place).contains(fraction))
            return place;
    return Centre;
}

} // namespace greensward
