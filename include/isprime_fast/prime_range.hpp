// The view that computes primes as they are needed. Part of isprime_fast.hpp.
#ifndef ISPRIME_FAST_PRIME_RANGE_HPP
#define ISPRIME_FAST_PRIME_RANGE_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>

#include "numbers.hpp"

#ifdef __cpp_lib_ranges
#include <ranges>
#endif

namespace isprime_fast {
ISPRIME_FAST_BEGIN_VARIANT

/// The primes among `first`, `first + step`, ... up to and including `last`, computed as they are needed.
///
///     for (std::uint64_t prime : prime_range(100, UINT64_MAX)) ...
///
/// The first prime comes at once. An iterator keeps a buffer that starts small and doubles up to 16 MiB at most. It stays
/// valid after the range is destroyed, and it is cheap to copy. Each copy may be used by a thread of its own.
class prime_range {
    struct source {
        detail::progression rest;
        isprime_fast_options settings;
        bool falls;
    };

public:
    class iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using iterator_concept = std::forward_iterator_tag;
        using value_type = std::uint64_t;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = std::uint64_t;

        /// The end of any range.
        iterator() = default;

        std::uint64_t operator*() const noexcept { return *next_; }
        /// If this throws, the iterator stays where it was.
        iterator& operator++() {
            if (next_ + 1 == end_) {
                refill();
            } else {
                ++next_;
            }
            return *this;
        }
        iterator operator++(int) {
            iterator before = *this;
            ++*this;
            return before;
        }
        friend bool operator==(const iterator& a, const iterator& b) noexcept {
            return a.next_ && b.next_ ? *a.next_ == *b.next_ : a.next_ == b.next_;
        }
        friend bool operator!=(const iterator& a, const iterator& b) noexcept { return !(a == b); }

    private:
        friend class prime_range;

        /// Copies of an iterator share a buffer, and none changes it while it is shared.
        struct buffer {
            source from;
            std::size_t capacity;
            std::unique_ptr<std::uint64_t[]> primes;
        };

        explicit iterator(const source& from) : buffer_(new buffer{from, 0, nullptr}) { refill(); }

        /// A long buffer leaves the cache. It is worth that only where the sieve takes long to set up.
        std::size_t next_capacity() const noexcept {
            const std::uint64_t latest = end_ ? end_[-1] : 0, held = buffer_->capacity;
            const bool grows = held < (1 << 18) || (held < (1 << 21) && held * held / 4 < latest);
            return std::max<std::size_t>(grows ? 2 * buffer_->capacity : buffer_->capacity, 16);
        }

        void refill() {
            auto [rest, settings, falls] = buffer_->from;
            if (rest.first > rest.last) {
                next_ = end_ = nullptr;
                return;
            }
            const std::size_t capacity = next_capacity();
            const bool is_reused = buffer_.use_count() == 1 && capacity == buffer_->capacity;
            std::shared_ptr<buffer> filled = is_reused ? buffer_ : std::make_shared<buffer>(buffer{buffer_->from, capacity, nullptr});
            if (is_reused) {
                // Unlike use_count, dropping a reference synchronises with the threads whose copies read the buffer.
                std::shared_ptr<buffer>(filled).reset();
            } else {
                filled->primes.reset(new std::uint64_t[capacity]);
            }
            std::size_t written = 0;
            std::uint64_t resume = 0;
            detail::check((falls ? isprime_fast_list_down : isprime_fast_list)(
                rest.first, rest.last, rest.step, filled->primes.get(), capacity, &written, &resume, &settings));
            (falls ? rest.last : rest.first) = resume;
            if (resume == 0) rest.first = 1, rest.last = 0;
            filled->from.rest = rest;
            buffer_ = std::move(filled);
            next_ = written == 0 ? nullptr : buffer_->primes.get();
            end_ = next_ + written;
        }

        const std::uint64_t *next_ = nullptr, *end_ = nullptr;
        std::shared_ptr<buffer> buffer_;
    };

    /// Throws `error` for a negative argument or a step of 0.
    prime_range(detail::number first, detail::number last, detail::number step = 1, const options& settings = {})
        : source_{{first, last, step}, detail::to_c(settings), false} {}

    /// The same primes in the opposite order.
    prime_range reversed() const noexcept {
        prime_range opposite = *this;
        opposite.source_.falls = !source_.falls;
        return opposite;
    }

    bool empty() const { return begin() == end(); }

    /// The first prime. Throws `error` if there is none.
    std::uint64_t front() const {
        const iterator first = begin();
        if (first == end()) detail::reject("front()", ISPRIME_FAST_BAD_ARGUMENT, ": the range holds no prime");
        return *first;
    }

    iterator begin() const { return iterator(source_); }
    iterator end() const noexcept { return {}; }

private:
    source source_;
};

ISPRIME_FAST_END_VARIANT
}  // namespace isprime_fast

#ifdef __cpp_lib_ranges
template <>
inline constexpr bool std::ranges::enable_view<isprime_fast::prime_range> = true;
template <>
inline constexpr bool std::ranges::enable_borrowed_range<isprime_fast::prime_range> = true;
#endif

#endif
