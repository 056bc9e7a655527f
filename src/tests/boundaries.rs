//! Where a call chooses its path, and where its work is cut up.

use std::mem::MaybeUninit;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::*;
use crate::batch::input::{BATCH, Input};
use crate::batch::{MIN_BATCH, parallel};
use crate::sieve::Progression;
use crate::threads::usable_chunk_len;
use crate::tuning::planner::LONG_PROGRESSION;
use crate::tuning::threads::MIN_LEN;
use crate::{Method, count_parts, count_share};

/// Or the reference method would be no check on the engine.
#[test]
fn only_long_automatic_calls_reach_the_kernels() {
    for (method, len) in
        [Method::Auto, Method::Reference].map(|m| [(m, MIN_BATCH - 1), (m, MIN_BATCH)]).concat()
    {
        let (options, asked) = (&Options { method, ..Options::default() }, AtomicUsize::new(0));
        let backend = || (asked.fetch_add(1, Relaxed), Backend::chosen()).1;
        let (values, mut out): (Vec<_>, _) = ((0..len as u64).collect(), vec![false; len]);
        let out = mask::from_bools(&mut out);
        batch::array(backend, &values, out, options).unwrap();
        range::mask(backend, OpenProgression { first: 0, step: 1 }, out, options).unwrap();
        let is_auto = method == Method::Auto;
        assert_eq!(asked.into_inner(), if is_auto && len >= MIN_BATCH { 2 } else { 0 });
        assert_eq!(batch::answer_if_short(&values, out, options), is_auto && len < MIN_BATCH);
    }
}

#[test]
fn a_short_call_is_answered_unless_a_value_is_invalid() {
    let (options, mut out) = (&Options::default(), [true, false, false]);
    assert!(batch::answer_if_short(&[4, 5, 7], mask::from_bools(&mut out), options));
    assert_eq!(out, [false, true, true]);
    assert!(!batch::answer_if_short(&[4, -5, 7], mask::from_bools(&mut out), options));
}

#[test]
fn a_progression_that_turns_back_between_batches() {
    let rising = (0..LONG_PROGRESSION as u64).map(|i| 5000 + i);
    let falling = (0..BATCH as u64).map(|i| 5000 + LONG_PROGRESSION as u64 - i);
    check_by(Algorithm::Progression, &rising.chain(falling).collect::<Vec<_>>());
}

/// Indices within a chunk are kept in 32 bits.
#[test]
fn no_chunk_is_too_long() {
    struct Furthest(AtomicUsize);
    impl Input for Furthest {
        fn peek(&self, index: usize) -> u64 {
            self.0.fetch_max(index, Relaxed);
            Rng::with_seed(index as u64).u64(..)
        }
        fn read<'a>(&self, _: Range<usize>, _: &'a mut [u64; BATCH]) -> Result<&'a [u64], Error> {
            Err(Error::BadArgument)
        }
    }
    let (input, mut out) = (Furthest(0.into()), vec![false; parallel::MAX_CHUNK + 1]);
    assert!(parallel::answer(Backend::chosen(), &input, 1, mask::from_bools(&mut out)).is_err());
    assert!(input.0.into_inner() < parallel::MAX_CHUNK);
    assert_eq!([0, 5, 10].map(|wanted| usable_chunk_len(wanted, 9)), [1, 5, 9]);
}

#[test]
fn a_shared_mask_can_end_at_the_top() {
    let values: Vec<_> = (u64::MAX - MIN_LEN as u64..=u64::MAX).collect();
    check_range(values[0], 1, &oracle::answers(&values), &Options::default());
}

#[test]
fn sieved_parts_taken_one_at_a_time() {
    let (options, last) = (&Options::default(), 50_000_000);
    let share = |begin, end| count_share(1, last, 3, begin, end, options).unwrap();
    let parts = count_parts(1, last, 3);
    assert!(parts > 3);
    assert_eq!((0..parts).map(|part| share(part, part + 1)).sum::<u64>(), share(0, parts));
}

#[test]
fn a_list_stops_at_the_first_region_that_fills() {
    let progression = Progression { first: 2, last: 8_000_000, step: 1 };
    let all: Vec<u64> =
        (0..).zip(oracle::sieve(0, 8_000_001)).filter(|n| n.1).map(|n| n.0).collect();
    for (room, len) in [(1000, 600_000), (140_000, 600_000), (200_000, 200_000), (200_000, 1000)] {
        let mut out = vec![MaybeUninit::new(0); len];
        let (written, reached) =
            range::list::list_some(Backend::chosen(), progression, 4, |_| room, &mut out);
        assert_eq!(written, all.partition_point(|&prime| prime <= reached));
        // SAFETY: all were initialised, and a list stores only initialised values.
        assert!(out.iter().zip(&all).take(written).all(|(n, &p)| unsafe { n.assume_init() } == p));
    }
}
