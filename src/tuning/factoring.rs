//! How far trial division goes, and the bounds of the elliptic curve method.

use super::threads::useful_threads;

/// Fewer values than this are quicker one by one.
pub const FEW_VALUES: usize = 8;

/// B1, and the number of giant steps, for each level.
pub const ECM_BOUNDS: [(usize, usize); 6] =
    [(17, 7), (25, 11), (47, 21), (73, 34), (121, 56), (199, 92)];

/// The level rises with the rounds, since small factors are the most common. It stops at the one that suits a factor
/// as large as the square root.
pub fn ecm_level(n: u64, rounds: u32) -> usize {
    let highest = [37, 42, 47, 53, 59].iter().filter(|&&bits| n >> bits != 0).count();
    highest.min(if rounds == 0 { usize::from(n >> 53 != 0) } else { rounds as usize + 1 })
}

/// The rows of 64 primes that a cofactor is divided by before it is tested.
#[inline(always)]
pub fn trial_rows(n: u64, lanes: usize) -> usize {
    match n.checked_ilog2() {
        None | Some(..32) => 1,
        Some(..53) => 2 + 2 * usize::from(lanes > 1),
        Some(_) => 4 + 6 * usize::from(lanes > 1),
    }
}

/// Whether trial division up to the square root takes less time than one scalar primality test.
#[inline(always)]
pub fn is_quicker_than_a_test(n: u64) -> bool {
    n >> 26 == 0
}

/// How many threads an array keeps busy, from the sizes of a sample. Hard values take far longer than this assumes.
pub fn threads_for(values: &[u64]) -> usize {
    let sample = values.iter().step_by(values.len() / 16 + 1);
    let picoseconds = |&n: &u64| 20_000 << (n.max(1).ilog2().saturating_sub(24) / 7);
    let mean = sample.clone().map(picoseconds).sum::<u64>() / sample.len() as u64;
    useful_threads(mean.saturating_mul(values.len() as u64))
}

/// Several chunks for each thread even out the load, but the lanes run empty at the end of each.
pub fn chunk_len(len: usize, threads: usize) -> usize {
    len.div_ceil(if threads == 1 { 1 } else { threads * (len / threads / 4096).clamp(1, 16) })
}
