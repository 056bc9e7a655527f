/* The static library leaves the caller's libm in place, and links beside another Rust archive. */
#include "check.h"

#include <dlfcn.h>
#include <math.h>

int other_rust_library(int n);

static bool is_from_libm(void (*function)(void)) {
    Dl_info info;
    void *address;
    memcpy(&address, &function, sizeof address);
    return dladdr(address, &info) && strstr(info.dli_fname, "libm.so");
}

int main(void) {
    sample s = make_sample(3000);
    check_sample(s, NULL, malloc(s.len));
#ifdef WITH_OTHER_RUST
    CHECK(other_rust_library(12345) == 5 && other_rust_library(-1) == -1);
    (void)is_from_libm;
#else
    CHECK(is_from_libm((void (*)(void))fma) && is_from_libm((void (*)(void))cbrt));
    CHECK(is_from_libm((void (*)(void))fmod) && is_from_libm((void (*)(void))sqrt));
#endif
    return 0;
}
