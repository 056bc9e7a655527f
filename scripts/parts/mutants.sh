# shellcheck shell=bash disable=SC2154
# Mutation testing: each small change to the source should fail some test.

# Leaves the survivors in $target/mutants.out/missed.txt. Usage: mutate OPTION... -- -E TESTS
mutate() (
    need_cargo_tool nextest
    need_cargo_tool mutants
    local options outcome=0
    read -r -a options <<<"${MUTANTS_OPTIONS:-}"
    # A mutant may ask for memory without end.
    ulimit -v 10000000
    NEXTEST_PROFILE=mutants RUST_BACKTRACE=0 cargo mutants --jobs 2 --timeout 200 --output "$target" \
        "${options[@]}" "$@" || outcome=$?
    # 2 stands for survivors, and 3 for mutants that hang.
    [[ $outcome = [023] ]] || fail "cargo-mutants could not finish"
)

# Fails unless each survivor is in the named list, which leaves out line numbers.
check_survivors() {
    local unlisted
    unlisted=$(comm -23 <(sed -E 's/:[0-9]+:[0-9]+:/:/' "$target/mutants.out/missed.txt" | sort) <(sort "$1"))
    [ -z "$unlisted" ] || fail "these mutants survive, and are not in $1:
$unlisted"
}

test_sieve-mutants() {
    mutate --re '^src/sieve/' -- \
        -E 'test(/tests::(sieve|ranges|planner|memory)::|crowded|small_ranges|work_follows|more_primes/)'
    check_survivors scripts/harmless-mutants.txt
}

test_engine-mutants() {
    mutate --exclude-re '^src/sieve/' -- \
        -E 'not test(/^reference|elements|all_values|both_methods|published_counts/)'
    [ ! -s "$target/mutants.out/missed.txt" ] || fail "read the survivors in $target/mutants.out/missed.txt"
}
