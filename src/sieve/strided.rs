//! A sieve over the terms of a progression with any step, one byte a term.
//!
//! A prime `p` that does not divide the step divides every `p`-th term, starting from term
//! `-first / step mod p`.

use super::Progression;
use crate::arith::table;
use crate::kernel::{Backend, Origin, Pipeline};
use crate::mask::{self, Mask};

/// Terms that stay in the first-level cache.
const BLOCK: usize = 32 << 10;

/// Sieving primes are below this, and terms are not.
pub const START: u64 = 1 << 16;

/// Answers for terms from [`START`] on, with `first` coprime to `step`. Returns `None`, with nothing
/// written, if there is no memory.
pub fn sieve(backend: Backend, terms: Progression, out: &mut Mask) -> Option<()> {
    // An inverse costs as much as sieving some fifty terms.
    let root = terms.at(out.len() - 1).isqrt();
    let complete = root < START.min(out.len() as u64 / 4);
    let depth = if complete { root as usize + 1 } else { (out.len() / 32).min(BLOCK / 2) };

    let mut strikes = Vec::new();
    strikes.try_reserve_exact(depth / 2 + 1).ok()?;
    // An even step has no even term; with an odd one, 2 must be among the primes.
    table::for_each_prime(2, depth.max(3), |prime| {
        let p = prime as u64;
        if let Some(inverse) = inverse((terms.step % p) as i32, prime as i32) {
            strikes.push((prime as u32, ((p - terms.first % p) * inverse % p) as u32));
        }
    });

    Pipeline::run(backend, Origin::Sieve, out, |pipeline, out| {
        let mut places = [0; 256];
        for start in (0..out.len()).step_by(BLOCK) {
            let end = out.len().min(start + BLOCK);
            strike(mask::fill(&mut out[start..end], true), &mut strikes);
            if complete {
                continue;
            }
            for start in (start..end).step_by(places.len()) {
                // SAFETY: `mask::fill` has initialised this block.
                let alive = out[start..end].iter().map(|slot| unsafe { slot.assume_init() });
                let mut count = 0;
                for (i, alive) in (0..=u8::MAX).zip(alive) {
                    places[count % 256] = i;
                    count += usize::from(alive);
                }
                for place in places[..count].iter().map(|&i| start + usize::from(i)) {
                    out[place].write(false);
                    pipeline.push(terms.at(place), place, out);
                }
            }
        }
    });
    Some(())
}

/// Clears each prime's multiples in one block, and moves its next index on to the next block.
fn strike(alive: &mut [bool], strikes: &mut [(u32, u32)]) {
    for (prime, next) in strikes {
        let mut index = *next as usize;
        while index < alive.len() {
            alive[index] = false;
            index += *prime as usize;
        }
        *next = (index - alive.len()) as u32;
    }
}

/// The inverse of `a` modulo a prime, by Euclid's algorithm. Zero has none.
fn inverse(a: i32, prime: i32) -> Option<u64> {
    let (mut previous, mut current) = ((prime, 0), (a, 1));
    while current.0 > 1 {
        let quotient = previous.0 / current.0;
        (previous, current) =
            (current, (previous.0 % current.0, previous.1 - quotient * current.1));
    }
    (current.0 == 1).then(|| current.1.rem_euclid(prime) as u64)
}
