//! Steps between the numbers that have no factor up to 7, of which there are 48 in every 210.

pub const PERIOD: u64 = 210;

pub const fn is_coprime(n: u64) -> bool {
    !n.is_multiple_of(2) & !n.is_multiple_of(3) & !n.is_multiple_of(5) & !n.is_multiple_of(7)
}

/// By remainder, the distance up to the nearest such number: 0 if it is one. They lie
/// symmetrically, so that for `PERIOD - remainder` is the distance down.
pub static DISTANCE: [u8; PERIOD as usize + 1] = {
    let mut distances = [0; PERIOD as usize + 1];
    let mut remainder = 0;
    while remainder < distances.len() {
        while !is_coprime(remainder as u64 + distances[remainder] as u64) {
            distances[remainder] += 1;
        }
        remainder += 1;
    }
    distances
};

/// The least such number from `n` on.
#[inline(always)]
pub fn at_or_above(n: u64) -> u64 {
    n + u64::from(DISTANCE[(n % PERIOD) as usize])
}

/// The greatest such number up to `n`.
#[inline(always)]
pub fn at_or_below(n: u64) -> u64 {
    n - u64::from(DISTANCE[(PERIOD - n % PERIOD) as usize])
}
