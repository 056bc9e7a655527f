// Which types are arrays, and how their elements can be reached. Part of isprime_fast.hpp.
#ifndef ISPRIME_FAST_CONTAINER_TRAITS_HPP
#define ISPRIME_FAST_CONTAINER_TRAITS_HPP

#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>
#include <valarray>
#include <vector>

#include "numbers.hpp"

namespace isprime_fast::detail {
ISPRIME_FAST_BEGIN_VARIANT

template <template <class> class Expression, class T, class = void>
constexpr bool has = false;
template <template <class> class Expression, class T>
constexpr bool has<Expression, T, std::void_t<Expression<T>>> = true;

/// As std::data, which a valarray lacks.
template <class Container>
auto start_of(Container& container) -> decltype(std::data(container)) {
    return std::data(container);
}
template <class T>
T* start_of(std::valarray<T>& array) {
    return array.size() == 0 ? nullptr : &array[0];
}
template <class T>
const T* start_of(const std::valarray<T>& array) {
    return array.size() == 0 ? nullptr : &array[0];
}

/// As a range-based `for` finds them.
namespace by_lookup {
using std::begin;
using std::end;
template <class C>
auto begin_of(C& container) -> decltype(begin(container)) {
    return begin(container);
}
template <class C>
auto end_of(C& container) -> decltype(end(container)) {
    return end(container);
}
}  // namespace by_lookup

template <class C>
using iterator_of = decltype(by_lookup::begin_of(std::declval<C&>()));
template <class C>
using iterated = decltype(void(std::declval<iterator_of<C>&>() != by_lookup::end_of(std::declval<C&>())),
                          *std::declval<iterator_of<C>&>());
template <class C>
using subscripted = decltype(std::declval<C&>()[std::size_t{}]);
template <class C>
using own_size = decltype(std::size(std::declval<C&>()));
template <class C>
using distance = decltype(by_lookup::end_of(std::declval<C&>()) - std::declval<iterator_of<C>>());

template <class C>
std::size_t size_of(C& container) {
    if constexpr (has<own_size, C>) {
        return static_cast<std::size_t>(std::size(container));
    } else {
        return static_cast<std::size_t>(by_lookup::end_of(container) - by_lookup::begin_of(container));
    }
}

template <class C>
using pointee = std::remove_pointer_t<decltype(detail::start_of(std::declval<C&>()))>;
template <class C>
using numeric_data = if_element<std::remove_const_t<pointee<C>>>;
template <class C>
using iterator_value = typename std::iterator_traits<iterator_of<C>>::value_type;

/// Its return type points to the type of an element, or to void if `C` is no array.
template <class C>
constexpr auto element_pointer() {
    if constexpr (has<numeric_data, C>) {
        return static_cast<std::remove_const_t<pointee<C>>*>(nullptr);
    } else if constexpr (!has<iterated, C> || !(has<own_size, C> || has<distance, C>)) {
        return static_cast<void*>(nullptr);
    } else if constexpr (std::is_class_v<std::decay_t<iterated<C>>> && has<iterator_value, C>) {
        return static_cast<iterator_value<C>*>(nullptr);  // The iterator gives a proxy.
    } else {
        return static_cast<std::decay_t<iterated<C>>*>(nullptr);
    }
}

template <class C>
using element = std::remove_pointer_t<decltype(detail::element_pointer<C>())>;

/// Whether `Access` gives the elements themselves, and not rows; and lets us store them, if `to_store`.
template <template <class> class Access, class C, bool to_store = false>
constexpr bool reaches_elements() {
    if constexpr (has<Access, C> && is_element<element<C>>) {
        using result = std::decay_t<Access<C>>;
        constexpr bool is_proxy = std::is_class_v<result> && std::is_convertible_v<Access<C>, element<C>>;
        return (std::is_same_v<result, element<C>> || is_proxy) && (!to_store || std::is_assignable_v<Access<C>, element<C>>);
    } else {
        return false;
    }
}

template <class C>
using eigen_layout = decltype(C::IsRowMajor, std::declval<C&>().innerStride(), std::declval<C&>().outerStride(),
                              std::declval<C&>().rows(), std::declval<C&>().cols());
template <class C>
using dimensions = decltype(std::declval<C&>().dimensions());

enum class access { data, matrix, iterator, subscript };

/// Having data() and size() does not make a container contiguous: a row of a column-major matrix has both.
/// So its elements are found in the way that its own users find them.
template <class C>
constexpr access access_to() {
    if constexpr (!has<numeric_data, C>) {
        return access::iterator;
    } else if constexpr (has<eigen_layout, C>) {
        return access::matrix;
    } else if constexpr (reaches_elements<iterated, C, !std::is_const_v<C>>()) {
        return access::iterator;
    } else if constexpr (has<dimensions, C>) {
        return access::data;  // A tensor's subscript may not compile.
    } else {
        return reaches_elements<subscripted, C, !std::is_const_v<C>>() ? access::subscript : access::data;
    }
}

template <class T>
constexpr bool is_character = std::is_same_v<T, char> || std::is_same_v<T, wchar_t> ||
#ifdef __cpp_char8_t
                              std::is_same_v<T, char8_t> ||
#endif
                              std::is_same_v<T, char16_t> || std::is_same_v<T, char32_t>;

/// Strings, string views and literals.
template <class T, class = void>
constexpr bool is_text = std::is_array_v<T> && is_character<std::remove_extent_t<T>>;
template <class T>
constexpr bool is_text<T, std::void_t<typename T::traits_type>> = true;

/// Some views change as they are read, so that only a copy of a const one can be read.
template <class C>
constexpr bool is_read_from_a_copy() {
    if constexpr (is_element<element<const C>>) {
        return false;
    } else {
        return std::is_copy_constructible_v<C> && reaches_elements<iterated, C>() && !has<numeric_data, C>;
    }
}

template <class C, bool text = false>
using if_values = std::enable_if_t<is_text<C> == text && (is_element<element<const C>> || is_read_from_a_copy<C>()), int>;

template <class C>
constexpr bool holds_answers() {
    using T = element<C>;
    if constexpr (!std::is_same_v<T, bool> && !std::is_same_v<T, char> && !std::is_same_v<T, unsigned char>) {
        return false;
    } else if constexpr (has<numeric_data, C>) {
        return !std::is_const_v<pointee<C>>;
    } else {
        return reaches_elements<iterated, C, true>();
    }
}

template <class C>
using if_answers = std::enable_if_t<holds_answers<std::remove_reference_t<C>>(), int>;

ISPRIME_FAST_END_VARIANT
}  // namespace isprime_fast::detail

#endif
