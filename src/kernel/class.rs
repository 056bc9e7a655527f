//! Size classes: which arithmetic, and how much trial division, suits values of each size.

use super::filter::{self, Bundle, GROUP};
use super::isa::Isa;
use super::lanes::{retain_base2, retain_lucas};
use super::queue::Queue;
use super::ring::float::{NARROW_FLOOR, NARROW_LIMIT, WIDE_FLOOR, WIDE_LIMIT};
use super::ring::split;
use crate::arith::{pseudoprimes, table};

/// Chains in flight: enough to hide the wait for a product. A Lucas chain makes two at a time.
const BASE2_CHAINS: usize = 8;
const LUCAS_CHAINS: usize = 4;

/// Up to this many strong tests take no longer than one, so more trial division cannot pay.
const AS_QUICK_AS_ONE: usize = GROUP / 4;

// Each ring is proved for all the values that its class can hold.
const _: () = assert!(
    NARROW_FLOOR <= table::LIMIT && WIDE_FLOOR <= NARROW_LIMIT && split::FLOOR <= WIDE_LIMIT
);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    /// Narrow lanes; needs no Lucas test.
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

    /// Trial division goes on while a prime costs less than the tests that it saves.
    pub fn retain_rough(self, isa: impl Isa, queue: &mut Queue) {
        match self {
            Self::Small => retain_coprime::<false, _>(isa, filter::TO_139, queue),
            Self::Narrow | Self::Wide => retain_coprime::<true, _>(isa, filter::TO_163, queue),
            Self::Full => {
                for bundles in [filter::TO_79, filter::FROM_83_TO_251] {
                    retain_coprime::<true, _>(isa, bundles, queue);
                }
                if queue.values().len() > AS_QUICK_AS_ONE {
                    retain_coprime::<true, _>(isa, filter::FROM_257_TO_827, queue);
                }
            }
        }
    }

    pub fn retain_base2<I: Isa>(self, isa: I, queue: &mut Queue) {
        match self {
            Self::Small | Self::Narrow => retain_base2::<I, I::Narrow, BASE2_CHAINS>(isa, queue),
            Self::Wide => retain_base2::<I, I::Wide, BASE2_CHAINS>(isa, queue),
            Self::Full => retain_base2::<I, I::Full, BASE2_CHAINS>(isa, queue),
        }
    }

    pub fn retain_lucas<I: Isa>(self, isa: I, queue: &mut Queue) {
        match self {
            Self::Small | Self::Narrow => retain_lucas::<I, I::Narrow, LUCAS_CHAINS>(isa, queue),
            Self::Wide => retain_lucas::<I, I::Wide, LUCAS_CHAINS>(isa, queue),
            Self::Full => retain_lucas::<I, I::Full, LUCAS_CHAINS>(isa, queue),
        }
    }
}

fn retain_coprime<const WIDE: bool, const N: usize>(
    isa: impl Isa,
    bundles: &[Bundle<N>],
    queue: &mut Queue,
) {
    isa.enter(
        #[inline(always)]
        || {
            queue.retain(
                GROUP,
                GROUP,
                #[inline(always)]
                |values| filter::survivors::<_, WIDE, N>(isa, &values.as_chunks().0[0], bundles),
            )
        },
    )
}
