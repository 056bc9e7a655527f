//! Answers queries from the segments of a sieve, by counting their bits.

use std::ops::ControlFlow::{self, Break, Continue};

use super::{IndexedValue, PiOrNth};
use crate::arith::wheel30::{UP_TO, number_at};
use crate::kernel::Backend;
use crate::sieve::{OpenProgression, segment::Segment, sinks::Sink};

/// For consecutive numbers up to `last`. It stops the sieve when no query is left.
pub struct QuerySink<'a> {
    pub function: PiOrNth,
    pub last: u64,
    /// The number of primes before the next segment.
    pub count: u64,
    pub queries: &'a mut [IndexedValue],
    pub answered: usize,
}

impl QuerySink<'_> {
    /// Replaces the argument of each next query by `answer` of it, until that gives `None`.
    #[inline(always)]
    fn answer_while(&mut self, mut answer: impl FnMut(u64) -> Option<u64>) -> ControlFlow<()> {
        let mut rest = self.queries[self.answered..].iter_mut();
        let stopped_at = rest.position(
            #[inline(always)]
            |[value, _]| answer(*value).map(|found| *value = found).is_none(),
        );
        self.answered = stopped_at.map_or(self.queries.len(), |count| self.answered + count);
        if stopped_at.is_some() { Continue(()) } else { Break(()) }
    }

    #[inline(always)]
    fn counts_in(&mut self, segment: &Segment) -> ControlFlow<()> {
        let words = segment.words();
        let last = self.last.min(segment.base.saturating_add(240 * words.len() as u64 - 1));
        let (mut index, mut before) = (0, self.count);
        self.answer_while(
            #[inline(always)]
            |x| {
                let offset = (x <= last).then(|| (x - segment.base) as usize)?;
                before +=
                    words[index..offset / 240].iter().map(|&word| ones(word, !0)).sum::<u64>();
                index = offset / 240;
                Some(before + ones(words[index], UP_TO[offset % 240]))
            },
        )?;
        self.count = before + words[index..].iter().map(|&word| ones(word, !0)).sum::<u64>();
        Continue(())
    }

    #[inline(always)]
    fn primes_in(&mut self, segment: &Segment) -> ControlFlow<()> {
        // `bits` is what is left of the word before `next`, and `before` counts the primes before its lowest bit.
        let (words, mut next, mut bits, mut before) = (segment.words(), 0, 0u64, self.count);
        self.answer_while(
            #[inline(always)]
            |n| {
                while before + u64::from(bits.count_ones()) < n {
                    before += u64::from(bits.count_ones());
                    bits = u64::from_le_bytes(*words.get(next)?);
                    next += 1;
                }
                (before + 1..n).for_each(|_| bits &= bits - 1);
                before = n - 1;
                Some(segment.base + number_at(64 * (next - 1) + bits.trailing_zeros() as usize))
            },
        )?;
        self.count = before;
        Continue(())
    }
}

#[inline(always)]
fn ones(word: [u8; 8], mask: u64) -> u64 {
    (u64::from_le_bytes(word) & mask).count_ones().into()
}

impl Sink for QuerySink<'_> {
    fn segment(&mut self, backend: Backend, segment: &Segment) -> ControlFlow<()> {
        backend.vectorise(
            #[inline(always)]
            || match self.function {
                PiOrNth::NthPrime => self.primes_in(segment),
                PiOrNth::PrimePi => self.counts_in(segment),
            },
        )
    }

    fn answers(&mut self, _: Backend, numbers: OpenProgression, prime: &[bool]) -> ControlFlow<()> {
        prime.iter().enumerate().try_for_each(|(i, &is_prime)| {
            self.count += u64::from(is_prime);
            let (argument, answer) = match self.function {
                PiOrNth::NthPrime => (self.count, numbers.at(i)),
                PiOrNth::PrimePi => (numbers.at(i), self.count),
            };
            self.answer_while(|asked| (asked == argument).then_some(answer))
        })
    }
}
