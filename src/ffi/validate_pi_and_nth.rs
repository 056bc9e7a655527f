//! Checks the arguments of the array functions for the nth prime and for pi(x).

use std::slice;

use super::checks::*;
use super::types::*;
use crate::pi_and_nth::resumable::{self, HEADER_LEN};
use crate::pi_and_nth::{PiOrNth, Solver};
use crate::tuning::pi_and_nth::STEP_PS;

// A step with no time would do nothing.
const _: () = assert!(STEP_PS > 0);

/// # Safety
/// As for `isprime_fast_nth_prime_array`.
pub unsafe fn array(
    function: PiOrNth,
    values: *const u64,
    len: usize,
    out: *mut u64,
    options: *const isprime_fast_options,
) -> Outcome {
    // SAFETY: the caller's promise is passed on.
    let limit = unsafe { thread_limit(options) }?;
    require_valid_or_same(values, len, out)?;
    if len == 0 {
        return Ok(());
    }
    guarded(|backend| {
        let solver = Solver::new(function, backend, limit);
        // SAFETY: it is non-null and aligned, the caller promises its length, and `out` is not yet in use.
        let answered = solver.solve(unsafe { slice::from_raw_parts(values, len) })?;
        solver.store(answered, len, |block, answer| {
            // SAFETY: both have been checked, the block is within them, and the slice of `values` is no longer in use.
            answer(unsafe { copied_to(out.add(block.start), values.add(block.start), block.len()) })
        });
        Ok(())
    })?
    .map_err(status_of)
}

/// # Safety
/// As for `isprime_fast_nth_prime_step`.
pub unsafe fn step(
    function: PiOrNth,
    values: *mut u64,
    len: usize,
    bits: u32,
    state: *mut u64,
    progress: *mut u32,
    options: *const isprime_fast_options,
) -> Outcome {
    // SAFETY: the caller's promise is passed on.
    let limit = unsafe { thread_limit(options) }?;
    let state_len = len.saturating_mul(2).saturating_add(HEADER_LEN);
    require_valid([
        Region::array(values, len),
        Region::array(state, state_len),
        Region::array(progress, 1),
    ])?;
    let values = if len == 0 { std::ptr::dangling_mut() } else { values };
    // SAFETY: they are non-null, aligned and disjoint, and the caller promises their lengths.
    let (values, state) = unsafe {
        (slice::from_raw_parts_mut(values, len), slice::from_raw_parts_mut(state, state_len))
    };
    let done = guarded(|backend| {
        resumable::step(Solver::new(function, backend, limit), bits, values, state, STEP_PS)
    })?;
    // SAFETY: it is aligned, and the caller promises that it is writable.
    unsafe { progress.write(done.map_err(status_of)?) };
    Ok(())
}
