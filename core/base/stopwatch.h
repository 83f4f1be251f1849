#pragma once

namespace greensward {

class Stopwatch {
public:
    Stopwatch();
    double milliseconds() const;
    /// The milliseconds since the start or the last lap.
    double lap();

private:
    double start_;
    double lapStart_;
};

} // namespace greensward
