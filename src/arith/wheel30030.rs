//! The wheel of 30,030: the numbers that no prime up to 13 divides.

const PERIOD: usize = 2 * 3 * 5 * 7 * 11 * 13;

/// A bit for each remainder.
static COPRIME: [u32; PERIOD.div_ceil(32)] = {
    let (mut words, mut n) = ([0; PERIOD.div_ceil(32)], 1);
    while n < PERIOD {
        let is_coprime = super::wheel210::is_coprime(n as u64) && n % 11 != 0 && n % 13 != 0;
        words[n / 32] |= (is_coprime as u32) << (n % 32);
        n += 2;
    }
    words
};

/// Quicker than trial division if the table is in the cache.
#[inline(always)]
pub fn is_coprime(n: u64) -> bool {
    let remainder = (n % PERIOD as u64) as usize;
    COPRIME[remainder / 32] >> (remainder % 32) & 1 == 1
}
