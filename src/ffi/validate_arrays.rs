//! Checks the pointers, lengths and options of the array functions, and turns their results into statuses.

use std::{ptr, slice};

use libc::c_void;

use super::checks::{Outcome, Region, read_options, require_valid, status, status_of};
use super::panics;
use super::types::*;
use crate::element::Element;
use crate::kernel::Backend;
use crate::mask::{self, Mask};
use crate::os::fenv;
use crate::sieve::OpenProgression;
use crate::{Error, Options, batch};

/// # Safety
/// As for `isprime_fast_array`.
pub unsafe fn with_defaults<T: Element>(
    values: *const T,
    len: usize,
    out: *mut bool,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    unsafe { array::<T>(values.cast(), len, out, ptr::null(), ptr::null_mut()) }
}

/// # Safety
/// As for `isprime_fast_array`.
#[inline]
pub unsafe fn array<T: Element>(
    values: *const c_void,
    len: usize,
    out: *mut bool,
    options: *const isprime_fast_options,
    bad_index: *mut usize,
) -> isprime_fast_status {
    let values = values.cast::<T>();
    // SAFETY: the caller promises NULL or readable options.
    let options = match unsafe { read_options(options) } {
        Ok(options) if len > 0 => options,
        outcome => return status(outcome.map(drop)),
    };
    // `bad_index` need not be aligned.
    let index = Region::optional(bad_index.cast::<[u8; size_of::<usize>()]>());
    if let Err(status) = require_valid([Region::array(values, len), Region::array(out, len), index])
    {
        return status;
    }
    // SAFETY: both are non-null, aligned and disjoint, and the caller promises their lengths.
    let (values, out) =
        unsafe { (slice::from_raw_parts(values, len), slice::from_raw_parts_mut(out.cast(), len)) };
    if batch::answer_if_short(values, out, &options) {
        return ISPRIME_FAST_OK;
    }
    // SAFETY: the caller's promise is passed on.
    unsafe { long_or_rejected(values, out, &options, bad_index) }
}

/// A separate function, so that a short call does not pay for its set-up.
///
/// # Safety
/// `bad_index` is NULL or writable.
#[inline(never)]
unsafe fn long_or_rejected<T: Element>(
    values: &[T],
    out: &mut Mask,
    options: &Options,
    bad_index: *mut usize,
) -> isprime_fast_status {
    let result =
        guarded(out, false, |out| batch::long_array(Backend::chosen, values, out, options));
    if let Ok(Err(Error::BadValue { index, .. })) = result
        && !bad_index.is_null()
    {
        // SAFETY: the caller promises that it is writable.
        unsafe { bad_index.write_unaligned(index) };
    }
    status(result.and_then(|result| result.map_err(status_of)))
}

/// # Safety
/// As for `isprime_fast_range`.
pub unsafe fn range(
    first: u64,
    step: u64,
    len: usize,
    out: *mut bool,
    options: *const isprime_fast_options,
) -> Outcome {
    // SAFETY: the caller promises NULL or readable options.
    let options = unsafe { read_options(options) }?;
    require_valid([Region::array(out, len)])?;
    if len == 0 {
        return Ok(());
    }
    let progression = OpenProgression::new(first, step, len).map_err(status_of)?;
    // SAFETY: it is not null, and the caller promises its length.
    let out = unsafe { slice::from_raw_parts_mut(out.cast(), len) };
    guarded(out, batch::is_short(len, &options), |out| {
        crate::range::mask(Backend::chosen, progression, out, &options)
    })?
    .map_err(status_of)
}

/// Runs `work` in the floating-point environment that Rust assumes. After a panic, every answer is false.
#[inline(always)]
fn guarded<T>(out: &mut Mask, is_short: bool, work: impl FnOnce(&mut Mask) -> T) -> Outcome<T> {
    let caught = || panics::caught(|| work(out));
    // Switching the environment would double the time of a short call, which has no need of it.
    let result = if is_short { caught() } else { fenv::with_default(caught) };
    if result.is_none() {
        mask::fill(out, false);
    }
    result.ok_or(ISPRIME_FAST_INTERNAL_ERROR)
}

#[cfg(test)]
#[test]
fn a_panic_leaves_no_value_called_prime() {
    let mut out = [true; 3];
    let result: Outcome = guarded(mask::from_bools(&mut out), false, |_| panic!("a fault"));
    assert_eq!((result, out), (Err(ISPRIME_FAST_INTERNAL_ERROR), [false; 3]));
}
