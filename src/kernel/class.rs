//! Size classes: which arithmetic, and how much trial division, suits values of each size.

use super::filter::{self, Bundle, GROUP};
use super::isa::Isa;
use super::lanes::{retain_base2, retain_lucas};
use super::queue::Queue;
use super::ring::float::{NARROW_LIMIT, WIDE_LIMIT};
use crate::arith::pseudoprimes;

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
        let (second, third) = (&filter::SECOND, &filter::THIRD);
        match self {
            Self::Small => retain_coprime::<false, _>(isa, &second[..6], queue),
            Self::Narrow | Self::Wide => retain_coprime::<true, _>(isa, &second[..7], queue),
            Self::Full => {
                for bundles in [&second[..3], &second[3..]] {
                    retain_coprime::<true, _>(isa, bundles, queue);
                }
                // A few strong tests take no longer than one.
                if queue.values().len() > GROUP / 4 {
                    retain_coprime::<true, _>(isa, third, queue);
                }
            }
        }
    }

    pub fn retain_base2<I: Isa>(self, isa: I, queue: &mut Queue) {
        match self {
            Self::Small | Self::Narrow => retain_base2::<I, I::Narrow, 8>(isa, queue),
            Self::Wide => retain_base2::<I, I::Wide, 8>(isa, queue),
            Self::Full => retain_base2::<I, I::Full, 8>(isa, queue),
        }
    }

    pub fn retain_lucas<I: Isa>(self, isa: I, queue: &mut Queue) {
        match self {
            Self::Small | Self::Narrow => retain_lucas::<I, I::Narrow, 4>(isa, queue),
            Self::Wide => retain_lucas::<I, I::Wide, 4>(isa, queue),
            Self::Full => retain_lucas::<I, I::Full, 4>(isa, queue),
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
