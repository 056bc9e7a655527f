// Text still compiles as character codes, but each CALL must draw a warning that says so.
#include <isprime_fast.hpp>
#include <string_view>

using namespace std::literals;
using isprime_fast::is_prime;

int main() {
    [[maybe_unused]] bool out[1] = {};
    [[maybe_unused]] std::vector<bool> bits(1);
    return CALL ? 0 : 1;
}
