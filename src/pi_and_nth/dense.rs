//! Answers arguments that lie close together from one table of their whole range, so that they need no sorting.

use super::{PiOrNth, Solver};
use crate::arith::wheel30::UP_TO;
use crate::memory::with_capacity;
use crate::range;
use crate::sieve::bitmap::Bitmap;

/// So many consecutive primes span less than 2^16, since no gap below 2^64 is longer than 1,550.
const GROUP: usize = 32;

pub enum DenseTable {
    /// The primes, and pi before each word of them.
    Counts { primes: Bitmap, before: Vec<u64> },
    /// The primes from the `first_n`th on, each as an offset from the first of its group.
    Primes { first_n: u64, bases: Vec<u64>, offsets: Vec<u16> },
}

impl DenseTable {
    /// For the arguments from `least` to `most`, which are past the built-in table. Returns `None` if there is no
    /// memory.
    pub fn new(solver: Solver, least: u64, most: u64) -> Option<Self> {
        match solver.function {
            PiOrNth::PrimePi => Self::of_counts(solver, least, most),
            PiOrNth::NthPrime => Self::of_primes(solver, least, most),
        }
    }

    fn of_counts(solver: Solver, least: u64, most: u64) -> Option<Self> {
        let mut count = solver.answer(least - 1).ok()?;
        let mut primes = range::bitmap(solver.backend, least, most, solver.limit)?;
        let segment = primes.as_segment();
        let mut before = with_capacity(segment.words().len())?;
        before.extend(segment.words().iter().map(|&word| {
            let after = count + u64::from(u64::from_le_bytes(word).count_ones());
            std::mem::replace(&mut count, after)
        }));
        Some(Self::Counts { primes, before })
    }

    fn of_primes(solver: Solver, least: u64, most: u64) -> Option<Self> {
        let (first, last) = (solver.answer(least).ok()?, solver.answer(most).ok()?);
        let mut bitmap = range::bitmap(solver.backend, first, last, solver.limit)?;
        let len = usize::try_from(most - least + 1).ok()?;
        let (mut bases, mut offsets) =
            (with_capacity::<u64>(len.div_ceil(GROUP))?, with_capacity(len)?);
        bitmap.as_segment().for_each_batch::<512>(solver.backend, |mut primes| {
            while let Some(&next) = primes.first() {
                if offsets.len().is_multiple_of(GROUP) {
                    bases.push(next);
                }
                let (base, group) =
                    (bases[bases.len() - 1], primes.len().min(GROUP - offsets.len() % GROUP));
                offsets.extend(primes[..group].iter().map(|&prime| (prime - base) as u16));
                primes = &primes[group..];
            }
        });
        Some(Self::Primes { first_n: least, bases, offsets })
    }

    /// Replaces each argument by its answer.
    pub fn answer(&mut self, solver: Solver, values: &mut [u64]) {
        solver.backend.vectorise(
            #[inline(always)]
            || self.look_up(solver.function, values),
        )
    }

    #[inline(always)]
    fn look_up(&mut self, function: PiOrNth, values: &mut [u64]) {
        match self {
            Self::Counts { primes, before } => {
                let primes = primes.as_segment();
                let (base, words) = (primes.base, primes.words());
                function.replace_each(
                    values,
                    #[inline(always)]
                    |x| {
                        let (word, remainder) =
                            (((x - base) / 240) as usize, ((x - base) % 240) as usize);
                        before[word]
                            + u64::from(
                                (u64::from_le_bytes(words[word]) & UP_TO[remainder]).count_ones(),
                            )
                    },
                );
            }
            Self::Primes { first_n, bases, offsets } => function.replace_each(
                values,
                #[inline(always)]
                |n| {
                    bases[(n - *first_n) as usize / GROUP]
                        + u64::from(offsets[(n - *first_n) as usize])
                },
            ),
        }
    }
}
