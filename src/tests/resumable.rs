//! The nth prime and pi(x) in steps: their budget, their state and their sort.

use super::pi_and_nth::*;
use super::*;
use crate::pi_and_nth::resumable::{self, FINISHED, HEADER_LEN};
use crate::pi_and_nth::sort::StepwiseSort;
use crate::pi_and_nth::{PiOrNth, Solver};
use crate::tuning::pi_and_nth as tuning;

#[test]
fn a_long_jump_takes_many_steps_with_even_progress() {
    let (answers, progress) =
        in_steps(on_one_thread(PiOrNth::NthPrime), 64, &[10u64.pow(10)], 1).unwrap();
    assert_eq!(answers, [PUBLISHED_NTH[10]]);
    assert!(
        progress[0] < FINISHED / 10
            && progress.iter().any(|done| (400_000..600_000).contains(done))
    );
}

/// Each of these takes 20 budgets, by the estimates: a jump, and a sieve.
#[test]
fn a_step_spends_about_its_budget() {
    let (solver, x) = (on_one_thread(PiOrNth::PrimePi), 10u64.pow(12));
    let dense: Vec<_> = (1 << 20..21 << 20).step_by(10_000).collect();
    let jump_ps = crate::tuning::costs::prime_pi_ps(x) / 20;
    let sieve_ps = crate::tuning::costs::sieved_number_ps(1 << 24) << 20;
    for (arguments, budget_ps) in [(&[x][..], jump_ps), (&dense, sieve_ps)] {
        let steps = in_steps(solver, 64, arguments, budget_ps).unwrap().1.len();
        assert!((12..40).contains(&steps), "{steps}");
    }
}

/// Each of these jumps is too short for a second thread.
#[test]
fn threads_that_cannot_help_do_not_lengthen_a_step() {
    let arguments: Vec<_> = (1..200).map(|i| i << 21).collect();
    let budget_ps = 8 * crate::tuning::costs::prime_pi_ps(1 << 28);
    let steps = |limit| {
        let solver = Solver::new(PiOrNth::PrimePi, Backend::chosen(), limit);
        in_steps(solver, 64, &arguments, budget_ps).unwrap().1.len()
    };
    assert!(steps(1) > 20 && steps(1) == steps(200), "{} {}", steps(1), steps(200));
}

#[test]
fn a_state_belongs_to_one_call() {
    let [nth, pi] = FUNCTIONS.map(on_one_thread);
    let mut values = vec![3_000_000_000, 7, 2_000_000, 5_000_000, 11];
    let (mut state, mut progress) = (vec![0; HEADER_LEN + 2 * values.len()], 0);
    while progress < FINISHED {
        progress = resumable::step(pi, 64, &mut values, &mut state, 50_000_000).unwrap();
        let is_rejected = |solver, bits, values: &[u64], state: &[u64]| {
            let (mut new_values, mut new_state) = (values.to_vec(), state.to_vec());
            resumable::step(solver, bits, &mut new_values, &mut new_state, 1)
                == Err(Error::BadArgument)
                && (new_values == values && new_state == state)
        };
        assert!(!is_rejected(pi, 64, &values, &state));
        assert!(is_rejected(nth, 64, &values, &state) && is_rejected(pi, 63, &values, &state));
        assert!(is_rejected(pi, 64, &values[..4], &state[..HEADER_LEN + 8]));
        let changed = |words: &[u64], index: usize, change: u64| {
            let mut words = words.to_vec();
            words[index] ^= change;
            words
        };
        let in_use = HEADER_LEN + if progress < FINISHED { 2 * 3 } else { 0 };
        for change in [3, 4, 1 << 63, u64::MAX] {
            assert!((0..5).all(|i| is_rejected(pi, 64, &changed(&values, i, change), &state)));
            assert!((0..in_use).all(|i| is_rejected(pi, 64, &values, &changed(&state, i, change))));
        }
    }
    assert_eq!(values, [144_449_537, 4, 148_933, 348_513, 5]);
}

/// Blocks of 1,024 are sorted whole, after five passes that split them. A step takes about one such block.
#[test]
fn a_long_sort_takes_many_steps() {
    // One argument lies far off, or they would be dense and need no sort.
    let arguments: Vec<_> = (1 << 20..(1 << 20) + (1 << 15) - 1).chain([1 << 24]).rev().collect();
    let budget_ps = 1023 * tuning::SORTED_QUERY_PS;
    let (_, progress) =
        in_steps(on_one_thread(PiOrNth::PrimePi), 64, &arguments, budget_ps).unwrap();
    assert!((55..75).contains(&progress.len()), "{}", progress.len());
}

#[test]
fn the_stepwise_sort_sorts() {
    let mut rng = Rng::with_seed(31);
    for len in 0..200 {
        let mut queries: Vec<_> = (0..len).map(|index| [rng.u64(..50), index]).collect();
        let (mut expected, mut sort) = (queries.clone(), StepwiseSort::new(&queries));
        while !sort.is_done() {
            // The budget may differ from one step to the next.
            sort.advance(&mut queries, rng.u64(1..40));
        }
        assert!(
            queries.is_sorted_by_key(|query| query[0]) && StepwiseSort::new(&queries).is_done()
        );
        expected.sort();
        queries.sort();
        assert_eq!(queries, expected);
    }
}
