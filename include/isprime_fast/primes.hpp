// Counts and lists of primes. Part of isprime_fast.hpp.
#ifndef ISPRIME_FAST_PRIMES_HPP
#define ISPRIME_FAST_PRIMES_HPP

#include <cstddef>
#include <cstdint>
#include <new>
#include <vector>

#include "numbers.hpp"

namespace isprime_fast::detail {
ISPRIME_FAST_BEGIN_VARIANT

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

ISPRIME_FAST_END_VARIANT
}  // namespace isprime_fast::detail

namespace isprime_fast {
ISPRIME_FAST_BEGIN_VARIANT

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

ISPRIME_FAST_END_VARIANT
}  // namespace isprime_fast

#endif
