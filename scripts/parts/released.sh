# shellcheck shell=bash disable=SC2154
# The tests of each release, unchanged, against today's library. The variables are those of staging.sh.

releases=(e7705eb)

check_release() {
    local old=$scratch/$1 program
    mkdir "$old"
    git archive "$1" c_tests examples bindings | tar -x -C "$old" ||
        fail "the release $1 is not in this clone: fetch the whole history"
    run_callers "$old/c_tests" "$old/build" -DCMAKE_PREFIX_PATH="$prefix"
    for program in fork no_memory reload thread_limit working_memory; do
        cc -std=c99 -O2 -I"$prefix/include" "$old/c_tests/guest/$program.c" -o "$old/$program" -Wl,--as-needed \
            -L"$prefix/lib" -Wl,-rpath,"$prefix/lib" -lisprime_fast -ldl -pthread
        quietly "$old/$program" "$([ $program = reload ] && echo "$prefix/lib/libisprime_fast.so" || echo 1000000)"
    done
    run_octave --eval "$(octave_checks "$old/bindings/octave/tests.m")"
    ISPRIME_FAST_LIBRARY=$prefix/lib/libisprime_fast.so run_julia "$old/bindings/julia/test/runtests.jl"
}

test_released() {
    stage
    local release
    for release in "${releases[@]}"; do
        check_release "$release"
    done
}
