//! The 2,314 composites below 2^32 that pass the strong test to base 2.
//!
//! Below 2^32, a look-up among them takes the place of the Lucas test.

/// Written by `examples/list_pseudoprimes.rs`.
pub static ALL: [u32; 2314] = include!("pseudoprimes.in");

pub const LIMIT: u64 = 1 << 32;

const HASH_BITS: u32 = 17;

const fn hash(n: u32) -> usize {
    (n.wrapping_mul(0x9e37_79b1) >> (32 - HASH_BITS)) as usize
}

/// A bit for each hash in use, which spares 98% of primes the search.
static SUSPECTS: [u64; 1 << (HASH_BITS - 6)] = {
    let mut bits = [0; 1 << (HASH_BITS - 6)];
    let mut i = 0;
    while i < ALL.len() {
        bits[hash(ALL[i]) / 64] |= 1 << (hash(ALL[i]) % 64);
        i += 1;
    }
    bits
};

#[inline(always)]
pub fn contains(n: u32) -> bool {
    SUSPECTS[hash(n) / 64] >> (hash(n) % 64) & 1 == 1 && search(n)
}

#[cold]
fn search(n: u32) -> bool {
    ALL.binary_search(&n).is_ok()
}
