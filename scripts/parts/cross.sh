# shellcheck shell=bash disable=SC2154
# Builds for other platforms through our CMake files, with tools from Debian and PyPI alone.
# The variables are those of staging.sh.

cross=$tools/cross
# Or the paths of this machine would be in the library's panic messages.
hide_local_paths=--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo

# Usage: write_script PATH COMMAND. The script passes its arguments on.
write_script() {
    mkdir -p "$(dirname "$1")"
    printf '#!/bin/sh\nexec %s "$@"\n' "$2" >"$1"
    chmod +x "$1"
}

# Sets RUSTC to a compiler that has the standard library for a target. Unless rustup has added it,
# Debian's compiler builds it, once. That takes an unstable flag, which the library itself never sees.
need_rust_target() {
    unset RUSTC
    [ ! -d "$(rustc --print target-libdir --target "$1")" ] || return 0
    need_packages rustc-web cargo-web rust-web-src
    local sysroot libraries
    sysroot=$cross/rust-$(/usr/bin/rustc --version | cut -d ' ' -f 2)
    libraries=$sysroot/lib/rustlib/$1/lib
    if [ ! -d "$libraries" ]; then
        step "Building Rust's standard library for $1"
        local work=$scratch/std-$1 part
        mkdir -p "$work/src" "$work/lib" "$sysroot/lib/rustlib/$1"
        ln -sfn /usr/lib/rustlib/"$(/usr/bin/rustc --print host-tuple)" "$sysroot/lib/rustlib/"
        printf '[package]\nname = "empty"\nedition = "2024"\n' >"$work/Cargo.toml"
        touch "$work/src/lib.rs"
        RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Cembed-bitcode=yes' CARGO_BUILD_BUILD_DIR=$work/target \
            quietly /usr/bin/cargo build --release -Zbuild-std=std,panic_unwind,test --target "$1" \
            --manifest-path "$work/Cargo.toml" --target-dir "$work/target"
        find "$work/target/$1" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty*' -exec cp -t "$work/lib" {} +
        if [[ $1 = *-windows-gnu ]]; then
            for part in rsbegin rsend; do
                RUSTC_BOOTSTRAP=1 quietly /usr/bin/rustc --target "$1" --emit obj -o "$work/lib/$part.o" \
                    "/usr/lib/rustlib/src/rust/library/rtstartup/$part.rs"
            done
        fi
        if [[ $1 = *-musl ]]; then
            # The unwinder that rustup would supply.
            need_python_tools cargo-zigbuild ziglang
            touch "$work/empty.c"
            ZIG_GLOBAL_CACHE_DIR=$work/zig quietly python3 -m ziglang cc -target "${1/-unknown/}" -O2 -shared \
                "$work/empty.c" -lunwind -o "$work/empty.so"
            find "$work/zig" -name libunwind.a -exec install -D -t "$work/lib/self-contained" {} +
        fi
        mv "$work/lib" "$libraries"
    fi
    write_script "$sysroot/bin/rustc" "/usr/bin/rustc --sysroot '$sysroot'"
    export RUSTC=$sysroot/bin/rustc
}

# Zig's C compiler links against any version of glibc, and against musl with no libgcc_s.
# Usage: need_zig ZIG_TARGET. Sets zig_cc.
need_zig() {
    need_python_tools cargo-zigbuild ziglang
    zig_cc=$cross/$1-cc
    write_script "$zig_cc" "env 'PATH=$PATH' cargo-zigbuild zig cc -- -target $1"
}

need_wine() {
    need_packages wine wine64 g++-mingw-w64-x86-64-win32
    export WINEPREFIX=$cross/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='
    mkdir -p "$cross"
    [ -d "$WINEPREFIX" ] || quietly wine wineboot --init
}

# Sets `builder` and `consumer`: the CMake options that build the library for a platform, and those
# that build and run its users' programs, with their own compiler where Debian has one.
choose_platform() {
    local cpu=${1%%-*} gnu=${1%%-*}-linux-gnu
    need_packages cmake make
    consumer=(-DCMAKE_SYSTEM_NAME=Linux "-DCMAKE_SYSTEM_PROCESSOR=$cpu" "-DCMAKE_C_COMPILER=$gnu-gcc" -DWITH_CXX=OFF)
    if [ "$cpu" != x86_64 ]; then
        need_packages qemu-user "gcc-$gnu" "libc6-dev-$(dpkg-architecture -t "$gnu" -q DEB_HOST_ARCH 2>/dev/null)-cross"
        consumer+=("-DCMAKE_CROSSCOMPILING_EMULATOR=qemu-${cpu/i686/i386};-L;/usr/$gnu;-E;LD_LIBRARY_PATH=/usr/$gnu/lib")
    fi
    builder=("${consumer[@]:0:3}")
    case $1 in
        *-windows-gnu)
            need_wine
            builder=(-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc)
            consumer=("${builder[@]}" -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++ -DCMAKE_CROSSCOMPILING_EMULATOR=wine
                '-DCMAKE_EXE_LINKER_FLAGS=-static-libgcc -static-libstdc++')
            ;;
        *-musl)
            need_packages musl-tools
            need_zig "$cpu-linux-musl"
            builder[2]=-DCMAKE_C_COMPILER=$zig_cc
            consumer[2]=-DCMAKE_C_COMPILER=musl-gcc
            ;;&
        x86_64-*-linux-gnu | aarch64-*-linux-gnu)
            need_zig "$gnu.2.17"
            builder[2]=-DCMAKE_C_COMPILER=$zig_cc
            ;;&
        *-linux-*) builder+=("-DCMAKE_LINKER=/usr/bin/$gnu-ld" "-DCMAKE_OBJCOPY=/usr/bin/$gnu-objcopy" "-DCMAKE_AR=/usr/bin/$gnu-ar") ;;
    esac
}

# Builds for a platform and installs. The target is never named: CMake must tell it from the compiler.
# Usage: install_for TRIPLE PREFIX [OPTION...]
install_for() (
    local tree
    tree=$(mktemp -d -p "$scratch")
    need_rust_target "$1"
    export CARGO_ENCODED_RUSTFLAGS=$hide_local_paths
    build_project . "$tree" -DCMAKE_INSTALL_LIBDIR=lib "${builder[@]}" "${@:3}"
    [ -d "$tree/cargo/$1" ] || fail "CMake did not choose $1"
    quietly cmake --install "$tree" --prefix "$2"
)

# Runs our C and C++ callers against a prefix. Usage: consume PREFIX
consume() {
    run_callers c_tests "$(mktemp -d -p "$scratch")" "-Disprime_fast_DIR=$1/lib/cmake/isprime_fast" "${consumer[@]}"
}

# Usage: check_exports COMMAND..., which lists a library's symbols.
check_exports() {
    diff <(declared_functions) <("$@" | sed 's/^_//' | sort -u)
}

# Checks what a prefix exports, and what it needs of the system. Usage: inspect TRIPLE PREFIX
inspect() {
    need_packages llvm
    local shared=$2/lib/libisprime_fast.so newest
    if [[ $1 = *-windows-* ]]; then
        check_exports sed -n 's/^ *Name: //p' <(llvm-readobj --coff-exports "$2/bin/isprime_fast.dll")
        if llvm-readobj --coff-imports "$2/bin/isprime_fast.dll" | grep -i 'Name: lib'; then
            fail "the DLL needs one of MinGW's"
        fi
        return
    fi
    check_exports llvm-nm -D --defined-only --just-symbol-name "$shared"
    check_exports grep isprime_fast_ <(llvm-nm -g --defined-only --just-symbol-name "$2/lib/libisprime_fast.a")
    readelf -d "$shared" | grep -F 'soname: [libisprime_fast.so.0]'
    newest=$(readelf -V "$shared" | sed -n 's/.*Name: GLIBC_\([0-9.]*\).*/\1/p' | sort -V | tail -n 1)
    case $1 in
        *-musl) [ "$(readelf -d "$shared" | grep -o 'library: .*')" = 'library: [libc.so]' ] || fail "needs more than musl" ;;
        x86_64-* | aarch64-*) printf '%s\n' "$newest" 2.17 | sort -VC || fail "needs glibc $newest" ;;
    esac
}
