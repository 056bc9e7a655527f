//! pi(x) and the nth prime, for one argument or for a whole array.
//!
//! Small arguments are answered from the built-in table. If the others lie close together, they are looked up
//! in a [`dense`] table. Otherwise each becomes a *query*. The queries are sorted, and a [`Walk`] answers them in one
//! pass up the number line. [`resumable`] does the same work in steps, for callers that must respond to Ctrl-C.

mod dense;
pub mod resumable;
mod sink;
pub mod sort;
pub mod walk;

use std::ops::Range;

use dense::DenseTable;
use walk::Walk;

use crate::Error;
pub use crate::arith::prime_table::PiOrNth;
use crate::arith::{density, prime_table};
use crate::kernel::Backend;
use crate::memory::with_capacity;
use crate::tuning::{pi_and_nth as tuning, riemann};

/// pi(2^k) for each `k` from 2 to 64: OEIS A007053. With these, an `n` that is too large is an error at once.
#[rustfmt::skip]
pub const PRIMES_BELOW_POWERS_OF_TWO: [u64; 63] = [
    2, 4, 6, 11, 18, 31, 54, 97, 172, 309, 564, 1028, 1900, 3512, 6542, 12251, 23000, 43390, 82025, 155611,
    295947, 564163, 1077871, 2063689, 3957809, 7603553, 14630843, 28192750, 54400028, 105097565, 203280221,
    393615806, 762939111, 1480206279, 2874398515, 5586502348, 10866266172, 21151907950, 41203088796,
    80316571436, 156661034233, 305761713237, 597116381732, 1166746786182, 2280998753949, 4461632979717,
    8731188863470, 17094432576778, 33483379603407, 65612899915304, 128625503610475, 252252704148404,
    494890204904784, 971269945245201, 1906879381028850, 3745011184713964, 7357400267843990,
    14458792895301660, 28423094496953330, 55890484045084135, 109932807585469973, 216289611853439384,
    425656284035217743,
];

/// An argument and its index in the caller's array. The answer replaces the argument.
pub type IndexedValue = [u64; 2];

/// What all the stages of a call need to know.
#[derive(Clone, Copy)]
pub struct Solver {
    pub function: PiOrNth,
    pub backend: Backend,
    /// The most threads to use, or 0 for the automatic limit.
    pub limit: u32,
    /// A guess at the nth prime. A bad one costs only time.
    pub estimate: fn(u64) -> u64,
}

/// What one pass over the arguments shows.
#[derive(Clone, Copy)]
pub struct Survey {
    /// How many arguments are past the built-in table, and the least of those.
    pub len: usize,
    pub least: u64,
    /// The greatest of all.
    pub most: u64,
}

/// The answers for the arguments past the built-in table.
pub enum Answers {
    Dense(DenseTable),
    Sorted(Vec<IndexedValue>),
}

impl PiOrNth {
    #[inline(always)]
    fn is_in_table(self, argument: u64) -> bool {
        argument <= Walk::START.reached(self)
    }

    #[inline(always)]
    fn by_table(self, argument: u64) -> u64 {
        match self {
            Self::NthPrime => prime_table::nth_prime(argument),
            Self::PrimePi => prime_table::pi(argument),
        }
    }

    /// Replaces each argument by its answer, from the built-in table or else by `answer`.
    #[inline(always)]
    fn replace_each(self, values: &mut [u64], answer: impl Fn(u64) -> u64) {
        for value in values {
            *value = if self.is_in_table(*value) { self.by_table(*value) } else { answer(*value) };
        }
    }

    fn queries(self, arguments: &[u64]) -> impl Iterator<Item = IndexedValue> {
        let last_in_table = Walk::START.reached(self);
        let indexed =
            arguments.iter().enumerate().map(|(index, &argument)| [argument, index as u64]);
        indexed.filter(move |&[argument, _]| argument > last_in_table)
    }
}

fn require_fit(answer: u64, bits: u32) -> Result<(), Error> {
    if answer <= u64::MAX >> (64 - bits) { Ok(()) } else { Err(Error::Overflow) }
}

impl Solver {
    pub fn new(function: PiOrNth, backend: Backend, limit: u32) -> Self {
        Self { function, backend, limit, estimate: riemann::inverse }
    }

    /// Returns the error for the first argument that is invalid, or whose answer surely needs more than
    /// `bits` bits. A count that is only slightly too large is not noticed here.
    pub fn validate(self, arguments: &[u64], bits: u32) -> Result<Survey, Error> {
        let function = self.function;
        let largest_n = *PRIMES_BELOW_POWERS_OF_TWO
            .get(bits.wrapping_sub(2) as usize)
            .ok_or(Error::BadArgument)?;
        let start = Walk::START.reached(function) + 1;
        let (survey, least_of_all) = self.backend.vectorise(
            #[inline(always)]
            move || {
                let (mut len, mut least, mut nearest, mut most) = (0u64, u64::MAX, u64::MAX, 0);
                for &n in arguments {
                    len += u64::from(n >= start);
                    // An argument in the table wraps around, and is never the nearest to its end.
                    (least, nearest, most) =
                        (least.min(n), nearest.min(n.wrapping_sub(start)), most.max(n));
                }
                (Survey { len: len as usize, least: nearest.saturating_add(start), most }, least)
            },
        );
        if function == PiOrNth::PrimePi {
            let x = survey.most;
            require_fit(
                if function.is_in_table(x) {
                    function.by_table(x)
                } else {
                    density::fewest_primes(x)
                },
                bits,
            )?;
        } else if least_of_all == 0 || survey.most > largest_n {
            let first = arguments.iter().find(|&&n| n == 0 || n > largest_n);
            return Err(if first == Some(&0) { Error::BadArgument } else { Error::Overflow });
        }
        Ok(survey)
    }

    /// The answer for one argument.
    pub fn answer(self, argument: u64) -> Result<u64, Error> {
        if argument != 0 && self.function.is_in_table(argument) {
            return Ok(self.function.by_table(argument));
        }
        let mut query = [[argument, 0]];
        if self.validate(&[argument], u64::BITS)?.len > 0 {
            Walk::START.finish(self, &mut query)?;
        }
        Ok(query[0][0])
    }

    /// The estimated cost of a dense table, if that is the better method.
    fn dense_cost_ps(self, Survey { len, least, most }: Survey) -> Option<u64> {
        tuning::dense_table_ps(self.function, len as u64, least, most)
    }

    /// Does all the work for an array that can fail. [`store`](Self::store) then writes the answers.
    pub fn solve(self, arguments: &[u64]) -> Result<Answers, Error> {
        let survey = self.validate(arguments, u64::BITS)?;
        if let Some(table) = self
            .dense_cost_ps(survey)
            .and_then(|_| DenseTable::new(self, survey.least, survey.most))
        {
            return Ok(Answers::Dense(table));
        }
        let mut queries = with_capacity(survey.len).ok_or(Error::OutOfMemory)?;
        queries.extend(self.function.queries(arguments));
        sort::sort(&mut queries);
        Walk::START.finish(self, &mut queries)?;
        Ok(Answers::Sorted(queries))
    }

    /// Replaces each argument by its answer, from the built-in table or from its query.
    pub fn store_sorted(self, answered: &[IndexedValue], values: &mut [u64]) {
        self.backend.vectorise(
            #[inline(always)]
            || self.function.replace_each(values, |argument| argument),
        );
        answered.iter().for_each(|&[answer, index]| values[index as usize] = answer);
    }

    /// Writes the answers for `len` arguments. `copied` fills some of the output with its arguments, and hands
    /// that to a function.
    pub fn store(
        self,
        answers: Answers,
        len: usize,
        mut copied: impl FnMut(Range<usize>, &mut dyn FnMut(&mut [u64])),
    ) {
        /// Each block is answered while its copy is still in the cache.
        const BLOCK: usize = 1024;
        match answers {
            Answers::Sorted(answered) => {
                copied(0..len, &mut |values| self.store_sorted(&answered, values))
            }
            Answers::Dense(mut table) => (0..len).step_by(BLOCK).for_each(|start| {
                copied(start..len.min(start + BLOCK), &mut |values| table.answer(self, values))
            }),
        }
    }
}
