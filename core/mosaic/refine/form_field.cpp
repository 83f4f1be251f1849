#include "core/mosaic/refine/form_field.h"

#include "core/base/noise.h"
#include "core/base/rasterise.h"

namespace greensward {
namespace {

// Lengths, in arm widths.
constexpr double sampleSpacing = 0.36;
constexpr double nearReach = 0.28;
constexpr double farReach = 0.85;
constexpr double noiseWavelength = 2.4;
constexpr double neckWidth = 0.7;
constexpr double inletWidth = 0.45;

// Strengths, where the patch's attraction to itself is 1.
constexpr double repulsion = 1.0;
constexpr float kinRepulsion = 0.8F;
constexpr double edgeRepulsion = 2;
constexpr double plainNoise = 0.25;
constexpr double lobingNoise = 0.5;
constexpr double homePull = 0.08;
constexpr double squaring = 0.8;
constexpr double habitatPull = 1.6;
constexpr float neckSupport = 1.0F;
constexpr float inletSupport = 0.5F;

/// Samples kept round the patch, so that its border can move between updates.
constexpr int marginSamples = 2;

std::vector<float> gaussian(double deviation) {
    const int reach = std::max(1, static_cast<int>(std::lround(2 * deviation)));
    std::vector<float> taps;
    float sum = 0;
    for (int at = -reach; at <= reach; ++at)
        sum += taps.emplace_back(static_cast<float>(std::exp(-at * at / (2 * deviation * deviation))));
    for (float& tap : taps)
        tap /= sum;
    return taps;
}

/// Adds `weight` times the blurred `source` to `sum`. Beyond the grid the source is 0.
void addBlurred(const Grid<float>& source, const std::vector<float>& kernel, float weight, Grid<float>& sum) {
    const int reach = static_cast<int>(kernel.size() / 2);
    const int stride = source.columns() + reach;
    const int count = stride * source.rows();
    const int lead = reach * stride + reach;
    // Rows lie end to end with zeros between them, so that each tap is one long loop.
    thread_local std::vector<float> buffer;
    buffer.assign(2 * static_cast<std::size_t>(count + 2 * lead), 0);
    float* first = buffer.data() + lead;
    float* second = first + count + 2 * lead;
    const auto pass = [&](const float* from, float* to, int step) {
        for (int tap = -reach; tap <= reach; ++tap) {
            const float share = kernel[tap + reach];
            const float* shifted = from + static_cast<std::ptrdiff_t>(tap) * step;
            for (int at = 0; at < count; ++at)
                to[at] += share * shifted[at];
        }
    };
    for (int row = 0; row < source.rows(); ++row)
        std::copy_n(&source(0, row), source.columns(), first + static_cast<std::ptrdiff_t>(row) * stride);
    pass(first, second, 1);
    std::fill_n(first, count, 0.0F);
    pass(second, first, stride);
    for (int row = 0; row < source.rows(); ++row)
        for (int column = 0; column < source.columns(); ++column)
            sum(column, row) += weight * first[row * stride + column];
}

/// Bilinear, and 0 beyond the grid.
float sampled(const Grid<float>& grid, glm::vec2 place) {
    const int column = static_cast<int>(place.x);
    const int row = static_cast<int>(place.y);
    if (place.x < 0 || place.y < 0 || column + 1 >= grid.columns() || row + 1 >= grid.rows())
        return 0;
    const glm::vec2 part = place - glm::vec2(column, row);
    const float* north = &grid(column, row);
    const float* south = north + grid.columns();
    return glm::mix(glm::mix(north[0], north[1], part.x), glm::mix(south[0], south[1], part.x), part.y);
}

/// Noise near a wavelength, mixed from octaves that are fixed to the map: a new wavelength fades in and moves nothing.
double noiseNear(Point onMap, double wavelength, std::uint64_t seed) {
    const double octave = -std::log2(wavelength);
    const double coarser = std::floor(octave);
    const auto layer = [&](double level) {
        return fractalNoise(onMap * std::exp2(level), seed + static_cast<std::uint64_t>(level + 64), 1);
    };
    return std::sqrt(1 - (octave - coarser)) * layer(coarser) + std::sqrt(octave - coarser) * layer(coarser + 1);
}

} // namespace

FormField::FormField(const FormPlan& plan, const Board& board)
    : plan_(plan), width_(std::max(plan.width, 1.8)),
      spacing_(std::max(1, static_cast<int>(std::lround(width_ * sampleSpacing)))),
      perCell_(1.0F / static_cast<float>(spacing_)) {
    // Sampling and interpolation blur too.
    const double blurred = spacing_ > 1 ? 0.22 : 0;
    nearKernel_ = gaussian(std::sqrt(std::max(0.2, std::pow(nearReach * width_ / spacing_, 2) - blurred)));
    farKernel_ = gaussian(farReach * width_ / spacing_);
    locate(board);
}

void FormField::locate(const Board& board) {
    const CellBox& box = board.boxOf(plan_.label);
    held_ = {{box.low.column / spacing_, box.low.row / spacing_},
             {box.high.column / spacing_, box.high.row / spacing_}};
}

double FormField::depth() const {
    return std::sqrt(2 * std::numbers::pi) * nearReach * width_;
}

Point FormField::centreOf(int column, int row) const {
    return (Point(window_.low.column + column, window_.low.row + row) + 0.5) * static_cast<double>(spacing_);
}

void FormField::frame(const Board& board, const CellBox& needed) {
    window_ = {needed.low - Cell{1, 1}, needed.high + Cell{1, 1}};
    const Cell size = window_.high - window_.low + Cell{1, 1};
    noise_ = siting_ = own_ = kin_ = near_ = shunned_ = values_ = Grid<float>(size.column, size.row);
    shift_ = glm::vec2(window_.low.column, window_.low.row) + 0.5F - 0.5F * perCell_;
    limit_ = glm::vec2(size.column, size.row) - 1.001F;

    const Point map(board.columns(), board.rows());
    const double side = std::max(map.x, map.y);
    const double sprawl = std::sqrt(plan_.area / std::numbers::pi) * std::pow(plan_.shape / 1.3, 0.7);
    for (int row = 0; row < size.row; ++row)
        for (int column = 0; column < size.column; ++column) {
            const Point place = centreOf(column, row);
            noise_(column, row) =
                static_cast<float>(noiseNear(place / side, noiseWavelength * width_ / side, plan_.noiseSeed));
            const double away = glm::length(place - plan_.home) / sprawl;
            const double dislike = plan_.dislike ? interpolate(*plan_.dislike, map, {place.x, map.y - place.y}) : 0;
            siting_(column, row) =
                static_cast<float>(homePull * (1 - away * std::min(away, 2.0)) - habitatPull * dislike);
        }
}

void FormField::survey(const Board& board) {
    const int probes = std::min(spacing_, spacing_ > 6 ? 5 : 3);
    std::array<int, 5> offsets{};
    for (int probe = 0; probe < probes; ++probe)
        offsets[probe] = (2 * probe + 1) * spacing_ / (2 * probes);
    const float share = 1.0F / static_cast<float>(probes * probes);
    const auto edgeWeight = static_cast<float>(edgeRepulsion * plan_.shynessOfEdge);
    const int classIndex = board.patch(plan_.label).classIndex;
    held_ = {};
    Point moment(0);
    double mass = 0;
    for (int row = 0; row < own_.rows(); ++row)
        for (int column = 0; column < own_.columns(); ++column) {
            const Cell sample = window_.low + Cell{column, row};
            const Cell corner{sample.column * spacing_, sample.row * spacing_};
            int own = 0;
            const bool within = corner.column >= 0 && corner.row >= 0 && corner.column + spacing_ <= board.columns() &&
                                corner.row + spacing_ <= board.rows();
            for (int down = 0; down < probes; ++down)
                for (int across = 0; across < probes; ++across) {
                    const Cell cell = corner + Cell{offsets[across], offsets[down]};
                    own += (within ? board[cell] : board.labelOr(cell)) == plan_.label ? 1 : 0;
                }
            const int middle = board.labelOr(corner + Cell{spacing_ / 2, spacing_ / 2});
            const bool kin = middle >= 0 && middle != plan_.label && board.patch(middle).classIndex == classIndex;
            own_(column, row) = static_cast<float>(own) * share;
            kin_(column, row) = kin && plan_.keepsApart ? 1 : 0;
            shunned_(column, row) = kin ? kinRepulsion : middle == outsideLabel ? edgeWeight : 0;
            if (own > 0) {
                held_.add(sample);
                moment += centreOf(column, row) * static_cast<double>(own);
                mass += own;
            }
        }
    centroid_ = mass > 0 ? moment / mass : plan_.home;
}

/// A patch may not split, so a neck that its form would cut would be left as a thread. Looking across the border both
/// ways props necks open from within, and keeps inlets, and the gaps to its kin, from closing to a crack.
void FormField::keepClear() {
    const auto neck = static_cast<float>(neckWidth * width_ / spacing_);
    const auto inlet = static_cast<float>(inletWidth * width_ / spacing_);
    for (int row = 1; row + 1 < near_.rows(); ++row)
        for (int column = 1; column + 1 < near_.columns(); ++column) {
            const float density = near_(column, row);
            if (density < 0.04F || density > 0.9F)
                continue;
            const glm::vec2 rise(near_(column + 1, row) - near_(column - 1, row),
                                 near_(column, row + 1) - near_(column, row - 1));
            const glm::vec2 inward = rise / (glm::length(rise) + 1e-6F);
            const glm::vec2 here(column, row);
            const float thin = std::min(1.0F, 4 * density) * (1 - sampled(own_, here + neck * inward));
            const glm::vec2 across = here - inlet * inward;
            const float crowded = sampled(kin_, across) + (1 - own_(column, row)) * sampled(own_, across);
            values_(column, row) += neckSupport * thin - inletSupport * crowded;
        }
}

void FormField::pullSquare(double strength) {
    const Point perHalfSide = 2.0 * plan_.cell / std::sqrt(plan_.area * plan_.cell.x * plan_.cell.y);
    for (int row = 0; row < values_.rows(); ++row)
        for (int column = 0; column < values_.columns(); ++column) {
            const Point out = glm::abs(centreOf(column, row) - centroid_) * perHalfSide;
            const double excess = std::max(out.x, out.y) - 1 - 0.5 * (glm::length(out) - 1.15);
            values_(column, row) -= static_cast<float>(2 * squaring * strength * std::min(excess, 0.5));
        }
}

void FormField::update(const Board& board, double lobing) {
    // A patch that is smaller than the space between probes may have been missed, or sown anew elsewhere.
    if (held_.high.row < 0)
        locate(board);
    const Cell margin{marginSamples, marginSamples};
    const CellBox needed{held_.low - margin, held_.high + margin};
    const Cell before = needed.low - window_.low;
    const Cell after = window_.high - needed.high;
    const auto [least, most] = std::minmax({before.column, before.row, after.column, after.row});
    if (least < 0 || most > 3)
        frame(board, needed);
    survey(board);
    std::fill(near_.begin(), near_.end(), 0.0F);
    addBlurred(own_, nearKernel_, 1, near_);

    const double lobed = std::max(lobing, 0.0);
    const double squared = std::max(-lobing, 0.0);
    const auto noisiness = static_cast<float>(plainNoise * std::max(0.0, 1 - 3 * squared) + lobingNoise * lobed);
    const auto selfRepulsion = static_cast<float>(repulsion * lobed);
    // What a straight border feels, so that more lobing does not change the pressure that the area needs.
    const float level = 0.5F - 0.42F * selfRepulsion;
    for (std::size_t at = 0; at < values_.size(); ++at) {
        values_[at] = near_[at] + siting_[at] + noisiness * noise_[at] - level;
        shunned_[at] += selfRepulsion * own_[at];
    }
    if (squared > 0)
        pullSquare(squared);
    keepClear();
    addBlurred(shunned_, farKernel_, -1, values_);
    const auto scale = static_cast<float>(depth());
    for (float& value : values_)
        value *= scale;
}

} // namespace greensward
