#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace greensward {

/// A failure whose message is fit to show. `keys` are the brief's keys at fault, when there are any.
class Error : public std::runtime_error {
public:
    explicit Error(const std::string& message, std::vector<std::string> keys = {})
        : std::runtime_error(message), keys_(std::move(keys)) {}
    const std::vector<std::string>& keys() const { return keys_; }

private:
    std::vector<std::string> keys_;
};

/// The disk, the network or a library failed. Exit code 1.
class SystemError : public Error {
public:
    using Error::Error;
};

/// The user's input is wrong; the message names the file, the key and the cause. Exit code 2.
class InputError : public Error {
public:
    using Error::Error;
};

/// The targets are proved impossible; the message names those that clash. Exit code 3.
class ImpossibleError : public Error {
public:
    using Error::Error;
};

/// The caller asked the work to stop.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "Cancelled"; }
};

} // namespace greensward
