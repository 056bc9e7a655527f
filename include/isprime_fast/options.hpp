// The options of a call. Part of isprime_fast.hpp.
#ifndef ISPRIME_FAST_OPTIONS_HPP
#define ISPRIME_FAST_OPTIONS_HPP

#include <cstdint>

#include "../isprime_fast.h"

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

inline isprime_fast_options to_c(const options& given) {
    isprime_fast_options converted{};
    converted.method = static_cast<std::uint32_t>(given.method);
    if (given.lenient) converted.flags |= ISPRIME_FAST_FLAG_LENIENT;
    if (given.reject_inexact) converted.flags |= ISPRIME_FAST_FLAG_REJECT_INEXACT;
    converted.threads = given.threads;
    return converted;
}

}  // namespace detail
}  // namespace isprime_fast

#endif
