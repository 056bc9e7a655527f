//! Statuses, element types and options.

/// The outcome of a call: ISPRIME_FAST_OK, or a constant from ISPRIME_FAST_NEGATIVE to
/// ISPRIME_FAST_INTERNAL_ERROR.
pub type isprime_fast_status = i32;

/// Success.
pub const ISPRIME_FAST_OK: i32 = 0;
/// A value is below zero. (-0.0 is zero.)
pub const ISPRIME_FAST_NEGATIVE: i32 = 1;
/// A value is a positive fraction, subnormals included.
pub const ISPRIME_FAST_NOT_INTEGER: i32 = 2;
/// A value is NaN or an infinity of either sign.
pub const ISPRIME_FAST_NOT_FINITE: i32 = 3;
/// A value may have been rounded. This is returned only with ISPRIME_FAST_FLAG_REJECT_INEXACT.
pub const ISPRIME_FAST_INEXACT: i32 = 4;
/// An array is NULL and its length is not 0, or a pointer for a result is NULL.
pub const ISPRIME_FAST_NULL_POINTER: i32 = 5;
/// An argument is invalid. The causes are an unknown type, method or flag, a `reserved` that is not zero, a
/// misaligned `values`, an `out` that overlaps `values`, or an array of more than PTRDIFF_MAX bytes. Some functions
/// list further causes.
pub const ISPRIME_FAST_BAD_ARGUMENT: i32 = 6;
/// The last element of a range would pass 2^64 - 1, or a result is too large for its type.
pub const ISPRIME_FAST_OVERFLOW: i32 = 7;
/// There is no memory for the tables of a count, for sorting an array, or for the sieve of the reference method.
pub const ISPRIME_FAST_OUT_OF_MEMORY: i32 = 8;
/// A bug in the library. Please report it.
pub const ISPRIME_FAST_INTERNAL_ERROR: i32 = 9;

/// The element type of an array: an ISPRIME_FAST_TYPE_ constant.
pub type isprime_fast_type = i32;

/// Elements are uint8_t.
pub const ISPRIME_FAST_TYPE_U8: i32 = 1;
/// Elements are uint16_t.
pub const ISPRIME_FAST_TYPE_U16: i32 = 2;
/// Elements are uint32_t.
pub const ISPRIME_FAST_TYPE_U32: i32 = 3;
/// Elements are uint64_t.
pub const ISPRIME_FAST_TYPE_U64: i32 = 4;
/// Elements are int8_t.
pub const ISPRIME_FAST_TYPE_I8: i32 = 5;
/// Elements are int16_t.
pub const ISPRIME_FAST_TYPE_I16: i32 = 6;
/// Elements are int32_t.
pub const ISPRIME_FAST_TYPE_I32: i32 = 7;
/// Elements are int64_t.
pub const ISPRIME_FAST_TYPE_I64: i32 = 8;
/// Elements are float.
pub const ISPRIME_FAST_TYPE_F32: i32 = 9;
/// Elements are double.
pub const ISPRIME_FAST_TYPE_F64: i32 = 10;

/// The default method. It uses at most 32 MiB of working memory for each thread, apart from what a function says
/// it needs for each element. If it cannot get that memory, a primality test changes to a slower algorithm that
/// needs none.
pub const ISPRIME_FAST_METHOD_AUTO: u32 = 0;
/// The method of Travis Near's paper (arXiv:2108.04791). It gives the same answers from independent code. It is far
/// slower, runs on one thread, and needs more memory for larger values.
pub const ISPRIME_FAST_METHOD_REFERENCE: u32 = 1;

/// Negative, fractional and non-finite values are simply not prime, as in the scalar functions.
pub const ISPRIME_FAST_FLAG_LENIENT: u32 = 1;
/// A double of 2^53 or more, or a float of 2^24 or more, gives ISPRIME_FAST_INEXACT, even with
/// ISPRIME_FAST_FLAG_LENIENT. Without this flag such a value is valid, and it is not prime because it is even. But it
/// has often been rounded from the number that was meant, as happens to 2^61 - 1.
pub const ISPRIME_FAST_FLAG_REJECT_INEXACT: u32 = 2;

/// The progress that a `_step` function reports when it has finished. Progress is counted in millionths.
pub const ISPRIME_FAST_FINISHED: u32 = 1000000;
const _: () = assert!(ISPRIME_FAST_FINISHED == crate::pi_and_nth::resumable::FINISHED);

/// Settings for the calls over many values. All zero means the defaults.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct isprime_fast_options {
    /// An ISPRIME_FAST_METHOD_ constant.
    pub method: u32,
    /// ISPRIME_FAST_FLAG_ constants, or-ed together.
    pub flags: u32,
    /// The most threads to use, including the calling thread. 0 means the automatic limit. Threads that work for
    /// other calls count against the limit. A thread starts only if there is enough work for it.
    pub threads: u32,
    /// Must be zero.
    pub reserved: [u32; 5],
}
