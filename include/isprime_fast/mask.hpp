// The result of a test of many values. Part of isprime_fast.hpp.
#ifndef ISPRIME_FAST_MASK_HPP
#define ISPRIME_FAST_MASK_HPP

#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>

namespace isprime_fast {

/// An array of answers. Unlike std::vector<bool> it holds real bools, which the library can fill.
class mask {
public:
    using value_type = bool;
    using iterator = bool*;
    using const_iterator = const bool*;

    mask() = default;
    /// All false.
    explicit mask(std::size_t size) : answers_(new bool[size]()), size_(size) {}
    /// Lets `fill(bool*)` write the answers. The memory is not cleared first.
    template <class Fill>
    mask(std::size_t size, Fill fill) : answers_(new bool[size]), size_(size) {
        fill(data());
    }
    mask(const mask& other)
        : mask(other.size_, [&](bool* out) { std::copy(other.begin(), other.end(), out); }) {}
    mask(mask&& other) noexcept
        : answers_(std::move(other.answers_)), size_(std::exchange(other.size_, 0)) {}
    mask& operator=(mask other) noexcept {
        answers_ = std::move(other.answers_);
        size_ = other.size_;
        return *this;
    }

    std::size_t size() const noexcept { return size_; }
    bool empty() const noexcept { return size_ == 0; }
    /// Returns how many are true.
    std::size_t count() const noexcept {
        return static_cast<std::size_t>(std::count(begin(), end(), true));
    }
    bool operator[](std::size_t index) const noexcept { return answers_[index]; }
    bool* data() noexcept { return answers_.get(); }
    const bool* data() const noexcept { return answers_.get(); }
    iterator begin() noexcept { return data(); }
    iterator end() noexcept { return data() + size_; }
    const_iterator begin() const noexcept { return data(); }
    const_iterator end() const noexcept { return data() + size_; }

private:
    std::unique_ptr<bool[]> answers_;
    std::size_t size_ = 0;
};

}  // namespace isprime_fast

#endif
