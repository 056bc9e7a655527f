//! The C functions, as the header declares them.

use std::ffi::c_void;

pub type Options = [u32; 8];

#[repr(C)]
#[derive(Clone, Default, PartialEq)]
pub struct Factors {
    pub primes: [u64; 15],
    pub exponents: [u8; 15],
    pub count: u8,
}

unsafe extern "C" {
    pub safe fn isprime_fast_u64(n: u64) -> bool;
    pub safe fn isprime_fast_f64(x: f64) -> bool;
    pub fn isprime_fast_array(
        code: i32,
        values: *const c_void,
        len: usize,
        out: *mut u8,
        options: &Options,
        bad_index: &mut usize,
    ) -> i32;
    pub fn isprime_fast_range(
        first: u64,
        step: u64,
        len: usize,
        out: *mut u8,
        options: &Options,
    ) -> i32;
    pub safe fn isprime_fast_count(
        first: u64,
        last: u64,
        step: u64,
        count: &mut u64,
        options: &Options,
    ) -> i32;
    pub safe fn isprime_fast_count_parts(first: u64, last: u64, step: u64) -> u64;
    pub safe fn isprime_fast_count_share(
        first: u64,
        last: u64,
        step: u64,
        begin: u64,
        end: u64,
        share: &mut u64,
        options: &Options,
    ) -> i32;
    pub safe fn isprime_fast_capacity(first: u64, last: u64, step: u64) -> u64;
    pub fn isprime_fast_list(
        first: u64,
        last: u64,
        step: u64,
        primes: *mut u64,
        capacity: usize,
        written: &mut usize,
        resume: &mut u64,
        options: &Options,
    ) -> i32;
    pub fn isprime_fast_list_down(
        first: u64,
        last: u64,
        step: u64,
        primes: *mut u64,
        capacity: usize,
        written: &mut usize,
        resume: &mut u64,
        options: &Options,
    ) -> i32;
    pub safe fn isprime_fast_nth_prime(n: u64, prime: &mut u64, options: &Options) -> i32;
    pub safe fn isprime_fast_prime_pi(x: u64, count: &mut u64, options: &Options) -> i32;
    pub fn isprime_fast_nth_prime_array(
        n: *const u64,
        len: usize,
        out: *mut u64,
        options: &Options,
    ) -> i32;
    pub fn isprime_fast_prime_pi_array(
        x: *const u64,
        len: usize,
        out: *mut u64,
        options: &Options,
    ) -> i32;
    pub fn isprime_fast_nth_prime_step(
        values: *mut u64,
        len: usize,
        bits: u32,
        state: *mut u64,
        progress: &mut u32,
        options: &Options,
    ) -> i32;
    pub fn isprime_fast_prime_pi_step(
        values: *mut u64,
        len: usize,
        bits: u32,
        state: *mut u64,
        progress: &mut u32,
        options: &Options,
    ) -> i32;
    pub fn isprime_fast_next_prime_array(
        values: *const u64,
        len: usize,
        out: *mut u64,
        options: &Options,
    ) -> i32;
    pub fn isprime_fast_prev_prime_array(
        values: *const u64,
        len: usize,
        out: *mut u64,
        options: &Options,
    ) -> i32;
    pub safe fn isprime_fast_factorize(n: u64) -> Factors;
    pub fn isprime_fast_factorize_array(
        values: *const u64,
        len: usize,
        out: *mut Factors,
        options: &Options,
    ) -> i32;
}
