//! Size classes: which arithmetic, and how much trial division, suits values of each size.

use super::filter::{self, Bundle, GROUP};
use super::isa::{Isa, Registers};
use super::lanes::{EulerTest, LucasTest, StrongTest};
use super::queue::Queue;
use super::ring::float::{NARROW_FLOOR, NARROW_LIMIT, WIDE_FLOOR, WIDE_LIMIT};
use super::ring::{small::TINY_LIMIT, split};
use crate::arith::montgomery::Lazy;
use crate::arith::ring::{LaneMask, Ring, Words};
use crate::arith::{pseudoprimes, table};

/// Vectors in lockstep, for each kind of [`Registers`]: enough to hide the wait for a product, and then
/// as many as take no longer than one, for the last values of a queue. A Lucas chain makes two products
/// at a time, and one of full words has more in it to overlap.
const BASE2: [[usize; 2]; 3] = [[8, 3], [12, 4], [5, 2]];
const FULL_BASE2: [[usize; 2]; 3] = [[6, 2], [6, 3], [4, 2]];
const LUCAS: [[usize; 2]; 3] = [[4, 2], [6, 2], [3, 2]];

/// Keeps the values that pass a test, over one of the instruction set's rings.
macro_rules! retain {
    ($queue:ident, $isa:ident, $test:ident, $ring:ident, $vectors:ident) => {
        if const { matches!(I::REGISTERS, Registers::ManyVectors) } {
            $queue.retain::<I, $test<I::$ring<{ $vectors[0][0] }>>, $test<I::$ring<{ $vectors[0][1] }>>>($isa)
        } else if const { matches!(I::REGISTERS, Registers::FewVectors) } {
            $queue.retain::<I, $test<I::$ring<{ $vectors[1][0] }>>, $test<I::$ring<{ $vectors[1][1] }>>>($isa)
        } else {
            $queue.retain::<I, $test<I::$ring<{ $vectors[2][0] }>>, $test<I::$ring<{ $vectors[2][1] }>>>($isa)
        }
    };
}

/// Up to this many strong tests take no longer than one, so more trial division cannot pay.
const AS_QUICK_AS_ONE: usize = GROUP / 4;

// Each ring is proved for all the values that its class can hold.
const _: () = assert!(
    NARROW_FLOOR <= table::LIMIT && WIDE_FLOOR <= NARROW_LIMIT && split::FLOOR <= WIDE_LIMIT
);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    /// Needs only Euler's test, and a list of the composites that pass it.
    Small,
    Narrow,
    Wide,
    Full,
}

impl Class {
    pub const ALL: [Self; 4] = [Self::Small, Self::Narrow, Self::Wide, Self::Full];

    pub fn of(n: u64) -> Self {
        Self::ALL[Self::ALL[1..].iter().filter(|class| n >= class.floor()).count()]
    }

    /// The least value that the class below cannot take.
    pub const fn floor(self) -> u64 {
        match self {
            Self::Small => 0,
            Self::Narrow => pseudoprimes::LIMIT,
            Self::Wide => NARROW_LIMIT,
            Self::Full => WIDE_LIMIT,
        }
    }

    /// About the time that a prime takes in vector lanes.
    pub const fn picoseconds(self) -> u64 {
        match self {
            Self::Small => 8_000,
            Self::Narrow => 16_000,
            Self::Wide => 50_000,
            Self::Full => 110_000,
        }
    }

    /// Trial division goes on while a prime costs less than the tests that it saves.
    pub fn retain_rough<I: Isa>(self, isa: I, queue: &mut Queue) {
        match self {
            Self::Small if all_below(isa, queue, 1 << 29) => {
                retain_coprime::<false, true, _>(isa, filter::TO_131, queue)
            }
            Self::Small => retain_coprime::<false, false, _>(isa, filter::TO_131, queue),
            Self::Narrow | Self::Wide => {
                retain_coprime::<true, true, _>(isa, filter::TO_173, queue)
            }
            Self::Full => {
                for bundles in [filter::TO_71, filter::FROM_73_TO_239] {
                    retain_coprime::<true, false, _>(isa, bundles, queue);
                }
                // Without vectors, so many divisions cost more than they save.
                if I::Words::LANES > 1 && queue.values().len() > AS_QUICK_AS_ONE {
                    retain_coprime::<true, false, _>(isa, filter::FROM_241_TO_821, queue);
                }
            }
        }
    }

    pub fn retain_base2<I: Isa>(self, isa: I, queue: &mut Queue) {
        match self {
            Self::Small if all_below(isa, queue, TINY_LIMIT) => {
                retain!(queue, isa, EulerTest, Tiny, BASE2)
            }
            Self::Small => retain!(queue, isa, EulerTest, Small, BASE2),
            Self::Narrow => retain!(queue, isa, StrongTest, Narrow, BASE2),
            Self::Wide => retain!(queue, isa, StrongTest, Wide, BASE2),
            Self::Full if all_below(isa, queue, Lazy::LIMIT) => {
                retain!(queue, isa, StrongTest, Long, FULL_BASE2)
            }
            Self::Full => retain!(queue, isa, StrongTest, Full, FULL_BASE2),
        }
    }

    pub fn retain_lucas<I: Isa>(self, isa: I, queue: &mut Queue) {
        match self {
            Self::Small | Self::Narrow => retain!(queue, isa, LucasTest, Narrow, LUCAS),
            Self::Wide => retain!(queue, isa, LucasTest, Wide, LUCAS),
            Self::Full if all_below(isa, queue, Lazy::LIMIT) => {
                retain!(queue, isa, LucasTest, Long, LUCAS)
            }
            Self::Full => retain!(queue, isa, LucasTest, Full, LUCAS),
        }
    }
}

/// `limit` is a power of two.
fn all_below(isa: impl Isa, queue: &Queue, limit: u64) -> bool {
    isa.enter(
        #[inline(always)]
        || queue.values().iter().fold(0, |bits, n| bits | n),
    ) < limit
}

#[inline(never)]
fn retain_coprime<const WIDE: bool, const SHORT: bool, const N: usize>(
    isa: impl Isa,
    bundles: &[Bundle<N>],
    queue: &mut Queue,
) {
    // If a first group loses none, this is a list of primes, or as good as one.
    let mut pays = None;
    queue.retain_groups(
        isa,
        #[inline(always)]
        |values| {
            if pays == Some(false) {
                return LaneMask::MAX;
            }
            let survivors = if SHORT {
                filter::survivors_of_one_limit::<_, WIDE, false, N>(isa, values, bundles)
            } else {
                filter::survivors::<_, WIDE, N>(isa, values, bundles)
            };
            pays.get_or_insert(survivors != LaneMask::MAX);
            survivors
        },
    )
}
