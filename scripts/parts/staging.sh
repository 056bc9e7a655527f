# shellcheck shell=bash disable=SC2154
# The project, built and installed once for the parts of scripts/test that need it; and a copy of its source.

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
checkout=$PWD
source_copy=$scratch/source
build=$scratch/build
prefix="$scratch/moved prefix"

# Shows a command's output only if it fails.
quietly() {
    "$@" >"$scratch/log" 2>&1 || {
        cat "$scratch/log" >&2
        fail "failed: $*"
    }
}

# Usage: fails_with PATTERN COMMAND...
fails_with() {
    if "${@:2}" >"$scratch/log" 2>&1; then fail "did not fail: ${*:2}"; fi
    tr -s ' \n' ' ' <"$scratch/log" | grep -q "$1" || fail "did not say '$1': ${*:2}"
}

# For a test of how the library is built, and not of the library: it saves most of a minute.
unoptimised() {
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_DEV_OPT_LEVEL=0 \
        CARGO_BUILD_BUILD_DIR=$scratch/cargo "$@"
}

# For every build of this checkout by CMake, so that cargo optimises it once. pip would name another linker.
cached() {
    CC=${CC:-cc} CARGO_BUILD_BUILD_DIR=$target/staged "$@"
}

# Runs a command with a malloc that grants almost any size, as that of macOS does.
with_overcommit() {
    [ -f "$scratch/overcommit.so" ] ||
        cc -O2 -Wall -Wextra -Werror -shared -fPIC "$checkout/c_tests/overcommit.c" -o "$scratch/overcommit.so"
    LD_PRELOAD=$scratch/overcommit.so "$@"
}

# Usage: build_project SOURCE BUILD [OPTION...]
build_project() {
    quietly cmake -Werror=dev -Werror=deprecated -S "$1" -B "$2" "${@:3}"
    quietly cmake --build "$2" --parallel 2
}

# Builds a project and runs its tests. Usage: run_callers SOURCE BUILD [OPTION...]
run_callers() {
    build_project "$@"
    ctest --test-dir "$2" --output-on-failure --no-tests=error --parallel 2 | grep -v '^ *Start'
}

declared_functions() {
    grep -v '^ *\(//\|\*\)' include/isprime_fast.h | grep -o 'isprime_fast_[a-z0-9_]*(' | tr -d '(' | sort
}

stage() {
    [ ! -d "$prefix" ] || return 0
    mkdir "$source_copy"
    tar -c --exclude-vcs --exclude-caches-all --exclude=./{target,build,dist,fuzz/corpus,bindings/julia/deps/lib*} . | tar -x -C "$source_copy"
    git -C "$source_copy" init --quiet --initial-branch=main
    git -C "$source_copy" add --force .
    git -C "$source_copy" -c user.name=test -c user.email=test -c commit.gpgsign=false commit --quiet -m copy

    cached build_project "$PWD" "$build" -DISPRIME_FAST_OCTAVE=ON -DCMAKE_INSTALL_LIBDIR=lib
    quietly cmake --install "$build" --prefix "$scratch/first prefix"
    mv "$scratch/first prefix" "$prefix"
}
