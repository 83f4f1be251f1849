#include "core/metrics/adjacency.h"

namespace greensward {

std::vector<std::vector<Contact>> contactsOf(const Grid<std::int16_t>& cells, int classCount,
                                             const GroundScale& scale) {
    const int slots = classCount + 1;
    std::vector<Contact> table(static_cast<std::size_t>(slots) * slots);
    const auto slotOf = [&](int value) { return value == backgroundClass ? classCount : value; };
    const auto compare = [&](const std::int16_t* a, const std::int16_t* b, int count, double metres) {
        for (int at = 0; at < count; ++at) {
            if (a[at] == b[at] || a[at] == noDataClass || b[at] == noDataClass)
                continue;
            Contact& contact = table[static_cast<std::size_t>(slotOf(a[at])) * slots + slotOf(b[at])];
            ++contact.sides;
            contact.metres += metres;
        }
    };
    for (int row = 0; row < cells.rows(); ++row) {
        const std::int16_t* values = &cells(0, row);
        compare(values, values + 1, cells.columns() - 1, scale.height(row));
        if (row > 0)
            compare(values, values - cells.columns(), cells.columns(), scale.northWidth(row));
    }

    std::vector<std::vector<Contact>> contacts(slots);
    for (int one = 0; one < slots; ++one)
        for (int other = 0; other < slots; ++other) {
            const Contact& there = table[static_cast<std::size_t>(one) * slots + other];
            const Contact& back = table[static_cast<std::size_t>(other) * slots + one];
            if (there.sides + back.sides > 0)
                contacts[one].push_back({other, there.sides + back.sides, there.metres + back.metres});
        }
    return contacts;
}

} // namespace greensward
