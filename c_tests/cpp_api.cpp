// The C++ header: answers, errors, and what must not compile.
#include <array>
#include <cmath>
#include <limits>
#include <vector>
#if __cplusplus >= 202002L
#include <ranges>
#include <span>
#endif

#include "cpp_check.hpp"

using isprime_fast::error;
using isprime_fast::is_prime;

template <class Call>
static bool throws(isprime_fast_status status, std::size_t index, Call call) {
    try {
        call();
    } catch (const std::exception& caught) {
        auto& ours = dynamic_cast<const error&>(caught);
        bool explained = std::string(ours.what()).find(isprime_fast_status_message(status)) != std::string::npos;
        return ours.status() == status && ours.index() == index && explained;
    }
    return false;
}

template <class T, class = void>
constexpr bool accepted = false;
template <class T>
constexpr bool accepted<T, std::void_t<decltype(is_prime(std::declval<T>()))>> = true;
#ifdef __SIZEOF_INT128__
__extension__ using wide = __int128;
#else
using wide = long double;
#endif
static_assert(accepted<long> && accepted<std::vector<long long>>);
static_assert(!accepted<long double> && !accepted<wide> && !accepted<int*> && !accepted<isprime_fast::prime_range>);
static_assert(!accepted<std::vector<long double>> && !accepted<std::vector<wide>>);

template <class T>
static void check_type() {
    // The largest prime of each size; read as any other type, it would be something else.
    const int digits = std::numeric_limits<T>::digits;
    const int gap = digits == 7 || digits == 31 ? 0 : digits == 15 ? 18 : digits == 16 ? 14 : digits == 24 ? 2
                    : digits == 53 ? 110 : digits == 63 ? 24 : digits == 64 ? 58 : 4;
    const T largest = static_cast<T>((UINT64_MAX >> (64 - digits)) - static_cast<unsigned>(gap));
    CHECK(is_prime(T{97}) && !is_prime(T{91}) && is_prime(largest));
    CHECK(equals(is_prime(std::vector<T>{2, 91, largest}), {true, false, true}));
    if constexpr (std::is_signed_v<T>) {
        CHECK(!is_prime(T{-5}) && !is_prime(T{-59}));
        CHECK(throws(ISPRIME_FAST_NEGATIVE, 1, [] { is_prime(std::array<T, 3>{2, -59, -1}); }));
    }
}

template <class... T>
static void check_types() {
    (check_type<T>(), ...);
}

static void containers() {
    const int values[] = {2, 9, 97};
    CHECK(equals(is_prime(values), {true, false, true}) && equals(is_prime({4.0, 5.0}), {false, true}));
    CHECK(is_prime(std::vector<double>{}).empty());

    bool plain[3];
    std::vector<unsigned char> bytes(3, 7);
    isprime_fast::mask answers(3);
    is_prime(values, plain);
    is_prime(values, bytes);
    is_prime(values, 2, answers.data());
    CHECK(equals(plain, {true, false, true}) && equals(bytes, {true, false, true}));
    CHECK(equals(answers, {true, false, false}));
    CHECK(throws(ISPRIME_FAST_BAD_ARGUMENT, error::no_index, [&] { is_prime(std::vector{2, 3}, plain); }));
#if __cplusplus >= 202002L
    is_prime(std::span(values).subspan(1), std::span(plain).first(2));
    CHECK(equals(plain, {false, true, true}) && is_prime(std::span(values)).count() == 2);
#endif

    isprime_fast::mask copy = answers, moved = std::move(answers);
    moved.data()[1] = true;
    answers = moved;
    CHECK(copy.count() == 1 && answers.count() == 2 && answers.size() == 3 && answers[1]);
}

static void valarrays_and_packed_answers() {
    const std::valarray<double> values{2, 9, 97};
    CHECK(equals(is_prime(values), {true, false, true}) && is_prime(std::valarray<int>()).empty());
    CHECK(equals(is_prime(values + 2.0), {false, true, false}));
    CHECK(equals(is_prime(values[std::slice(1, 2, 1)]), {false, true}));
    std::valarray<bool> marks(3);
    is_prime(values, marks);
    CHECK(equals(marks, {true, false, true}));

    std::vector<bool> bits(3);
    is_prime(values, bits);
    CHECK(equals(bits, {true, false, true}));
    CHECK(throws(ISPRIME_FAST_OVERFLOW, error::no_index, [&] { isprime_fast::range(UINT64_MAX, 1, bits); }));
    CHECK(throws(ISPRIME_FAST_BAD_ARGUMENT, error::no_index, [&] { is_prime(std::vector{2, 3}, bits); }));
    CHECK(equals(bits, {true, false, true}));
    CHECK(throws(ISPRIME_FAST_NEGATIVE, 1, [&] { is_prime(std::vector{2, -3, 5}, bits); }));
    CHECK(equals(bits, {false, false, false}));
    bits.resize(1'000'000);
    isprime_fast::range(1, 1, bits);
    CHECK(std::count(bits.begin(), bits.end(), true) == 78'498);
}

static void settings() {
    const std::vector<double> values{7, 0x1p61, 7.5, std::nan("")};
    CHECK(!is_prime(7.5) && throws(ISPRIME_FAST_NOT_INTEGER, 2, [&] { is_prime(values); }));
    isprime_fast::options options;
    options.lenient = true;
    options.threads = 1;
    options.method = isprime_fast::method::reference;
    CHECK(equals(is_prime(values, options), {true, false, false, false}));
    options.reject_inexact = true;
    CHECK(throws(ISPRIME_FAST_INEXACT, 1, [&] { is_prime(values, options); }));
}

static void ranges_and_next_primes() {
    using isprime_fast::next_prime, isprime_fast::prev_prime, isprime_fast::range;
    CHECK(range(1, 1, 10'000'000).count() == 664'579);
    std::array<bool, 3> out;
    range(3, 4u, out);
    CHECK(equals(out, {true, true, true}));
    CHECK(throws(ISPRIME_FAST_OVERFLOW, error::no_index, [] { range(UINT64_MAX, 1, 2); }));
    CHECK(throws(ISPRIME_FAST_NEGATIVE, error::no_index, [] { range(-59, 1, 1); }));
    CHECK(next_prime(90) == 97u && next_prime(-59) == 2u && next_prime(INT32_MAX - 1) == 2147483647u);
    CHECK(prev_prime(100) == 97u && !prev_prime(-1) && !prev_prime(1) && !next_prime(UINT64_MAX));
}

static void counts_and_lists() {
    using namespace isprime_fast;
    using list = std::vector<std::uint64_t>;
    CHECK(count_primes(0, 10'000'000) == 664'579 && count_primes(1, 100, 10) == 5 && count_primes(9, 1) == 0);
    CHECK(primes(1, 50, 10) == list{11, 31, 41} && primes(9, 1).empty() && primes(0, UINT64_MAX, 2) == list{2});
    CHECK(primes(UINT64_MAX - 60, UINT64_MAX) == list{UINT64_MAX - 58} && primes(0, 1'000'000).size() == 78'498);
    CHECK(throws(ISPRIME_FAST_BAD_ARGUMENT, error::no_index, [] { primes(1, 9, 0); }));
    CHECK(throws(ISPRIME_FAST_NEGATIVE, error::no_index, [] { count_primes(1, -1); }));
    const auto parts = isprime_fast::count_parts(0, 1e10);
    CHECK(isprime_fast::count_share(0, 1e10, 1, 0, 2) + isprime_fast::count_share(0, 1e10, 1, 2, parts) == 455'052'511);
    CHECK(throws(ISPRIME_FAST_BAD_ARGUMENT, error::no_index, [] { isprime_fast::count_share(0, 9, 1, 0, 2); }));
    CHECK(throws(ISPRIME_FAST_OUT_OF_MEMORY, error::no_index, [] { primes(0, 1'000'000'000'000'000'000); }));

    CHECK(next_prime_array(std::vector<signed char>{-59, 90, 127}) == list{2, 97, 127});
    CHECK(prev_prime_array(std::valarray<int>{-59, 90}) == list{0, 89} && next_prime_array(list{}).empty());
    std::uint64_t values[] = {90, UINT64_MAX};
    prev_prime_array(values, 2, values);
    next_prime_array(values, 2, values);
    CHECK(values[0] == 89 && values[1] == UINT64_MAX - 58);
}

static void literals_as_users_type_them() {
    using namespace isprime_fast;
    using list = std::vector<std::uint64_t>;
    CHECK(count_primes(0, 1e7) == 664'579 && primes(1e2, 110.0f, 1.0) == list{101, 103, 107, 109});
    CHECK(next_prime(1e9) == 1'000'000'007u && range(1e9, 1, 8)[7] && noexcept(next_prime(1)));
    CHECK(next_prime_array({14, 24}) == list{17, 29} && prev_prime_array({14u, 1e2, -1}) == list{13, 97, 0});
    CHECK(equals(is_prime({2, 2305843009213693951, 9.0, 1e300}), {true, true, false, false}));
    CHECK(throws(ISPRIME_FAST_NOT_INTEGER, 1, [] { is_prime({2, 2.5}); }));
    CHECK(throws(ISPRIME_FAST_INEXACT, 1, [] { next_prime_array({2, 1e17}); }));
    options settings;
    settings.lenient = settings.reject_inexact = true;
    CHECK(throws(ISPRIME_FAST_INEXACT, 2, [&] { is_prime({-2, 2.5, 1e17}, settings); }));

    CHECK(says("for last, the value is too large", [] { count_primes(0, 1e17); }));
    CHECK(says("for first, the value is negative", [] { primes(-1, 0.5); }));
    CHECK(says("for step, an argument is invalid: it is 0", [] { primes(1, 9, 0); }));
    CHECK(says("for begin and end, ", [] { count_share(0, 9, 1, 0, 2); }));
    CHECK(says("for out, ", [] { is_prime(std::vector{2, 3}, std::array<bool, 3>{}); }));
}

template <class T>
static void next_primes_through_pointers() {
    T values[] = {14, 24};
    isprime_fast::next_prime_array(values, 2, values);
    CHECK(static_cast<int>(values[0]) == 17 && static_cast<int>(values[1]) == 29);
    signed char narrow[] = {0, 0};
    values[1] = 140;
    CHECK(throws(ISPRIME_FAST_OVERFLOW, 1, [&] { isprime_fast::prev_prime_array(values, 2, narrow); }) && !narrow[0]);
}

static void nth_prime_and_pi() {
    using namespace isprime_fast;
    using list = std::vector<std::uint64_t>;
    CHECK(nth_prime(1e6) == 15'485'863 && prime_pi(1e9) == 50'847'534 && prime_pi(-3) == 0 && prime_pi(6.999f) == 3);
    CHECK(nth_prime_array({25, 1e6, 1u}) == list{97, 15'485'863, 2} && nth_prime_array(list{}).empty());
    CHECK(prime_pi_array(std::array{100.5, -1.0, 1e7}) == list{25, 0, 664'579});
    CHECK(throws(ISPRIME_FAST_BAD_ARGUMENT, 1, [] { nth_prime_array({4e15, 0}); }));
    CHECK(throws(ISPRIME_FAST_OVERFLOW, 0, [] { nth_prime_array({UINT64_MAX, 0}); }));
    CHECK(says("for n, the value is not an integer", [] { nth_prime(2.5); }));
    options exact;
    exact.reject_inexact = true;
    CHECK(throws(ISPRIME_FAST_INEXACT, 1, [&] { prime_pi_array({1, 1e17}, exact); }));

    int values[] = {105'097'565, 3};
    nth_prime_array(values, 2, values);
    CHECK(values[0] == 2'147'483'647 && values[1] == 5);
    prime_pi_array(values, 2, values);
    CHECK(values[0] == 105'097'565 && values[1] == 3);
    // Each of these would take many minutes to compute.
    const std::int64_t huge[] = {1, 216'289'611'853'439'385};
    std::int64_t out[] = {9, 9};
    CHECK(throws(ISPRIME_FAST_OVERFLOW, 1, [&] { nth_prime_array(huge, 2, out); }) && out[0] == 9);
    CHECK(throws(ISPRIME_FAST_OVERFLOW, 1, [&] { prime_pi_array(huge, 2, values); }) && values[1] == 3);
}

static void iterators() {
    using isprime_fast::prime_range;
    std::uint64_t count = 0, sum = 0;
    for (std::uint64_t prime : prime_range(0, 2e6)) sum += prime;
    for (std::uint64_t prime : prime_range(0, 4e7).reversed()) count += prime > 1;
    CHECK(sum == 142'913'828'922 && count == 2'433'654);
    CHECK(*prime_range(0, UINT64_MAX).reversed().begin() == UINT64_MAX - 58);
    CHECK(*prime_range(90, UINT64_MAX).reversed().reversed().begin() == 97);

    // A copy keeps its place while the original goes on through several buffers.
    auto original = prime_range(0, UINT64_MAX).begin(), copy = original++;
    std::advance(original, 998);
    CHECK(*copy == 2 && *original == 7919 && copy != original && std::next(copy, 999) == original);
    CHECK(prime_range(24, 28).empty() && !prime_range(24, 29).empty() && prime_range(24, 40).reversed().front() == 37);
    CHECK(says("holds no prime", [] { prime_range(24, 28).front(); }));
#ifdef __cpp_lib_ranges
    static_assert(std::ranges::forward_range<prime_range> && std::ranges::view<prime_range>);
#if !defined(__clang__) || __clang_major__ >= 16  // Earlier ones cannot compile the views of libstdc++.
    auto some = prime_range(10, UINT64_MAX) | std::views::filter([](auto p) { return p % 4 == 1; }) | std::views::take(3);
    CHECK(std::ranges::equal(some, std::array{13u, 17u, 29u}));
#endif
    CHECK(*std::ranges::find_if(prime_range(0, 1000).reversed(), [](auto p) { return p < 100; }) == 97);
#endif
}

static void an_iterator_goes_on_after_an_exception() {
    const isprime_fast::prime_range primes(0, 2e6);
    std::uint64_t sum = 0, failures = 0;
    for (auto next = primes.begin(); next != primes.end();) {
        sum += *next;
        try {
            arrays_fail = true;
            ++next;
        } catch (const std::bad_alloc&) {
            arrays_fail = false;
            failures++;
            ++next;
        }
    }
    arrays_fail = false;
    CHECK(sum == 142'913'828'922 && failures > 5);
}

int main() {
    an_iterator_goes_on_after_an_exception();
    nth_prime_and_pi();
    iterators();
    literals_as_users_type_them();
    next_primes_through_pointers<unsigned long long>();
    next_primes_through_pointers<unsigned long>();
    next_primes_through_pointers<int>();
    next_primes_through_pointers<double>();
    counts_and_lists();
    check_types<char, signed char, unsigned char, short, unsigned short, int, unsigned, long, unsigned long,
                long long, unsigned long long, wchar_t, char16_t, char32_t, float, double>();
    containers();
    valarrays_and_packed_answers();
    settings();
    ranges_and_next_primes();
}
