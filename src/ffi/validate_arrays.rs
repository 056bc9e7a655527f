//! Checks the pointers, lengths and options of the array functions, and turns their results into statuses.

use std::{ptr, slice};

use libc::c_void;

use super::panics;
use super::types::*;
use crate::element::Element;
use crate::kernel::Backend;
use crate::mask::{self, Mask};
use crate::os::fenv;
use crate::sieve::OpenProgression;
use crate::{Error, Fault, Method, Options, batch};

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
    let Some(options) = (unsafe { read_options(options) }) else {
        return ISPRIME_FAST_BAD_ARGUMENT;
    };
    if let Some(status) = early_status(values, len).or(early_status(out, len)) {
        return if len > 0 && out.is_null() { ISPRIME_FAST_NULL_POINTER } else { status };
    }
    let holds_bad_index = || overlap(values, len, bad_index, 1) || overlap(out, len, bad_index, 1);
    if overlap(values, len, out, len) || !bad_index.is_null() && holds_bad_index() {
        return ISPRIME_FAST_BAD_ARGUMENT;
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
    if let Some(Err(Error::BadValue { index, .. })) = result
        && !bad_index.is_null()
    {
        // SAFETY: the caller promises that it is writable.
        unsafe { bad_index.write_unaligned(index) };
    }
    status_of(result)
}

/// # Safety
/// As for `isprime_fast_range`.
pub unsafe fn range(
    first: u64,
    step: u64,
    len: usize,
    out: *mut bool,
    options: *const isprime_fast_options,
) -> isprime_fast_status {
    // SAFETY: the caller promises NULL or readable options.
    let Some(options) = (unsafe { read_options(options) }) else {
        return ISPRIME_FAST_BAD_ARGUMENT;
    };
    if let Some(status) = early_status(out, len) {
        return status;
    }
    let Ok(progression) = OpenProgression::new(first, step, len) else {
        return ISPRIME_FAST_OVERFLOW;
    };
    // SAFETY: it is not null, and the caller promises its length.
    let out = unsafe { slice::from_raw_parts_mut(out.cast(), len) };
    status_of(guarded(out, batch::is_short(len, &options), |out| {
        crate::range::mask(Backend::chosen, progression, out, &options)
    }))
}

/// Whether two arrays share a byte. The length of each in bytes fits a `usize`.
pub fn overlap<A, B>(a: *const A, a_len: usize, b: *const B, b_len: usize) -> bool {
    b.addr().wrapping_sub(a.addr()) < a_len * size_of::<A>()
        || a.addr().wrapping_sub(b.addr()) < b_len * size_of::<B>()
}

/// The status for an array that is empty or cannot be one.
pub fn early_status<T>(start: *const T, len: usize) -> Option<isprime_fast_status> {
    let fits = || {
        let bytes = isize::try_from(len.checked_mul(size_of::<T>())?).ok()?;
        start.addr().checked_add_signed(bytes)
    };
    if len == 0 {
        Some(ISPRIME_FAST_OK)
    } else if start.is_null() {
        Some(ISPRIME_FAST_NULL_POINTER)
    } else if !start.is_aligned() || fits().is_none() {
        Some(ISPRIME_FAST_BAD_ARGUMENT)
    } else {
        None
    }
}

/// # Safety
/// `options` is NULL or readable.
#[inline(always)]
pub unsafe fn read_options(options: *const isprime_fast_options) -> Option<Options> {
    if options.is_null() {
        return Some(Options::default());
    }
    // SAFETY: the caller's promise; any bits are a valid struct.
    let isprime_fast_options { method, flags, threads, reserved } =
        unsafe { options.read_unaligned() };
    let method = match method {
        ISPRIME_FAST_METHOD_AUTO => Method::Auto,
        ISPRIME_FAST_METHOD_REFERENCE => Method::Reference,
        _ => return None,
    };
    let unknown_flags = flags & !(ISPRIME_FAST_FLAG_LENIENT | ISPRIME_FAST_FLAG_REJECT_INEXACT);
    (unknown_flags == 0 && reserved.iter().fold(0, |bits, word| bits | word) == 0).then_some(
        Options {
            method,
            lenient: flags & ISPRIME_FAST_FLAG_LENIENT != 0,
            reject_inexact: flags & ISPRIME_FAST_FLAG_REJECT_INEXACT != 0,
            threads,
        },
    )
}

/// Runs `work` in the floating-point environment that Rust assumes. `None` means that it panicked.
#[inline(always)]
fn guarded<T>(out: &mut Mask, is_short: bool, work: impl FnOnce(&mut Mask) -> T) -> Option<T> {
    let caught = || panics::caught(|| work(out));
    // Switching the environment would double the time of a short call, which has no need of it.
    let result = if is_short { caught() } else { fenv::with_default(caught) };
    if result.is_none() {
        mask::fill(out, false);
    }
    result
}

fn status_of(result: Option<Result<(), Error>>) -> isprime_fast_status {
    match result {
        Some(Ok(())) => ISPRIME_FAST_OK,
        Some(Err(Error::BadValue { fault, .. })) => status_of_fault(fault),
        Some(Err(Error::OutOfMemory)) => ISPRIME_FAST_OUT_OF_MEMORY,
        // These are ruled out before the work starts.
        None | Some(Err(Error::LengthMismatch | Error::Overflow | Error::BadArgument)) => {
            ISPRIME_FAST_INTERNAL_ERROR
        }
    }
}

pub fn status_of_fault(fault: Fault) -> isprime_fast_status {
    match fault {
        Fault::Negative => ISPRIME_FAST_NEGATIVE,
        Fault::NotInteger => ISPRIME_FAST_NOT_INTEGER,
        Fault::NotFinite => ISPRIME_FAST_NOT_FINITE,
        Fault::Inexact => ISPRIME_FAST_INEXACT,
    }
}

#[cfg(test)]
#[test]
fn a_panic_leaves_no_value_called_prime() {
    let mut out = [true; 3];
    let result = guarded(mask::from_bools(&mut out), false, |_| panic!("a fault"));
    assert_eq!((result, out), (None::<()>, [false; 3]));
}
