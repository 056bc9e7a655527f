# shellcheck shell=bash disable=SC2154,SC2034
# Other platforms, for scripts/test-long. scripts/release tests glibc 2.17 and musl.

# qemu ignores a cap on the address space, and itself aborts when the child of a threaded process
# starts a thread. It has no filter on system calls.
emulated_suite() {
    cargo test --locked --release --lib --test c_programs "$@" -- --skip no_memory --skip threads_and_memory --skip fork --skip seccomp
}

# Lets cargo build and run for a target, with the compiler and emulator of its consumers.
# Usage: aim_cargo_at TRIPLE TOOL_PREFIX RUNNER
aim_cargo_at() {
    local name=${1//-/_}
    choose_platform "$1"
    need_rust_target "$1"
    export CARGO_BUILD_TARGET=$1 CARGO_TARGET_DIR=$target/cross "CC_$name=$2-gcc" "CXX_$name=$2-g++" \
        "CARGO_TARGET_${name^^}_LINKER=$2-gcc" "CARGO_TARGET_${name^^}_RUNNER=$3"
}

aim_cargo_at_qemu() {
    local gnu=$1-linux-gnu
    aim_cargo_at "$1-unknown-linux-gnu" "$gnu" "qemu-${1/i686/i386} -L /usr/$gnu -E LD_LIBRARY_PATH=/usr/$gnu/lib"
}

# Usage: check_platform TRIPLE
check_platform() {
    choose_platform "$1"
    install_for "$1" "$scratch/$1"
    inspect "$1" "$scratch/$1"
    consume "$scratch/$1"
}

# The library's own tests, where a warning is an error.
check_own_tests() {
    cargo rustc --locked --no-default-features --lib --profile check -- -Dwarnings
    cargo test --locked --release --no-default-features --lib
}

test_arm() (
    need_packages g++-aarch64-linux-gnu
    aim_cargo_at_qemu aarch64
    emulated_suite --no-default-features
)

test_i686() (
    check_platform i686-unknown-linux-gnu
    aim_cargo_at_qemu i686
    check_own_tests
)

test_s390x() (
    check_platform s390x-unknown-linux-gnu
    aim_cargo_at_qemu s390x
    check_own_tests
)

test_windows() (
    local triple=x86_64-pc-windows-gnu
    check_platform $triple
    # Rust's test harness, but not the library, wants a DLL that Wine 8 lacks.
    x86_64-w64-mingw32-gcc -Wall -Wextra -Werror -shared c_tests/windows/bcryptprimitives.c \
        -o "$scratch/bcryptprimitives.dll"
    export WINEPATH=$scratch
    aim_cargo_at $triple x86_64-w64-mingw32 wine
    check_own_tests
)

# Settings that name the target in other ways than by the compiler's own name.
test_toolchains() (
    need_packages clang lld
    choose_platform s390x-unknown-linux-gnu
    # The C library is in the sysroot and nowhere else that Clang looks.
    mkdir -p "$scratch/sysroot/usr"
    ln -s /usr/s390x-linux-gnu /usr/s390x-linux-gnu/{include,lib} "$scratch/sysroot/usr"
    ln -s usr/lib "$scratch/sysroot/lib"
    local gcc
    gcc=$(dirname "$(s390x-linux-gnu-gcc -print-libgcc-file-name)")
    builder=(-DCMAKE_SYSTEM_NAME=Linux -DCMAKE_C_COMPILER=clang -DCMAKE_C_COMPILER_TARGET=s390x-linux-gnu
        "-DCMAKE_SYSROOT=$scratch/sysroot")
    LDFLAGS="-B$gcc -L$gcc" install_for s390x-unknown-linux-gnu "$scratch/by-clang"
    inspect s390x-unknown-linux-gnu "$scratch/by-clang"

    # CMake then names LLD as the linker.
    builder=(-DCMAKE_C_COMPILER=clang)
    install_for x86_64-unknown-linux-gnu "$scratch/by-lld"
    choose_platform x86_64-unknown-linux-gnu
    consume "$scratch/by-lld"

    # Plain musl-gcc, with CMake told nothing else.
    need_packages musl-tools
    builder=(-DCMAKE_C_COMPILER=musl-gcc)
    install_for x86_64-unknown-linux-musl "$scratch/by-musl-gcc"
    choose_platform x86_64-unknown-linux-musl
    consume "$scratch/by-musl-gcc"
)
