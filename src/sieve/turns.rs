//! Sieving primes that keep their places from one block to the next.
//!
//! A prime `p` has eight multiples in every `p` bytes, a *turn*, always at the same offsets and bits.
//! It strikes whole turns only, so its last one overhangs the block. That is work done early, not
//! lost, and it leaves one loop of eight instructions and a place of one number.

use super::segment::{BIT, SPOKES};
use crate::arith::table;

struct Striker {
    /// The prime, over 30.
    quotient: u32,
    /// The byte at which its next turn starts.
    place: u32,
}

/// Primes are kept by their remainder, which fixes the bits that they clear.
pub struct Turns {
    by_spoke: [Vec<Striker>; 8],
    overhang: usize,
}

/// The byte within a turn, and the and-mask, of each multiple of `30 * quotient + remainder`.
#[inline(always)]
fn multiples(quotient: usize, remainder: usize) -> [(usize, u8); 8] {
    SPOKES.map(
        #[inline(always)]
        |spoke| (quotient * spoke + remainder * spoke / 30, !BIT[remainder * spoke % 30]),
    )
}

impl Turns {
    /// The primes in `start..end`, from 256 to at most [`table::LIMIT`], for `bytes` that begin at
    /// byte `origin` of the number line and are at least `end` long. Strikes the rest of each turn
    /// that is under way there. Returns `None` if there is no memory.
    pub fn new(start: usize, end: usize, origin: u64, bytes: &mut [u8]) -> Option<Self> {
        let mut by_spoke = [const { Vec::new() }; 8];
        let (spoke_of, mut counts) =
            (|prime: usize| BIT[prime % 30].trailing_zeros() as usize % 8, [0; 8]);
        table::for_each_prime(start, end, |prime| counts[spoke_of(prime)] += 1);
        for (strikers, count) in by_spoke.iter_mut().zip(counts) {
            strikers.try_reserve_exact(count).ok()?;
        }
        table::for_each_prime(start, end, |prime| {
            // Smaller primes strike the multiples below its square, so it starts there, or as near
            // as a place can say. Its turn 0 would strike the prime itself.
            let first_turn =
                (prime as u64 / 30).min(u64::from(u32::MAX / prime as u32)) * prime as u64;
            let place = first_turn.checked_sub(origin).unwrap_or_else(|| {
                let behind = (origin % prime as u64) as usize;
                for (offset, mask) in multiples(prime / 30, prime % 30) {
                    let ahead = offset >= behind;
                    bytes[if ahead { offset - behind } else { 0 }] &=
                        if ahead { mask } else { 0xff };
                }
                (prime - behind) as u64
            });
            by_spoke[spoke_of(prime)]
                .push(Striker { quotient: prime as u32 / 30, place: place as u32 });
        });
        Some(Self { by_spoke, overhang: end })
    }

    /// Strikes every turn that starts before byte `end`.
    pub fn strike(&mut self, bytes: &mut [u8], end: usize) {
        let bytes = &mut bytes[..end + self.overhang];
        let strikes = [
            strike::<0>,
            strike::<1>,
            strike::<2>,
            strike::<3>,
            strike::<4>,
            strike::<5>,
            strike::<6>,
            strike::<7>,
        ];
        for (strike, strikers) in strikes.into_iter().zip(&mut self.by_spoke) {
            // SAFETY: every prime is below `overhang`.
            unsafe { strike(strikers, bytes, end) };
        }
    }

    /// Follows the bytes as they move down by `distance`, all of which has been struck.
    pub fn shift(&mut self, distance: usize) {
        self.by_spoke.iter_mut().flatten().for_each(|striker| striker.place -= distance as u32);
    }
}

/// # Safety
/// `bytes` reaches past `end` by at least the largest prime.
unsafe fn strike<const SPOKE: usize>(strikers: &mut [Striker], bytes: &mut [u8], end: usize) {
    for striker in strikers {
        let (quotient, mut place) = (striker.quotient as usize, striker.place as usize);
        let multiples = multiples(quotient, SPOKES[SPOKE]);
        while place < end {
            for (offset, mask) in multiples {
                // SAFETY: every offset is below the prime.
                unsafe { *bytes.get_unchecked_mut(place + offset) &= mask };
            }
            place += 30 * quotient + SPOKES[SPOKE];
        }
        striker.place = place as u32;
    }
}
