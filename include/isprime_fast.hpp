// isprime_fast for C++17: a header over the C library. MIT licence.
//
//     bool one = isprime_fast::is_prime(97);
//     auto prime = isprime_fast::is_prime(std::vector<double>{2, 9, 97});  // prime[0], prime.size()
#ifndef ISPRIME_FAST_HPP
#define ISPRIME_FAST_HPP

#if __cplusplus < 201703L && !(defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#error "isprime_fast.hpp needs C++17 or later. Compile with -std=c++17, or include the C header isprime_fast.h."
#else

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <initializer_list>
#include <iterator>
#include <limits>
#include <memory>
#include <new>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <valarray>
#include <vector>
#ifdef __cpp_lib_ranges
#include <ranges>
#endif

#include "isprime_fast.h"

// Without exceptions, an error prints its message and aborts, as in the standard library. Those
// functions get names of their own, so that one program can link files of both kinds.
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define ISPRIME_FAST_EXCEPTIONS 1
#else
#define ISPRIME_FAST_EXCEPTIONS 0
#endif

namespace isprime_fast {

enum class method : std::uint32_t {
    automatic = ISPRIME_FAST_METHOD_AUTO,
    reference = ISPRIME_FAST_METHOD_REFERENCE,
};

/// See isprime_fast_options and its flags in isprime_fast.h.
struct options {
    isprime_fast::method method = isprime_fast::method::automatic;
    bool lenient = false;
    bool reject_inexact = false;
    std::uint32_t threads = 0;
};

namespace detail {
struct argument_error;
}

/// The exception for any status other than ISPRIME_FAST_OK.
class error : public std::runtime_error {
public:
    static constexpr std::size_t no_index = static_cast<std::size_t>(-1);

    explicit error(isprime_fast_status status, std::size_t index = no_index)
        : std::runtime_error(describe(status, index)), status_(status), index_(index) {}

    isprime_fast_status status() const noexcept { return status_; }
    /// The position of the first bad value, or `no_index` if the error is not about an element.
    std::size_t index() const noexcept { return index_; }

private:
    friend struct detail::argument_error;
    error(const char* argument, isprime_fast_status status, const char* cause, std::size_t index)
        : std::runtime_error(std::string("isprime_fast: for ") + argument + ", " + isprime_fast_status_message(status) +
                             cause + (index == no_index ? "" : " (at index " + std::to_string(index) + ")")),
          status_(status),
          index_(index) {}

    static std::string describe(isprime_fast_status status, std::size_t index) {
        std::string place = index == no_index ? "" : "at index " + std::to_string(index) + ", ";
        return "isprime_fast: " + place + isprime_fast_status_message(status);
    }

    isprime_fast_status status_;
    std::size_t index_;
};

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

/// Not part of the interface.
namespace detail {

template <class T>
constexpr bool is_integer() {
    if constexpr (std::is_integral_v<T>) {
        return sizeof(T) <= 8;
    } else {
        return false;
    }
}

template <class T>
using if_element =
    std::enable_if_t<is_integer<T>() || std::is_same_v<T, float> || std::is_same_v<T, double>, int>;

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

template <class Container>
std::size_t size_of(const Container& container) {
    return static_cast<std::size_t>(std::size(container));
}

template <class Container>
using pointee = std::remove_pointer_t<decltype(detail::start_of(std::declval<Container&>()))>;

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

template <class Container, bool text = false>
using if_values =
    std::enable_if_t<is_text<Container> == text, if_element<std::remove_const_t<pointee<const Container>>>>;

template <class Container, class = void>
constexpr bool holds_answers = false;
template <class Container>
constexpr bool holds_answers<Container, std::void_t<pointee<Container>>> =
    std::is_same_v<pointee<Container>, bool> || std::is_same_v<pointee<Container>, char> ||
    std::is_same_v<pointee<Container>, unsigned char>;

template <class Container>
constexpr bool is_packed = false;
template <class Allocator>
constexpr bool is_packed<std::vector<bool, Allocator>&> = true;

template <class Container>
using if_answers = std::enable_if_t<holds_answers<Container> || is_packed<Container>, int>;

template <class T>
constexpr isprime_fast_type type_of() {
    if constexpr (std::is_floating_point_v<T>) {
        return std::is_same_v<T, float> ? ISPRIME_FAST_TYPE_F32 : ISPRIME_FAST_TYPE_F64;
    } else {
        constexpr int doublings = (sizeof(T) > 1) + (sizeof(T) > 2) + (sizeof(T) > 4);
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

struct argument_error {
    static error of(const char* argument, isprime_fast_status status, const char* cause, std::size_t index) {
        return error(argument, status, cause, index);
    }
};

// Having data() and size() does not make a container contiguous: a row of a column-major matrix has both.
// So its elements are found in the way that its own users find them, and only then compared with data().

template <template <class> class Expression, class T, class = void>
constexpr bool has = false;
template <template <class> class Expression, class T>
constexpr bool has<Expression, T, std::void_t<Expression<T>>> = true;

template <class C>
using element = std::remove_cv_t<pointee<C>>;
template <class C>
using eigen_layout = decltype(C::IsRowMajor, std::declval<C&>().innerStride(), std::declval<C&>().outerStride(),
                              std::declval<C&>().rows(), std::declval<C&>().cols());
template <class C>
using iterated = decltype(std::begin(std::declval<C&>()) != std::end(std::declval<C&>()), *std::begin(std::declval<C&>()));
template <class C>
using subscripted = decltype(std::declval<C&>()[std::size_t{}]);
template <class C>
using dimensions = decltype(std::declval<C&>().dimensions());

/// Whether `Access` gives the elements themselves, and not rows; and lets us store them, unless C is const.
template <template <class> class Access, class C>
constexpr bool reaches_elements() {
    if constexpr (has<Access, C>) {
        using result = std::decay_t<Access<C>>;
        constexpr bool is_proxy = std::is_class_v<result> && std::is_convertible_v<Access<C>, element<C>>;
        return (std::is_same_v<result, element<C>> || is_proxy) &&
               (std::is_const_v<C> || std::is_assignable_v<Access<C>, element<C>>);
    } else {
        return false;
    }
}

enum class access { data, matrix, iterator, subscript };

template <class C>
constexpr access access_to() {
    if constexpr (is_packed<C&>) {
        return access::iterator;
    } else if constexpr (has<eigen_layout, C>) {
        return access::matrix;
    } else if constexpr (reaches_elements<iterated, C>()) {
        return access::iterator;
    } else if constexpr (has<dimensions, C>) {
        return access::data;  // A tensor's subscript may not compile.
    } else {
        return reaches_elements<subscripted, C>() ? access::subscript : access::data;
    }
}

/// Types whose elements need no check, which would be slow in a debug build.
template <class C>
constexpr bool is_always_contiguous = std::is_array_v<C>;
template <class T, class Allocator>
constexpr bool is_always_contiguous<std::vector<T, Allocator>> = !std::is_same_v<T, bool>;
template <class T>
constexpr bool is_always_contiguous<std::valarray<T>> = true;

// What a type with no access to its elements may still say about its layout.
template <class C>
using stride_is_one = decltype(std::declval<C&>().stride() == 1);
template <class C>
using inner_stride_is_one = decltype(std::declval<C&>().innerStride() == 1);
template <class C>
using span_is_contiguous = decltype(bool(std::declval<C&>().span_is_contiguous()));
template <class C>
using num_elements = decltype(std::size_t(std::declval<C&>().num_elements()));

template <class C>
bool admits_gaps([[maybe_unused]] C& container) {
    bool gaps = false;
    if constexpr (has<stride_is_one, C>) gaps |= !(container.stride() == 1);
    if constexpr (has<inner_stride_is_one, C>) gaps |= !(container.innerStride() == 1);
    if constexpr (has<span_is_contiguous, C>) gaps |= !container.span_is_contiguous();
    if constexpr (has<num_elements, C>) gaps |= std::size_t(container.num_elements()) != detail::size_of(container);
    return gaps;
}

/// A matrix is read in its storage order, which is the order of its own linear index.
template <class C>
constexpr bool is_row_major() {
    if constexpr (access_to<C>() == access::matrix) {
        return bool(C::IsRowMajor);
    } else {
        return false;
    }
}

/// Calls `visit(index, element)` for each element. `by_rows` is the order for a matrix.
template <class C, class Visit>
void for_each_element(C& container, [[maybe_unused]] bool by_rows, Visit visit) {
    const std::size_t size = detail::size_of(container);
    if constexpr (access_to<C>() == access::matrix) {
        using index = decltype(container.rows());
        const index outer = by_rows ? container.rows() : container.cols(), inner = by_rows ? container.cols() : container.rows();
        std::size_t done = 0;
        for (index i = 0; i < outer; i++)
            for (index j = 0; j < inner; j++) visit(done++, by_rows ? container(i, j) : container(j, i));
    } else if constexpr (access_to<C>() == access::iterator) {
        auto next = std::begin(container);
        for (std::size_t i = 0; i < size && next != std::end(container); i++, ++next) visit(i, *next);
    } else if constexpr (access_to<C>() == access::subscript) {
        for (decltype(std::size(container) + 0) i = 0; static_cast<std::size_t>(i) < size; i++)
            visit(static_cast<std::size_t>(i), container[i]);
    } else {
        for (std::size_t i = 0; i < size; i++) visit(i, detail::start_of(container)[i]);
    }
}

/// Whether element `i` is at `data() + i`.
template <class C>
bool is_contiguous(C& container, bool by_rows) {
    if constexpr (is_always_contiguous<std::remove_const_t<C>> || access_to<C>() == access::data) {
        return true;
    } else if constexpr (access_to<C>() == access::matrix) {
        const auto row_step = C::IsRowMajor ? container.outerStride() : container.innerStride();
        const auto column_step = C::IsRowMajor ? container.innerStride() : container.outerStride();
        return (container.rows() <= 1 || row_step == (by_rows ? container.cols() : 1)) &&
               (container.cols() <= 1 || column_step == (by_rows ? 1 : container.rows()));
    } else {
        const auto start = reinterpret_cast<std::uintptr_t>(detail::start_of(container));
        std::size_t in_place = 0;
        detail::for_each_element(container, by_rows, [&](std::size_t i, auto&& each) {
            in_place += reinterpret_cast<std::uintptr_t>(std::addressof(each)) == start + i * sizeof(element<C>);
        });
        return in_place == detail::size_of(container);
    }
}

#if !ISPRIME_FAST_EXCEPTIONS
inline namespace without_exceptions {
#endif

[[noreturn]] inline void raise(const error& failure) {
#if ISPRIME_FAST_EXCEPTIONS
    throw failure;
#else
    std::fprintf(stderr, "%s\n", failure.what());
    std::abort();
#endif
}

[[noreturn]] inline void reject(const char* argument, isprime_fast_status status, const char* cause = "",
                                std::size_t index = error::no_index) {
    detail::raise(argument_error::of(argument, status, cause, index));
}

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

inline isprime_fast_options to_c(const options& given) {
    isprime_fast_options converted{};
    converted.method = static_cast<std::uint32_t>(given.method);
    if (given.lenient) converted.flags |= ISPRIME_FAST_FLAG_LENIENT;
    if (given.reject_inexact) converted.flags |= ISPRIME_FAST_FLAG_REJECT_INEXACT;
    converted.threads = given.threads;
    return converted;
}

inline void check(isprime_fast_status status, std::size_t index = error::no_index) {
    if (status != ISPRIME_FAST_OK) detail::raise(error(status, index));
}

template <class C>
void require_known_layout(C& container, const char* argument) {
    if constexpr (access_to<C>() == access::data) {
        if (detail::admits_gaps(container))
            reject(argument, ISPRIME_FAST_BAD_ARGUMENT, ": it is not one contiguous row, and has no iterator over its elements");
    }
}

/// Calls `use(pointer, size)` with the values in a row: in place if they are contiguous, else as a copy.
template <class Values, class Use>
auto with_values(const Values& values, Use use) {
    detail::require_known_layout(values, "values");
    const std::size_t size = detail::size_of(values);
    constexpr bool by_rows = is_row_major<const Values>();
    using T = element<const Values>;
    std::unique_ptr<T[]> copy;
    if (!detail::is_contiguous(values, by_rows)) {
        copy.reset(new T[size]());
        detail::for_each_element(values, by_rows, [&](std::size_t i, T value) { copy[i] = value; });
    }
    const T* start = copy ? copy.get() : detail::start_of(values);
    return use(start, size);
}

/// Has `write(bool*)` fill `out`: in place if it is contiguous, else through a mask. Returns its status.
template <class Answers, class Write>
isprime_fast_status fill(Answers& out, bool by_rows, Write write) {
    if constexpr (!is_packed<Answers&>) {
        detail::require_known_layout(out, "out");
        if (detail::is_contiguous(out, by_rows)) return write(static_cast<bool*>(static_cast<void*>(detail::start_of(out))));
    }
    mask answers(detail::size_of(out));
    const isprime_fast_status status = write(answers.data());
    // With these, the library has written nothing.
    if (status != ISPRIME_FAST_BAD_ARGUMENT && status != ISPRIME_FAST_OVERFLOW)
        detail::for_each_element(out, by_rows, [&](std::size_t i, auto&& answer) { answer = answers[i]; });
    return status;
}

template <class T>
void test(const T* values, std::size_t size, bool* out, const options& settings) {
    const isprime_fast_options c_options = to_c(settings);
    std::size_t index = error::no_index;
    const auto status = isprime_fast_array(type_of<T>(), values, size, out, &c_options, &index);
    check(status, index);
}

template <class Values, class Answers>
void test_into(const Values& values, Answers& out, const options& settings) {
    if (detail::size_of(values) != detail::size_of(out)) reject("out", ISPRIME_FAST_BAD_ARGUMENT, ": its size is not that of values");
    bool by_rows = is_row_major<Answers>();
    if constexpr (access_to<const Values>() == access::matrix && access_to<Answers>() == access::matrix) {
        // Matrices of one shape match by row and column, however each is stored.
        if (values.rows() == out.rows()) by_rows = is_row_major<const Values>();
    }
    const isprime_fast_options c_options = to_c(settings);
    std::size_t index = error::no_index;
    const auto status = detail::with_values(values, [&](const auto* start, std::size_t size) {
        return detail::fill(out, by_rows, [&](bool* answers) {
            return isprime_fast_array(type_of<element<const Values>>(), start, size, answers, &c_options, &index);
        });
    });
    check(status, index);
}

template <class Values>
mask mask_of(const Values& values, const options& settings) {
    return detail::with_values(values, [&](const auto* start, std::size_t size) {
        return mask(size, [&](bool* out) { detail::test(start, size, out, settings); });
    });
}

template <class T>
constexpr bool is_word = is_integer<T>() && std::is_unsigned_v<T> && sizeof(T) == 8;

template <class T>
constexpr std::uint64_t largest_in = UINT64_MAX >> (64 - std::numeric_limits<T>::digits);

/// Stores all the results, or none if one does not fit.
template <class Result>
void store(const std::vector<std::uint64_t>& found, Result* out) {
    for (std::size_t i = 0; i < found.size(); i++)
        if (found[i] > largest_in<Result>) detail::raise(error(ISPRIME_FAST_OVERFLOW, i));
    std::transform(found.begin(), found.end(), out, [](std::uint64_t each) { return static_cast<Result>(each); });
}

template <class Search, class T>
std::vector<std::uint64_t> search_array(Search search, const T* values, std::size_t size, const options& settings) {
    const isprime_fast_options c_options = to_c(settings);
    std::vector<std::uint64_t> found(size);
    for (std::size_t i = 0; i < size; i++) found[i] = number(values[i]).start(i);
    check(search(found.data(), size, found.data(), &c_options));
    return found;
}

template <class Search, class Values>
std::vector<std::uint64_t> search_array(Search search, const Values& values, const options& settings) {
    return detail::with_values(
        values, [&](const auto* start, std::size_t size) { return detail::search_array(search, start, size, settings); });
}

template <class Search, class T, class Prime>
void search_array(Search search, const T* values, std::size_t size, Prime* out, const options& settings) {
    if constexpr (is_word<T> && is_word<Prime>) {
        const isprime_fast_options c_options = to_c(settings);
        check(search(reinterpret_cast<const std::uint64_t*>(values), size, reinterpret_cast<std::uint64_t*>(out),
                     &c_options));
    } else {
        if (size != 0 && !(values && out)) detail::raise(error(ISPRIME_FAST_NULL_POINTER));
        const std::vector<std::uint64_t> found = search_array(search, values, size, settings);
        detail::store(found, out);
    }
}

/// The nth primes or the counts of primes, as `Argument` decides. They are to be stored as `Result`.
template <class Argument, class Result = std::uint64_t, class T>
std::vector<std::uint64_t> query_array(const T* values, std::size_t size, const options& settings) {
    const isprime_fast_options c_options = to_c(settings);
    std::vector<std::uint64_t> found(size);
    for (std::size_t i = 0; i < size; i++) found[i] = Argument(values[i]).to_u64(settings, i);
    if constexpr (std::numeric_limits<Result>::digits < 64) {
        // One step tells whether the largest answer can fit, before any long work.
        const auto top = std::max_element(found.begin(), found.end());
        if (size != 0 && *top > largest_in<Result> / Argument::growth) {
            std::uint64_t argument = *top, state[ISPRIME_FAST_STATE_WORDS(1)] = {};
            std::uint32_t progress;
            if (Argument::step()(&argument, 1, std::numeric_limits<Result>::digits, state, &progress, &c_options) == ISPRIME_FAST_OVERFLOW)
                detail::raise(error(ISPRIME_FAST_OVERFLOW, static_cast<std::size_t>(top - found.begin())));
        }
    }
    check(Argument::array()(found.data(), size, found.data(), &c_options));
    return found;
}

template <class Argument, class Values>
std::vector<std::uint64_t> query_array(const Values& values, const options& settings) {
    return detail::with_values(
        values, [&](const auto* start, std::size_t size) { return detail::query_array<Argument>(start, size, settings); });
}

template <class Argument, class T, class Result>
void query_array(const T* values, std::size_t size, Result* out, const options& settings) {
    if (size != 0 && !(values && out)) detail::raise(error(ISPRIME_FAST_NULL_POINTER));
    detail::store(detail::query_array<Argument, Result>(values, size, settings), out);
}

/// The arguments of a count or a list, judged in their order.
struct progression {
    progression(number from, number to, number by) : first(from.to_u64("first")), last(to.to_u64("last")), step(by.step()) {}
    std::uint64_t first, last, step;
};

inline void grow(std::vector<std::uint64_t>& list, std::uint64_t more) {
    if (!isprime_fast_could_fit(list.size() + more, sizeof more)) detail::raise(error(ISPRIME_FAST_OUT_OF_MEMORY));
    const std::size_t size = list.size() + static_cast<std::size_t>(more);
#if ISPRIME_FAST_EXCEPTIONS
    try {
        list.reserve(size);
    } catch (const std::bad_alloc&) {
        detail::raise(error(ISPRIME_FAST_OUT_OF_MEMORY));
    }
#else
    list.reserve(size);
#endif
    list.resize(size);
}

inline std::optional<std::uint64_t> if_found(std::uint64_t prime) {
    return prime == 0 ? std::nullopt : std::optional(prime);
}

#if !ISPRIME_FAST_EXCEPTIONS
}  // namespace without_exceptions
#endif
}  // namespace detail

#if !ISPRIME_FAST_EXCEPTIONS
inline namespace without_exceptions {
#endif

/// Returns whether one value is prime. Negative, fractional and non-finite values give false. Wider types, such as
/// long double and __int128, do not compile.
template <class T, detail::if_element<T> = 0>
bool is_prime(T value) noexcept {
    if constexpr (std::is_same_v<T, float>) {
        return isprime_fast_f32(value);
    } else if constexpr (std::is_same_v<T, double>) {
        return isprime_fast_f64(value);
    } else {
        return isprime_fast_u64(detail::at_least_zero(value));
    }
}

/// Fills `out[0]` to `out[size - 1]`. Throws `error` for a negative, fractional or non-finite value,
/// and leaves `out` all false.
template <class T, detail::if_element<T> = 0>
void is_prime(const T* values, std::size_t size, bool* out, const options& settings = {}) {
    detail::test(values, size, out, settings);
}

/// Fills a std::vector<bool>, or a container or view of bool, char or unsigned char, of the same size as
/// `values`.
template <class Values, class Answers, detail::if_values<Values> = 0, detail::if_answers<Answers> = 0>
void is_prime(const Values& values, Answers&& out, const options& settings = {}) {
    detail::test_into(values, out, settings);
}

/// Tests a built-in array, a valarray, or any container or view with data() and size(). Contiguous
/// values are read in place. Others, such as a row of an Eigen matrix, are copied first.
template <class Values, detail::if_values<Values> = 0>
mask is_prime(const Values& values, const options& settings = {}) {
    return detail::mask_of(values, settings);
}

/// Tests an expression of valarrays, such as `2 * v + 1`, which has a type of its own.
template <class Expression, class T = decltype(std::declval<const Expression&>().sum()), detail::if_element<T> = 0,
          std::enable_if_t<std::is_convertible_v<Expression, std::valarray<T>> &&
                               !std::is_base_of_v<std::valarray<T>, Expression>, int> = 0>
mask is_prime(const Expression& values, const options& settings = {}) {
    return detail::mask_of(std::valarray<T>(values), settings);
}

#define ISPRIME_FAST_TEXT_IS_DEPRECATED \
    [[deprecated("this tests the character codes of the text, not the number it spells: use std::stoull")]]

template <class Text, class Answers, detail::if_values<Text, true> = 0, detail::if_answers<Answers> = 0>
ISPRIME_FAST_TEXT_IS_DEPRECATED void is_prime(const Text& text, Answers&& out, const options& settings = {}) {
    detail::test_into(text, out, settings);
}

template <class Text, detail::if_values<Text, true> = 0>
ISPRIME_FAST_TEXT_IS_DEPRECATED mask is_prime(const Text& text, const options& settings = {}) {
    return detail::mask_of(text, settings);
}

#undef ISPRIME_FAST_TEXT_IS_DEPRECATED

/// Tests a list in braces.
template <class T, detail::if_element<T> = 0>
mask is_prime(std::initializer_list<T> values, const options& settings = {}) {
    return detail::mask_of(values, settings);
}

/// Tests a list of mixed types, such as `{2, 2305843009213693951}`.
inline mask is_prime(std::initializer_list<detail::number> values, const options& settings = {}) {
    std::vector<std::uint64_t> converted;
    for (const detail::number& n : values) {
        const bool is_let_pass = n.status == ISPRIME_FAST_INEXACT ? !settings.reject_inexact : settings.lenient;
        if (!is_let_pass) detail::check(n.status, converted.size());
        converted.push_back(n.value);
    }
    return detail::mask_of(converted, settings);
}

// In the functions below, a whole float or double works wherever an integer does. A fraction, a NaN or an infinity
// throws `error`. So does a double of 2^53 or more, or a float of 2^24 or more, because it may have been rounded.

/// Fills `out[i]` for `first + i * step`. Throws `error` if an argument is negative or the last element
/// passes 2^64 - 1.
inline void range(detail::number first, detail::number step, std::size_t size, bool* out,
                  const options& settings = {}) {
    const isprime_fast_options c_options = detail::to_c(settings);
    detail::check(isprime_fast_range(first.to_u64("first"), step.to_u64("step"), size, out, &c_options));
}

/// Does the same for any container that is_prime can fill.
template <class Answers, detail::if_answers<Answers> = 0>
void range(detail::number first, detail::number step, Answers&& out, const options& settings = {}) {
    const isprime_fast_options c_options = detail::to_c(settings);
    const std::uint64_t start = first.to_u64("first"), stride = step.to_u64("step");
    detail::check(detail::fill(out, detail::is_row_major<std::remove_reference_t<Answers>>(), [&](bool* answers) {
        return isprime_fast_range(start, stride, detail::size_of(out), answers, &c_options);
    }));
}

/// Returns the answers for `size` elements as a mask.
inline mask range(detail::number first, detail::number step, std::size_t size,
                  const options& settings = {}) {
    return mask(size, [&](bool* out) { isprime_fast::range(first, step, size, out, settings); });
}

/// Returns the smallest prime that is at least `n`, if there is one below 2^64.
template <class T, detail::if_element<T> = 0>
std::optional<std::uint64_t> next_prime(T n) noexcept(detail::is_integer<T>()) {
    return detail::if_found(isprime_fast_next_prime(detail::number(n).start()));
}

/// Returns the largest prime that is at most `n`, if there is one.
template <class T, detail::if_element<T> = 0>
std::optional<std::uint64_t> prev_prime(T n) noexcept(detail::is_integer<T>()) {
    return detail::if_found(isprime_fast_prev_prime(detail::number(n).start()));
}

/// Counts the primes among `first`, `first + step`, ... up to and including `last`. Throws `error` for
/// a negative argument or a step of 0.
inline std::uint64_t count_primes(detail::number first, detail::number last, detail::number step = 1,
                                  const options& settings = {}) {
    const isprime_fast_options c_options = detail::to_c(settings);
    const detail::progression progression(first, last, step);
    std::uint64_t count = 0;
    detail::check(isprime_fast_count(progression.first, progression.last, progression.step, &count, &c_options));
    return count;
}

/// Returns the number of independent parts of that count. isprime_fast.h explains parts and shares.
inline std::uint64_t count_parts(detail::number first, detail::number last, detail::number step = 1) {
    return isprime_fast_count_parts(first.to_u64("first"), last.to_u64("last"), step.to_u64("step"));
}

/// Returns the contribution of the parts from `begin` to `end - 1` to that count, modulo 2^64.
/// Throws `error` for parts that do not exist.
inline std::uint64_t count_share(detail::number first, detail::number last, detail::number step,
                                 detail::number begin, detail::number end, const options& settings = {}) {
    const isprime_fast_options c_options = detail::to_c(settings);
    const detail::progression progression(first, last, step);
    const std::uint64_t from = begin.to_u64("begin"), to = end.to_u64("end");
    if (from > to || to > isprime_fast_count_parts(progression.first, progression.last, progression.step))
        detail::reject("begin and end", ISPRIME_FAST_BAD_ARGUMENT, ": they must satisfy begin <= end <= count_parts");
    std::uint64_t share = 0;
    detail::check(isprime_fast_count_share(progression.first, progression.last, progression.step, from, to, &share, &c_options));
    return share;
}

/// Returns the primes that count_primes counts, in rising order.
/// A list that cannot fit in memory throws `error` at once.
inline std::vector<std::uint64_t> primes(detail::number first, detail::number last, detail::number step = 1,
                                         const options& settings = {}) {
    const isprime_fast_options c_options = detail::to_c(settings);
    const detail::progression progression(first, last, step);
    std::vector<std::uint64_t> found;
    std::uint64_t resume = progression.first;
    do {
        const std::size_t size = found.size();
        detail::grow(found, isprime_fast_capacity(resume, progression.last, progression.step));
        std::size_t written = 0;
        detail::check(isprime_fast_list(resume, progression.last, progression.step, found.data() + size, found.size() - size,
                                        &written, &resume, &c_options));
        found.resize(size + written);
    } while (resume != 0);
    return found;
}

/// Returns next_prime of each value in a container, or 0 where there is none.
template <class Values, detail::if_values<Values> = 0>
std::vector<std::uint64_t> next_prime_array(const Values& values, const options& settings = {}) {
    return detail::search_array(isprime_fast_next_prime_array, values, settings);
}

/// Does the same for a list in braces.
inline std::vector<std::uint64_t> next_prime_array(std::initializer_list<detail::number> values,
                                                   const options& settings = {}) {
    return detail::search_array(isprime_fast_next_prime_array, values.begin(), values.size(), settings);
}

/// Stores the results in `out`, which may be `values` itself. If its type cannot hold a prime, nothing is written.
template <class T, class Prime, detail::if_element<T> = 0, detail::if_element<Prime> = 0>
void next_prime_array(const T* values, std::size_t size, Prime* out, const options& settings = {}) {
    detail::search_array(isprime_fast_next_prime_array, values, size, out, settings);
}

inline void next_prime_array(const std::uint64_t* values, std::size_t size, std::uint64_t* out,
                             const options& settings = {}) {
    detail::search_array(isprime_fast_next_prime_array, values, size, out, settings);
}

/// Returns prev_prime of each value in a container, or 0 where there is none.
template <class Values, detail::if_values<Values> = 0>
std::vector<std::uint64_t> prev_prime_array(const Values& values, const options& settings = {}) {
    return detail::search_array(isprime_fast_prev_prime_array, values, settings);
}

/// Does the same for a list in braces.
inline std::vector<std::uint64_t> prev_prime_array(std::initializer_list<detail::number> values,
                                                   const options& settings = {}) {
    return detail::search_array(isprime_fast_prev_prime_array, values.begin(), values.size(), settings);
}

/// Stores the results in `out`, which may be `values` itself. If its type cannot hold a prime, nothing is written.
template <class T, class Prime, detail::if_element<T> = 0, detail::if_element<Prime> = 0>
void prev_prime_array(const T* values, std::size_t size, Prime* out, const options& settings = {}) {
    detail::search_array(isprime_fast_prev_prime_array, values, size, out, settings);
}

inline void prev_prime_array(const std::uint64_t* values, std::size_t size, std::uint64_t* out,
                             const options& settings = {}) {
    detail::search_array(isprime_fast_prev_prime_array, values, size, out, settings);
}

/// Returns the nth prime, where the first is 2. Throws `error` unless `n` is a whole number from 1 to
/// 425656284035217743, the number of primes below 2^64.
inline std::uint64_t nth_prime(detail::ordinal n, const options& settings = {}) {
    const isprime_fast_options c_options = detail::to_c(settings);
    std::uint64_t prime = 0;
    detail::check(isprime_fast_nth_prime(n.to_u64(settings), &prime, &c_options));
    return prime;
}

/// Returns the number of primes up to and including `x`. Any finite `x` below 2^64 is valid: a fraction is rounded
/// down, and a negative number gives 0. A very large float is an error only with `reject_inexact`.
inline std::uint64_t prime_pi(detail::real x, const options& settings = {}) {
    const isprime_fast_options c_options = detail::to_c(settings);
    std::uint64_t count = 0;
    detail::check(isprime_fast_prime_pi(x.to_u64(settings), &count, &c_options));
    return count;
}

/// Returns nth_prime for each value in a container. The values may be in any order.
template <class Values, detail::if_values<Values> = 0>
std::vector<std::uint64_t> nth_prime_array(const Values& n, const options& settings = {}) {
    return detail::query_array<detail::ordinal>(n, settings);
}

/// Does the same for a list in braces.
inline std::vector<std::uint64_t> nth_prime_array(std::initializer_list<detail::ordinal> n, const options& settings = {}) {
    return detail::query_array<detail::ordinal>(n.begin(), n.size(), settings);
}

/// Stores the results in `out`, which may be `n` itself. After an error, `out` is unchanged.
template <class T, class Result, detail::if_element<T> = 0, detail::if_element<Result> = 0>
void nth_prime_array(const T* n, std::size_t size, Result* out, const options& settings = {}) {
    detail::query_array<detail::ordinal>(n, size, out, settings);
}

/// Returns prime_pi for each value in a container. The values may be in any order.
template <class Values, detail::if_values<Values> = 0>
std::vector<std::uint64_t> prime_pi_array(const Values& x, const options& settings = {}) {
    return detail::query_array<detail::real>(x, settings);
}

/// Does the same for a list in braces.
inline std::vector<std::uint64_t> prime_pi_array(std::initializer_list<detail::real> x, const options& settings = {}) {
    return detail::query_array<detail::real>(x.begin(), x.size(), settings);
}

/// Stores the results in `out`, which may be `x` itself. After an error, `out` is unchanged.
template <class T, class Result, detail::if_element<T> = 0, detail::if_element<Result> = 0>
void prime_pi_array(const T* x, std::size_t size, Result* out, const options& settings = {}) {
    detail::query_array<detail::real>(x, size, out, settings);
}

/// The primes among `first`, `first + step`, ... up to and including `last`, computed as they are needed.
///
///     for (std::uint64_t prime : prime_range(100, UINT64_MAX)) ...
///
/// The first prime comes at once. An iterator keeps a buffer that starts small and doubles up to 16 MiB at most. It stays
/// valid after the range is destroyed, and it is cheap to copy.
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
        iterator& operator++() {
            if (++next_ == end_) refill();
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

        void refill() {
            const std::uint64_t latest = end_ ? end_[-1] : 0, held = buffer_->capacity;
            next_ = end_ = nullptr;
            if (buffer_->from.rest.first > buffer_->from.rest.last) return;
            // A long buffer leaves the cache. It is worth that only where the sieve takes long to set up.
            const bool grows = held < 1 << 18 || (held < 1 << 21 && held * held / 4 < latest);
            const std::size_t capacity = std::max<std::size_t>(buffer_->capacity << grows, 16);
            if (buffer_.use_count() > 1 || capacity > buffer_->capacity) {
                buffer_.reset(new buffer{buffer_->from, capacity, nullptr});
                buffer_->primes.reset(new std::uint64_t[capacity]);
            }
            auto& [rest, settings, falls] = buffer_->from;
            std::size_t written = 0;
            std::uint64_t resume = 0;
            detail::check((falls ? isprime_fast_list_down : isprime_fast_list)(
                rest.first, rest.last, rest.step, buffer_->primes.get(), capacity, &written, &resume, &settings));
            (falls ? rest.last : rest.first) = resume;
            if (resume == 0) rest.first = 1, rest.last = 0;
            if (written != 0) next_ = buffer_->primes.get(), end_ = next_ + written;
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

    iterator begin() const { return iterator(source_); }
    iterator end() const noexcept { return {}; }

private:
    source source_;
};

#if !ISPRIME_FAST_EXCEPTIONS
}  // namespace without_exceptions
#endif
}  // namespace isprime_fast

#ifdef __cpp_lib_ranges
template <>
inline constexpr bool std::ranges::enable_view<isprime_fast::prime_range> = true;
template <>
inline constexpr bool std::ranges::enable_borrowed_range<isprime_fast::prime_range> = true;
#endif

#undef ISPRIME_FAST_EXCEPTIONS

#endif  // C++17
#endif
