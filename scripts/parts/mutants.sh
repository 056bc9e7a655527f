# shellcheck shell=bash disable=SC2154
# Mutation testing: each small change to the source should fail some test.

# For each group: its files under src, and the quick tests that concern them.
declare -A mutated=(
    [arithmetic]='arith/[a-z0-9]*[.]rs|scalar[.]rs'
    [filter]='arith/suspects/'
    [rings]='kernel/ring/'
    [kernels]='kernel/(isa/)?[a-z0-9]*[.]rs'
    [sieves]='sieve/'
    [count]='count/'
    [plans]='(batch|range|threads)/'
    [boundary]='ffi/'
)
declare -A concerned=(
    [arithmetic]='halves::|hard_cases|worst_operands|neighbours_of|cube_roots|ranges::|work_follows|memory::'
    [filter]='the_filter_flags|is_certified|called_prime'
    [rings]='worst_operands|halves::|committed_scripts'
    [kernels]='halves::|hard_cases|the_filter_divides|called_prime|arrays::'
    [sieves]='tests::(sieve|ranges|planner|memory)::|crowded|small_ranges|work_follows|more_primes'
    [count]='counts::[ests]|a_count_'
    [plans]='tests::(planner|properties|primes|arrays|ranges|memory)::|shares_add|parts_that'
    [boundary]='^(api|float_modes|page_edges|no_memory)$|ffi::'
)

# Fails on a survivor that is not listed as harmless. A second run goes on from the first.
mutate() (
    local group=$1 results=$target/mutants/$1 outcome=0 options unlisted tests=(--cargo-arg=--lib)
    [ -n "${mutated[$group]:-}" ] || fail "there is no group named '$group'"
    [ "$group" != boundary ] || tests+=(--cargo-arg=--test=c_programs)
    read -r -a options <<<"${MUTANTS_OPTIONS:-}"
    mkdir -p "$results"
    # A mutant may ask for memory without end.
    ulimit -v 10000000
    NEXTEST_PROFILE=mutants RUST_BACKTRACE=0 cargo mutants --jobs 2 --timeout 200 --output "$results" --iterate \
        --re "^src/(${mutated[$group]})" "${tests[@]}" "${options[@]}" -- -E "test(/${concerned[$group]}/)" || outcome=$?
    # 2 stands for survivors, and 3 for mutants that hang.
    [[ $outcome = [023] ]] || fail "cargo-mutants could not finish"
    unlisted=$(sed -E 's/:[0-9]+:[0-9]+:/:/' "$results/mutants.out/missed.txt" | sort |
        comm -23 - <(sort scripts/harmless-mutants.txt))
    [ -z "$unlisted" ] || fail "these mutants survive, and are not listed as harmless:
$unlisted"
)

test_mutants() {
    need_cargo_tool nextest
    need_cargo_tool mutants
    local group groups
    read -r -a groups <<<"${MUTANTS_GROUPS:-${!mutated[*]}}"
    for group in "${groups[@]}"; do
        step "mutants of $group"
        mutate "$group"
    done
}
