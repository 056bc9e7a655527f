//! Checks the arguments of the functions that count, list, or find next and previous primes.

use std::slice;

use super::checks::*;
use super::types::*;
use crate::batch::next_prime::{self, Direction};
use crate::range;
use crate::sieve::Progression;
use crate::{Error, Options};

/// Stores one number, such as a count or a share.
///
/// # Safety
/// As for `isprime_fast_count`.
pub unsafe fn count(
    count: *mut u64,
    options: *const isprime_fast_options,
    work: impl FnOnce(&Options) -> Result<u64, Error>,
) -> Outcome {
    // SAFETY: the caller's promise is passed on.
    let threads = unsafe { thread_limit(options) }?;
    require_valid([Region::array(count, 1)])?;
    let total =
        guarded(|_| work(&Options { threads, ..Options::default() }))?.map_err(status_of)?;
    // SAFETY: it is aligned, and the caller promises that it is writable.
    unsafe { count.write(total) };
    Ok(())
}

/// # Safety
/// As for `isprime_fast_list`.
pub unsafe fn list(
    direction: Direction,
    [first, last, step]: [u64; 3],
    out: *mut u64,
    capacity: usize,
    written: *mut usize,
    resume: *mut u64,
    options: *const isprime_fast_options,
) -> Outcome {
    // SAFETY: the caller's promise is passed on.
    let limit = unsafe { thread_limit(options) }?;
    // `out` may not be NULL even with a capacity of 0.
    require_valid([
        Region::array(out, capacity.max(1)),
        Region::array(written, 1),
        Region::optional(resume),
    ])?;
    require(step != 0 && capacity != 0)?;

    // SAFETY: it is non-null, aligned and disjoint from the others, and the caller promises its length.
    let out = unsafe { slice::from_raw_parts_mut(out.cast(), capacity) };
    let progression = Progression::up_to(first, last, step);
    let (len, rest) = guarded(|backend| {
        let list = if direction == Direction::Up { range::list } else { range::list_down };
        progression.map_or((0, None), |progression| list(backend, progression, limit, out))
    })?;
    // SAFETY: both are aligned, and the caller promises that they are writable unless NULL.
    unsafe {
        written.write(len);
        if !resume.is_null() {
            resume.write(
                rest.map_or(
                    0,
                    |rest| if direction == Direction::Up { rest.first } else { rest.last },
                ),
            );
        }
    }
    Ok(())
}

/// # Safety
/// As for `isprime_fast_next_prime_array`.
pub unsafe fn search_array(
    direction: Direction,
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
    // SAFETY: both have just been checked, and the caller promises their lengths.
    let out = unsafe { copied_to(out, values, len) };
    guarded(|backend| next_prime::replace(backend, direction, limit, out))
}
