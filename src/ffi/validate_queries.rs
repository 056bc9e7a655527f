//! Checks the arguments of the array functions for the nth prime and for pi(x).

use std::slice;

use super::types::*;
use super::validate_arrays::{early_status, overlap};
use super::validate_ranges::{
    Outcome, copied_to, guarded, has_elements, require, status_of, thread_limit,
};
use crate::queries::resumable::{self, HEADER_LEN};
use crate::queries::{Function, Task};
use crate::tuning::queries::STEP_PS;

/// # Safety
/// As for `isprime_fast_nth_prime_array`.
pub unsafe fn array(
    function: Function,
    values: *const u64,
    len: usize,
    out: *mut u64,
    options: *const isprime_fast_options,
) -> Outcome {
    // SAFETY: the caller's promise is passed on.
    let limit = unsafe { thread_limit(options) }?;
    if !has_elements(values, len, out)? {
        return Ok(());
    }
    guarded(|backend| {
        let task = Task::new(function, backend, limit);
        // SAFETY: it is non-null and aligned, the caller promises its length, and `out` is not yet in use.
        let answered = task.solve(unsafe { slice::from_raw_parts(values, len) })?;
        task.store(answered, len, |block, answer| {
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
    function: Function,
    values: *mut u64,
    len: usize,
    bits: u32,
    state: *mut u64,
    progress: *mut u32,
    options: *const isprime_fast_options,
) -> Outcome {
    // SAFETY: the caller's promise is passed on.
    let limit = unsafe { thread_limit(options) }?;
    require(!state.is_null() && !progress.is_null(), ISPRIME_FAST_NULL_POINTER)?;
    let values = if has_elements(values, len, values)? { values } else { std::ptr::dangling_mut() };
    let state_len = HEADER_LEN + 2 * len;
    let is_valid = early_status(state, state_len).is_none()
        && progress.is_aligned()
        && !overlap(state, state_len, progress, 1)
        && (len == 0
            || !overlap(values, len, state, state_len) && !overlap(values, len, progress, 1));
    require(is_valid, ISPRIME_FAST_BAD_ARGUMENT)?;
    // SAFETY: they are non-null, aligned and disjoint, and the caller promises their lengths.
    let (values, state) = unsafe {
        (slice::from_raw_parts_mut(values, len), slice::from_raw_parts_mut(state, state_len))
    };
    let done = guarded(|backend| {
        resumable::step(Task::new(function, backend, limit), bits, values, state, STEP_PS)
    })?;
    // SAFETY: it is aligned, and the caller promises that it is writable.
    unsafe { progress.write(done.map_err(status_of)?) };
    Ok(())
}
