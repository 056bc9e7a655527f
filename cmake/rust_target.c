/* Compiled by RustTarget.cmake, which reads Rust's name for the compiler's target from the result. */
#include <limits.h> /* defines __GLIBC__ */

#if defined(__x86_64__) && !defined(__ILP32__) || defined(_M_X64) && !defined(_M_ARM64EC)
#define CPU "x86_64"
#elif defined(__i386__) || defined(_M_IX86)
#define CPU "i686"
#elif defined(__aarch64__) && !defined(__AARCH64EB__) || defined(_M_ARM64)
#define CPU "aarch64"
#elif defined(__arm__) && defined(__ARM_PCS_VFP) && __ARM_ARCH >= 7
#define CPU "armv7"
#define ABI "eabihf"
#elif defined(__powerpc64__) && defined(__LITTLE_ENDIAN__)
#define CPU "powerpc64le"
#elif defined(__powerpc64__)
#define CPU "powerpc64"
#elif defined(__s390x__)
#define CPU "s390x"
#elif defined(__riscv) && __riscv_xlen == 64
#define CPU "riscv64gc"
#elif defined(__loongarch64)
#define CPU "loongarch64"
#endif

#ifndef ABI
#define ABI ""
#endif

#if defined(__MINGW32__) && defined(__clang__) && (defined(_UCRT) || defined(__aarch64__))
#define SYSTEM "pc-windows-gnullvm"
#elif defined(__MINGW32__)
#define SYSTEM "pc-windows-gnu"
#elif defined(_MSC_VER)
#define SYSTEM "pc-windows-msvc"
#elif defined(__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__)
#define SYSTEM "apple-darwin"
#elif defined(__GLIBC__) && defined(__linux__)
#define SYSTEM "unknown-linux-gnu" ABI
#elif defined(__linux__) && !defined(__ANDROID__) && !defined(__UCLIBC__)
#define SYSTEM "unknown-linux-musl" ABI /* which, on principle, defines no macro */
#elif defined(__FreeBSD__)
#define SYSTEM "unknown-freebsd"
#endif

#if defined(CPU) && defined(SYSTEM)
const char name[] = "rust-target[" CPU "-" SYSTEM "]";
#else
const char name[] = "unknown";
#endif

int main(int argc, char **argv) {
    (void)argv;
    return name[argc];
}
