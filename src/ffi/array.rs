//! Functions of many values.

use libc::c_void;

use super::checks::status;
use super::types::*;
use super::validate_arrays;

/// Sets `out[i]` to whether `values[i]` is prime, for `len` elements of the given type.
///
/// As in MATLAB's isprime, a value must be a finite, non-negative integer. The first value that is not gives
/// ISPRIME_FAST_NOT_FINITE, ISPRIME_FAST_NEGATIVE or ISPRIME_FAST_NOT_INTEGER, checked in that order. Its index is
/// then stored in `*bad_index`, and `out` is set to all false. This does not depend on the number of threads. If
/// all the values are valid, `*bad_index` is unchanged. `values` is never written.
///
/// ISPRIME_FAST_NULL_POINTER and ISPRIME_FAST_BAD_ARGUMENT are returned at once, and nothing is written. A
/// `bad_index` that overlaps either array is a bad argument. If the type and the options are valid, a `len` of 0 gives
/// ISPRIME_FAST_OK whatever the pointers are.
///
/// # Safety
/// `values` and `out` each hold `len` elements; `out` may be uninitialised. `options` and
/// `bad_index` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_array(
    r#type: isprime_fast_type,
    values: *const c_void,
    len: usize,
    out: *mut bool,
    options: *const isprime_fast_options,
    bad_index: *mut usize,
) -> isprime_fast_status {
    let test = match r#type {
        ISPRIME_FAST_TYPE_U8 => validate_arrays::array::<u8>,
        ISPRIME_FAST_TYPE_U16 => validate_arrays::array::<u16>,
        ISPRIME_FAST_TYPE_U32 => validate_arrays::array::<u32>,
        ISPRIME_FAST_TYPE_U64 => validate_arrays::array::<u64>,
        ISPRIME_FAST_TYPE_I8 => validate_arrays::array::<i8>,
        ISPRIME_FAST_TYPE_I16 => validate_arrays::array::<i16>,
        ISPRIME_FAST_TYPE_I32 => validate_arrays::array::<i32>,
        ISPRIME_FAST_TYPE_I64 => validate_arrays::array::<i64>,
        ISPRIME_FAST_TYPE_F32 => validate_arrays::array::<f32>,
        ISPRIME_FAST_TYPE_F64 => validate_arrays::array::<f64>,
        _ => return ISPRIME_FAST_BAD_ARGUMENT,
    };
    // SAFETY: the caller's promises are passed on.
    unsafe { test(values, len, out, options, bad_index) }
}

/// Calls isprime_fast_array, and stores its result in `*status`. This is for Fortran, where a pure function may
/// not write through its arguments.
///
/// # Safety
/// As for isprime_fast_array. `status` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_array_stat(
    r#type: isprime_fast_type,
    values: *const c_void,
    len: usize,
    out: *mut bool,
    options: *const isprime_fast_options,
    bad_index: *mut usize,
    status: *mut isprime_fast_status,
) {
    // SAFETY: the caller's promises are passed on, and `status` is writable unless it is NULL.
    unsafe {
        let result = isprime_fast_array(r#type, values, len, out, options, bad_index);
        if !status.is_null() {
            status.write_unaligned(result);
        }
    }
}

/// Sets `out[i]` to whether `first + i * step` is prime, for `i` below `len`. `step` may be 0.
///
/// ISPRIME_FAST_OVERFLOW, ISPRIME_FAST_NULL_POINTER and ISPRIME_FAST_BAD_ARGUMENT are returned at once,
/// and nothing is written.
///
/// # Safety
/// `out` holds `len` elements, which may be uninitialised. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_range(
    first: u64,
    step: u64,
    len: usize,
    out: *mut bool,
    options: *const isprime_fast_options,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    status(unsafe { validate_arrays::range(first, step, len, out, options) })
}

/// Calls isprime_fast_array on an array of uint8_t, with the default options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_u8_array(
    values: *const u8,
    len: usize,
    out: *mut bool,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    unsafe { validate_arrays::with_defaults(values, len, out) }
}

/// Calls isprime_fast_array on an array of uint16_t, with the default options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_u16_array(
    values: *const u16,
    len: usize,
    out: *mut bool,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    unsafe { validate_arrays::with_defaults(values, len, out) }
}

/// Calls isprime_fast_array on an array of uint32_t, with the default options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_u32_array(
    values: *const u32,
    len: usize,
    out: *mut bool,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    unsafe { validate_arrays::with_defaults(values, len, out) }
}

/// Calls isprime_fast_array on an array of uint64_t, with the default options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_u64_array(
    values: *const u64,
    len: usize,
    out: *mut bool,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    unsafe { validate_arrays::with_defaults(values, len, out) }
}

/// Calls isprime_fast_array on an array of int8_t, with the default options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_i8_array(
    values: *const i8,
    len: usize,
    out: *mut bool,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    unsafe { validate_arrays::with_defaults(values, len, out) }
}

/// Calls isprime_fast_array on an array of int16_t, with the default options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_i16_array(
    values: *const i16,
    len: usize,
    out: *mut bool,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    unsafe { validate_arrays::with_defaults(values, len, out) }
}

/// Calls isprime_fast_array on an array of int32_t, with the default options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_i32_array(
    values: *const i32,
    len: usize,
    out: *mut bool,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    unsafe { validate_arrays::with_defaults(values, len, out) }
}

/// Calls isprime_fast_array on an array of int64_t, with the default options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_i64_array(
    values: *const i64,
    len: usize,
    out: *mut bool,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    unsafe { validate_arrays::with_defaults(values, len, out) }
}

/// Calls isprime_fast_array on an array of float, with the default options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_f32_array(
    values: *const f32,
    len: usize,
    out: *mut bool,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    unsafe { validate_arrays::with_defaults(values, len, out) }
}

/// Calls isprime_fast_array on an array of double, with the default options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_f64_array(
    values: *const f64,
    len: usize,
    out: *mut bool,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    unsafe { validate_arrays::with_defaults(values, len, out) }
}
