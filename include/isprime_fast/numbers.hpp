// Converts arguments of any numeric type exactly. Part of isprime_fast.hpp.
#ifndef ISPRIME_FAST_NUMBERS_HPP
#define ISPRIME_FAST_NUMBERS_HPP

#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>

#include "error.hpp"
#include "options.hpp"

namespace isprime_fast::detail {
ISPRIME_FAST_BEGIN_VARIANT

template <class T>
constexpr bool is_integer() {
    if constexpr (std::is_integral_v<T>) {
        return sizeof(T) <= 8;
    } else {
        return false;
    }
}

template <class T>
constexpr bool is_element = is_integer<T>() || std::is_same_v<T, float> || std::is_same_v<T, double>;

template <class T>
using if_element = std::enable_if_t<is_element<T>, int>;

template <class T>
constexpr isprime_fast_type type_of() {
    if constexpr (std::is_floating_point_v<T>) {
        return std::is_same_v<T, float> ? ISPRIME_FAST_TYPE_F32 : ISPRIME_FAST_TYPE_F64;
    } else {
        constexpr int doublings = sizeof(T) == 8 ? 3 : sizeof(T) == 4 ? 2 : sizeof(T) == 2 ? 1 : 0;
        return (std::is_signed_v<T> ? ISPRIME_FAST_TYPE_I8 : ISPRIME_FAST_TYPE_U8) + doublings;
    }
}

template <class T>
constexpr bool is_negative([[maybe_unused]] T n) {
    if constexpr (std::is_signed_v<T>) {
        return n < 0;
    } else {
        return false;
    }
}

template <class T>
constexpr std::uint64_t at_least_zero(T n) {
    return is_negative(n) ? 0 : static_cast<std::uint64_t>(n);
}

template <class T>
constexpr bool is_word = is_integer<T>() && std::is_unsigned_v<T> && sizeof(T) == 8;

template <class T>
constexpr std::uint64_t largest_in = UINT64_MAX >> (64 - std::numeric_limits<T>::digits);

/// An argument of any element type, which must not wrap round or be rounded.
struct number {
    template <class T, if_element<T> = 0>
    number(T n) noexcept {
        if constexpr (is_integer<T>()) {
            status = is_negative(n) ? ISPRIME_FAST_NEGATIVE : ISPRIME_FAST_OK;
        } else {
            // The library judges a float, since under -ffast-math this header could not tell a NaN.
            isprime_fast_options exact{};
            exact.flags = ISPRIME_FAST_FLAG_REJECT_INEXACT;
            bool unused;
            status = isprime_fast_array(type_of<T>(), &n, 1, &unused, &exact, nullptr);
        }
        if (status == ISPRIME_FAST_OK) value = static_cast<std::uint64_t>(n);
    }

    std::uint64_t to_u64(const char* name) const {
        if (status != ISPRIME_FAST_OK) reject(name, status);
        return value;
    }
    std::uint64_t step() const {
        if (to_u64("step") == 0) reject("step", ISPRIME_FAST_BAD_ARGUMENT, ": it is 0");
        return value;
    }
    /// Where the search for a next or previous prime starts. For a negative number that is 0.
    std::uint64_t start(std::size_t index = error::no_index) const {
        if (status != ISPRIME_FAST_OK && status != ISPRIME_FAST_NEGATIVE) detail::raise(error(status, index));
        return value;
    }

    isprime_fast_status status;
    /// 0 unless the status is OK.
    std::uint64_t value = 0;
};

/// The `n` of an nth prime.
struct ordinal {
    template <class T, if_element<T> = 0>
    ordinal(T n) noexcept : given(n) {}

    std::uint64_t to_u64(const options&, std::size_t index = error::no_index) const {
        if (given.status != ISPRIME_FAST_OK) reject("n", given.status, "", index);
        if (given.value == 0) reject("n", ISPRIME_FAST_BAD_ARGUMENT, ": it is 0, and the first prime has n = 1", index);
        if (given.value > 425656284035217743u) reject("n", ISPRIME_FAST_OVERFLOW, ": fewer primes lie below 2^64", index);
        return given.value;
    }

    static auto array() { return isprime_fast_nth_prime_array; }
    static auto step() { return isprime_fast_nth_prime_step; }
    /// No answer is more than this many times its argument.
    static constexpr std::uint64_t growth = 64;
    number given;
};

/// The `x` of pi(x): any real number, which is rounded down.
struct real {
    template <class T, if_element<T> = 0>
    real(T x) noexcept : given(x) {
        if constexpr (std::is_floating_point_v<T>) {
            if (given.status != ISPRIME_FAST_NOT_INTEGER && given.status != ISPRIME_FAST_INEXACT) return;
            if (x < T(0x1p64)) {
                given.value = static_cast<std::uint64_t>(x);
            } else {
                given.status = ISPRIME_FAST_OVERFLOW;
            }
        }
    }

    std::uint64_t to_u64(const options& settings, std::size_t index = error::no_index) const {
        if (given.status == ISPRIME_FAST_NOT_FINITE || given.status == ISPRIME_FAST_OVERFLOW ||
            (given.status == ISPRIME_FAST_INEXACT && settings.reject_inexact))
            reject("x", given.status, "", index);
        return given.value;
    }

    static auto array() { return isprime_fast_prime_pi_array; }
    static auto step() { return isprime_fast_prime_pi_step; }
    static constexpr std::uint64_t growth = 1;
    number given;
};

/// The arguments of a count or a list, judged in their order.
struct progression {
    progression(number from, number to, number by) : first(from.to_u64("first")), last(to.to_u64("last")), step(by.step()) {}
    std::uint64_t first, last, step;
};

ISPRIME_FAST_END_VARIANT
}  // namespace isprime_fast::detail

#endif
