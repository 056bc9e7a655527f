// The table of edge cases, through the C++ header.
#include "edge_cases.h"

#include <isprime_fast.hpp>

using namespace isprime_fast;

/// In C++, a range rises and is not negative. A search from a negative number starts at 0. Primes are uint64_t
/// whatever the type of the values, and only is_prime and prime_pi accept an inexact float.
static isprime_fast_status expected_error(const edge_case* row) {
    const isprime_fast_status of_value = status_of_value(row);
    if (is(row, "isprime")) return of_value == ISPRIME_FAST_INEXACT ? ISPRIME_FAST_OK : of_value;
    if (is(row, "next") || is(row, "prev")) return of_value == ISPRIME_FAST_NEGATIVE ? ISPRIME_FAST_OK : of_value;
    if (is(row, "pi") && !has(row, "nonfinite")) return has(row, "beyond") ? ISPRIME_FAST_OVERFLOW : ISPRIME_FAST_OK;
    if (of_value != ISPRIME_FAST_OK) return of_value;
    if (is(row, "nth")) return status_of_n(row);
    if (has(row, "falling")) return ISPRIME_FAST_NEGATIVE;
    if (is(row, "mask")) return has(row, "beyond") ? ISPRIME_FAST_OVERFLOW : ISPRIME_FAST_OK;
    return has(row, "zerostep") ? ISPRIME_FAST_BAD_ARGUMENT : ISPRIME_FAST_OK;
}

template <class T>
static T parse(const char* text) {
    if constexpr (std::is_floating_point_v<T>) {
        return static_cast<T>(strtod(text, nullptr));
    } else {
        return static_cast<T>(strtoull(text, nullptr, 10));
    }
}

template <class T>
static bool answers(const edge_case* row) {
    const T a = parse<T>(row->a), b = parse<T>(row->b), c = parse<T>(row->c);
    const std::uint64_t answer = *row->answer;
    if (is(row, "isprime")) return is_prime(a) == (answer == 1) && marks(row, is_prime(std::vector{a}).data());
    if (is(row, "next")) return next_prime(a).value_or(0) == answer && next_prime_array(std::vector{a})[0] == answer;
    if (is(row, "prev")) return prev_prime(a).value_or(0) == answer && prev_prime_array({a})[0] == answer;
    if (is(row, "nth")) return nth_prime(a) == answer && nth_prime_array(std::vector{a})[0] == answer;
    if (is(row, "pi")) return prime_pi(a) == answer && prime_pi_array({a})[0] == answer;
    if (is(row, "factor")) {
        std::vector<std::uint64_t> repeated;
        for (const auto [prime, exponent] : factorize(a)) repeated.insert(repeated.end(), static_cast<std::size_t>(exponent), prime);
        return lists(row, repeated.data(), repeated.size()) && factorize_array(std::vector{a})[0] == factorize(a);
    }
    if (is(row, "mask")) return marks(row, range(a, c, row->len).data());
    if (is(row, "count")) return count_primes(a, b, c) == answer;
    const std::vector<std::uint64_t> found = primes(a, b, c);
    const prime_range rising(a, b, c), falling = rising.reversed();
    return lists(row, found.data(), found.size()) && std::equal(rising.begin(), rising.end(), found.begin(), found.end()) &&
           std::equal(falling.begin(), falling.end(), found.rbegin(), found.rend());
}

static bool passes(const edge_case* row) {
    const std::pair<std::string, bool (*)(const edge_case*)> by_type[] = {
        {"u8", answers<std::uint8_t>},   {"i8", answers<std::int8_t>},   {"u16", answers<std::uint16_t>},
        {"i16", answers<std::int16_t>},  {"u32", answers<std::uint32_t>}, {"i32", answers<std::int32_t>},
        {"u64", answers<std::uint64_t>}, {"i64", answers<std::int64_t>}, {"f32", answers<float>},
        {"f64", answers<double>}};
    try {
        for (const auto& [type, call] : by_type)
            if (type == row->type) return call(row) && expected_error(row) == ISPRIME_FAST_OK;
    } catch (const error& caught) {
        return caught.status() == expected_error(row);
    }
    return false;
}

int main() { return run_edge_cases(passes); }
