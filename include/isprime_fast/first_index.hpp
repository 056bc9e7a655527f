// Finds the index at which a container's subscripts start. Part of isprime_fast.hpp.
//
// Numerical codes count from 0, from 1, or from any other bound. The first index is the one whose element is at data().
// Index 1 is tried first, because it is valid whether a container counts from 0 or from 1.
#ifndef ISPRIME_FAST_FIRST_INDEX_HPP
#define ISPRIME_FAST_FIRST_INDEX_HPP

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>
#include <type_traits>

#include "container_traits.hpp"

namespace isprime_fast::detail {
ISPRIME_FAST_BEGIN_VARIANT

/// With `unneeded`, the elements are known to lie in a row at data().
enum class first_index { zero, one, unneeded, unknown };

template <class C>
decltype(auto) subscript(C& container, std::size_t index) {
    return container[static_cast<decltype(std::size(container) + 0)>(index)];
}

template <class C>
using lvalue_subscript = std::enable_if_t<std::is_lvalue_reference_v<subscripted<C>>>;
template <class C>
using negative_subscript = decltype(std::declval<C&>().operator[]({-1}));

/// The distance in bytes from data() to an element, unless the container rejects that index by an exception.
template <class C>
std::optional<std::uintptr_t> offset_of(C& container, std::size_t index) {
    const auto offset = [&] {
        const auto address = reinterpret_cast<std::uintptr_t>(std::addressof(detail::subscript(container, index)));
        return address - reinterpret_cast<std::uintptr_t>(detail::start_of(container));
    };
#if ISPRIME_FAST_EXCEPTIONS
    try {
        return offset();
    } catch (...) {
        return std::nullopt;
    }
#else
    return offset();
#endif
}

template <class C>
first_index first_index_by_address(C& container, std::size_t size) {
    const auto one = detail::offset_of(container, 1);
    // A view with a stride of 0 has every element at data().
    if (one == 0u && (size == 2 || detail::offset_of(container, 2) != 0u)) return first_index::one;
    const auto zero = detail::offset_of(container, 0);
    if (zero == 0u) return first_index::zero;
    if (!zero || !one) return first_index::unneeded;
    const bool is_bound_possible = static_cast<std::intptr_t>(*zero) < 0 || has<negative_subscript, C>;
    if (is_bound_possible && *one - *zero == sizeof(element<C>)) return first_index::unneeded;
    // A ring buffer, for example, has all the indices from 0 within its storage. No other bound would.
    for (std::size_t i = 0; i < size; i++)
        if (detail::offset_of(container, i).value_or(UINTPTR_MAX) / sizeof(element<C>) >= size) return first_index::unknown;
    return first_index::zero;
}

/// For an output whose subscript gives a proxy: the first element is the one that changes with *data().
template <class C>
first_index first_index_by_writing(C& container) {
    using T = element<C>;
    T* const start = detail::start_of(container);
    const auto follows = [&](std::size_t index, T value) {
        *start = value;
        return static_cast<T>(detail::subscript(container, index)) == value;
    };
    const auto is_first = [&](std::size_t index) { return follows(index, T{0}) && follows(index, T{1}); };
    unsigned char saved[sizeof(T)];
    std::memcpy(saved, start, sizeof saved);
    const first_index found = is_first(1) ? first_index::one : is_first(0) ? first_index::zero : first_index::unknown;
    std::memcpy(start, saved, sizeof saved);
    return found;
}

/// For values whose subscript gives only a copy. Every index from 1 is compared with the element before it at data().
template <class C>
first_index first_index_by_value(C& container, std::size_t size) {
    using T = element<C>;
    const T* const start = detail::start_of(container);
    const auto same = [](T a, T b) { return std::memcmp(&a, &b, sizeof a) == 0; };
    bool are_all_equal = true;
    for (std::size_t i = 1; i < size; i++) {
        if (!same(detail::subscript(container, i), start[i - 1]))
            return same(detail::subscript(container, 0), *start) ? first_index::zero : first_index::unknown;
        are_all_equal = are_all_equal && same(start[i - 1], *start);
    }
    // Equal values would also match in a strided view that counts from 0.
    return are_all_equal && !same(start[size - 1], *start) ? first_index::unknown : first_index::unneeded;
}

template <class C>
first_index first_index_of(C& container) {
    const std::size_t size = detail::size_of(container);
    if (size < 2) return first_index::unneeded;
    if constexpr (has<lvalue_subscript, C>) {
        return detail::first_index_by_address(container, size);
    } else if constexpr (!std::is_const_v<C>) {
        return detail::first_index_by_writing(container);
    } else if constexpr (has<lvalue_subscript, std::remove_const_t<C>>) {
        // Nothing is written through it.
        return detail::first_index_by_address(const_cast<std::remove_const_t<C>&>(container), size);
    } else {
        return detail::first_index_by_value(container, size);
    }
}

ISPRIME_FAST_END_VARIANT
}  // namespace isprime_fast::detail

#endif
