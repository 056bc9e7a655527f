# shellcheck shell=bash disable=SC2154
# The bindings, in their real hosts. The variables are those of staging.sh.

run_octave() {
    octave-cli --norc --no-history --quiet --path "$prefix/lib/isprime_fast/octave" "$@"
}

test_octave() {
    stage
    # shellcheck disable=SC2046
    cc -fsyntax-only -std=c99 -Wall -Wextra -pedantic -Werror -Iinclude $(mkoctfile -p INCFLAGS) \
        bindings/octave/isprime_fast.c
    # Clearing unloads the library, so it cannot be done from within a test.
    local checks='
        [passed, total] = test ("bindings/octave/tests.m", "quiet", stdout);
        printf ("Octave %s: %d of %d tests passed\n", version (), passed, total);
        assert (passed == total && total > 0);
        before = nnz (isprime_fast (1:1e7)); clear all;
        assert (nnz (isprime_fast (1:1e7)), 664579);'
    run_octave --eval "$checks"

    quietly cmake --build "$build" --target isprime_fast_octave_package
    mkdir -p "$scratch/octave"
    HOME=$scratch/octave octave-cli --norc --no-history --quiet --eval "
        pkg prefix $scratch/octave $scratch/octave;
        pkg local_list $scratch/octave/list;
        pkg install -local $build/isprime_fast-octave.tar.gz;
        pkg load isprime_fast;
        $checks"
}

# Runs Julia on a copy of the package, since Pkg writes a manifest beside it. An empty registry
# keeps Pkg off the network.
run_julia() {
    local depot=$scratch/depot julia
    julia=$(scripts/get-julia)
    if [ ! -d "$depot" ]; then
        mkdir -p "$depot/registries/Empty"
        printf 'name = "Empty"\nuuid = "00000000-0000-0000-0000-000000000001"\nrepo = ""\n[packages]\n' \
            >"$depot/registries/Empty/Registry.toml"
        cp -r bindings/julia "$scratch/IsPrimeFast"
    fi
    JULIA_DEPOT_PATH=$depot JULIA_PKG_OFFLINE=true "$julia" --startup-file=no --project="$scratch/IsPrimeFast" "$@"
}

test_julia() {
    stage
    ISPRIME_FAST_LIBRARY=$prefix/lib/libisprime_fast.so run_julia -e 'println(VERSION); using Pkg; Pkg.test()'
    LD_LIBRARY_PATH=$prefix/lib run_julia -e 'using IsPrimeFast; @assert isprime_fast(97)'
}
