//! The next or previous prime of many values at once.
//!
//! Many searches run together. Each round sends one candidate from every search through the pipeline, and a
//! new search replaces each one that ends. So the SIMD lanes stay full, and no candidate is tested in vain.

use std::ops::ControlFlow::Continue;

use super::one_search;
use crate::arith::{prime_table, wheel210};
use crate::kernel::{Backend, Pipeline};
use crate::mask;
use crate::threads::{acquire_threads, parallel_for, usable_chunk_len};
use crate::tuning::{self, pipeline::FEW_SEARCHES};

/// The searches that run together. Their state takes 26 KiB of the stack.
const POOL: usize = 2048;
const _: () = assert!(0 < FEW_SEARCHES && FEW_SEARCHES <= POOL);

const LARGEST_PRIME: u64 = u64::MAX - 58;

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Up,
    Down,
}

impl Direction {
    /// The first candidate that is at least `distance` from `n`.
    #[inline(always)]
    fn candidate(self, n: u64, distance: u64) -> u64 {
        match self {
            Self::Up => wheel210::at_or_above(n + distance),
            Self::Down => wheel210::at_or_below(n - distance),
        }
    }
}

/// Replaces each value by its next or previous prime, or by 0 if it has none.
pub fn replace(backend: Backend, direction: Direction, limit: u32, values: &mut [u64]) {
    let permit = acquire_threads(tuning::threads::for_searches(values), limit);
    let chunk_len = tuning::threads::searches_chunk_len(values.len(), permit.threads());
    // The indices within a chunk are kept in 32 bits.
    parallel_for(
        permit.threads(),
        values.chunks_mut(usable_chunk_len(chunk_len, u32::MAX as usize)),
        |values| {
            search(backend, direction, values);
            Continue(())
        },
    );
}

#[inline(never)]
fn search(backend: Backend, direction: Direction, values: &mut [u64]) {
    if values.len() < FEW_SEARCHES {
        return values.iter_mut().for_each(|n| *n = one_search::find(direction, *n));
    }
    let (mut candidates, mut positions, mut prime) = ([0; POOL], [0u32; POOL], [false; POOL]);
    let (mut len, mut waiting) = (0, 0..values.len());
    loop {
        while len < POOL
            && let Some(position) = waiting.next()
        {
            if (prime_table::LIMIT..=LARGEST_PRIME).contains(&values[position]) {
                (candidates[len], positions[len]) =
                    (direction.candidate(values[position], 0), position as u32);
                len += 1;
            } else {
                values[position] = one_search::find(direction, values[position]);
            }
        }
        if len < FEW_SEARCHES {
            break;
        }
        Pipeline::test(backend, &candidates[..len], mask::from_bools(&mut prime[..len]));
        for i in 0..std::mem::take(&mut len) {
            // Each is stored as if it were the answer, which saves a branch.
            let (candidate, position, goes_on) = (candidates[i], positions[i], !prime[i]);
            values[position as usize] = candidate;
            (candidates[len], positions[len]) = (direction.candidate(candidate, 1), position);
            len += usize::from(goes_on);
        }
    }
    for (&candidate, position) in candidates[..len].iter().zip(positions) {
        values[position as usize] = one_search::find(direction, candidate);
    }
}
