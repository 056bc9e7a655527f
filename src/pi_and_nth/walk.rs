//! Answers sorted queries in one pass up the number line, with a running count of the primes.
//!
//! A short gap to the next query is sieved. A long one is *jumped*: the combinatorial method computes pi afresh
//! on the far side. For the nth prime the jump lands at an estimate. If that is too far, the walk sieves back.

use std::ops::ControlFlow::Continue;

use super::sink::QuerySink;
use super::{IndexedValue, PiOrNth, Solver};
use crate::Error;
use crate::arith::prime_table;
use crate::count::PiParameters;
use crate::os::MAX_WORKERS;
use crate::range::count::{self, by_formula, by_sieve, whole_pi};
use crate::sieve::{self, Progression};
use crate::threads::{acquire_threads, parallel_for};
use crate::tuning::{self, costs};

/// How long some work may take, and how many threads could share it.
#[derive(Clone, Copy)]
pub struct Budget {
    pub time_ps: u64,
    pub threads: usize,
}

/// Far above the mean gap between primes, which is at most 45. It bounds the harm of a bad estimate.
const LONG_GAP: u64 = 512;

/// The estimated cost of some work on one thread, and how many threads it can keep busy.
#[derive(Clone, Copy)]
pub struct Cost {
    pub work_ps: u64,
    threads: usize,
}

impl Budget {
    /// For a call that need not stop for Ctrl-C.
    const UNLIMITED: Self = Self { time_ps: u64::MAX, threads: 1 };

    /// The work that fits, if it keeps all the threads busy.
    fn work_ps(self) -> u64 {
        self.time_ps.saturating_mul(self.threads as u64)
    }

    pub fn time_of(self, cost: Cost) -> u64 {
        cost.work_ps / cost.threads.clamp(1, self.threads) as u64
    }
}

impl Cost {
    fn of_sieve(range: Progression) -> Self {
        let work_ps = range.len().saturating_mul(costs::sieved_number_ps(range.last));
        Self { work_ps, threads: tuning::threads::for_progression(range) }
    }

    fn of_parts(parameters: PiParameters, len: u64) -> Self {
        let (x, parts) = (parameters.x, parameters.parts());
        let work_ps = len * costs::prime_pi_ps(x).div_ceil(parts);
        Self { work_ps, threads: tuning::threads::for_prime_pi(x, len, parts) }
    }
}

#[derive(Clone, Copy)]
pub struct Walk {
    /// How many queries have been answered.
    pub answered: u64,
    /// `count` is pi of `position`.
    pub position: u64,
    pub count: u64,
    /// The argument of the last finished jump. No argument gets two, so a bad estimate cannot cause a loop.
    pub jumped_for: u64,
    /// The parts of an unfinished jump that are done, and their sum.
    pub parts_done: u64,
    pub sum: u64,
}

impl Walk {
    /// At the end of the built-in table.
    pub const START: Self = Self {
        answered: 0,
        position: prime_table::LIMIT - 1,
        count: prime_table::COUNT,
        jumped_for: 0,
        parts_done: 0,
        sum: 0,
    };

    pub fn finish(mut self, solver: Solver, queries: &mut [IndexedValue]) -> Result<(), Error> {
        while self.answered < queries.len() as u64 {
            self.advance(solver, queries, Budget::UNLIMITED)?;
        }
        Ok(())
    }

    /// How far the walk has come, in the units of the arguments.
    pub fn reached(&self, function: PiOrNth) -> u64 {
        match function {
            PiOrNth::NthPrime => self.count,
            PiOrNth::PrimePi => self.position,
        }
    }

    /// Does some work towards the next query, up to about the budget. After an error the walk is unchanged.
    pub fn advance(
        &mut self,
        solver: Solver,
        queries: &mut [IndexedValue],
        budget: Budget,
    ) -> Result<Cost, Error> {
        let rest = &mut queries[self.answered as usize..];
        let (argument, reached) = (rest[0][0], self.reached(solver.function));
        if argument <= reached {
            return Ok(self.sieve_back(solver, reached - argument + 1, budget));
        }
        if argument != self.jumped_for
            && argument - reached > tuning::pi_and_nth::longest_gap(solver.function, argument)
        {
            return self.jump(solver, argument, budget);
        }
        let end = tuning::pi_and_nth::sieve_end(solver.function, reached, rest, budget.work_ps());
        let distance = end.min(rest[rest.len() - 1][0]).saturating_sub(reached).max(1);
        let len = match solver.function {
            PiOrNth::NthPrime => self.length_for(distance),
            PiOrNth::PrimePi => distance,
        };
        let last = self.position.saturating_add(len);
        let range = Progression { first: self.position + 1, last, step: 1 };
        self.sieve(solver, range, rest);
        Ok(Cost::of_sieve(range))
    }

    /// A length that very likely holds this many primes, near the position.
    fn length_for(&self, primes: u64) -> u64 {
        let len =
            tuning::lists::length_for(primes.try_into().unwrap_or(usize::MAX), self.position, 1);
        len.clamp(1, primes.saturating_mul(LONG_GAP))
    }

    fn jump(&mut self, solver: Solver, argument: u64, budget: Budget) -> Result<Cost, Error> {
        let x = match solver.function {
            PiOrNth::NthPrime => (solver.estimate)(argument)
                .min(argument.saturating_mul(LONG_GAP))
                .max(self.position),
            PiOrNth::PrimePi => argument - 1,
        };
        let parameters = PiParameters::new(x);
        let whole = Cost::of_parts(parameters.uninterrupted(), parameters.uninterrupted().parts());
        let (count, cost) = if self.parts_done == 0 && budget.time_of(whole) <= budget.time_ps {
            (whole_pi(solver.backend, parameters, solver.limit)?, whole)
        } else {
            let (parts, part_ps) = (parameters.parts(), Cost::of_parts(parameters, 1).work_ps);
            let len = (budget.work_ps() / part_ps.max(1)).clamp(1, parts - self.parts_done);
            let cost = Cost::of_parts(parameters, len);
            let share = by_formula(
                solver.backend,
                parameters,
                self.parts_done..self.parts_done + len,
                solver.limit,
            )?;
            (self.parts_done, self.sum) = (self.parts_done + len, self.sum.wrapping_add(share));
            if self.parts_done < parts {
                return Ok(cost);
            }
            (self.sum, cost)
        };
        *self = Self {
            answered: self.answered,
            position: x,
            count,
            jumped_for: argument,
            ..Self::START
        };
        Ok(cost)
    }

    /// Moves back past about this many primes.
    fn sieve_back(&mut self, solver: Solver, primes: u64, budget: Budget) -> Cost {
        let (last, number_ps) = (self.position, costs::sieved_number_ps(self.position));
        let len = self
            .length_for(primes)
            .min((budget.work_ps() / number_ps.max(1)).saturating_add(1))
            .min(last - Self::START.position);
        self.position -= len;
        let range = Progression { first: self.position + 1, last, step: 1 };
        self.count -= by_sieve(solver.backend, range, solver.limit);
        Cost::of_sieve(range)
    }

    /// Moves to the end of `range`, and answers the queries on the way.
    fn sieve(&mut self, solver: Solver, range: Progression, queries: &mut [IndexedValue]) {
        let permit = acquire_threads(tuning::threads::for_progression(range), solver.limit);
        let answered;
        (answered, self.count) = match permit.threads() {
            1 => sieve_chunk(solver, range, self.count, queries),
            threads => sieve_on_threads(solver, threads, range, self.count, queries),
        };
        self.answered += answered as u64;
        self.position = range.last;
    }
}

/// Given the count before a chunk, returns how many queries it answered and the count at its end. That count is
/// incomplete if no query is left.
fn sieve_chunk(
    solver: Solver,
    chunk: Progression,
    count: u64,
    queries: &mut [IndexedValue],
) -> (usize, u64) {
    let mut sink =
        QuerySink { function: solver.function, last: chunk.last, count, queries, answered: 0 };
    let _ = sieve::find_primes(solver.backend, chunk, &mut sink);
    (sink.answered, sink.count)
}

/// The same with one chunk for each thread. A chunk needs the count before it, so all are counted first. For a
/// long chunk the formula does that in a small part of the time.
pub fn sieve_on_threads(
    solver: Solver,
    threads: usize,
    range: Progression,
    mut count: u64,
    queries: &mut [IndexedValue],
) -> (usize, u64) {
    let chunks = || range.chunks(range.len().div_ceil(threads as u64));
    let mut counts = [0; 1 + MAX_WORKERS];
    parallel_for(threads, chunks().zip(&mut counts), |(chunk, primes)| {
        *primes = count::count(solver.backend, chunk, 1)
            .unwrap_or_else(|_| by_sieve(solver.backend, chunk, 1));
        Continue(())
    });
    let (mut rest, mut answered) = (queries, 0);
    let jobs = chunks().zip(counts).filter_map(|(chunk, primes)| {
        let before = count;
        count += primes;
        let end = if solver.function == PiOrNth::NthPrime { count } else { chunk.last };
        let own = rest.split_off_mut(..rest.partition_point(|query| query[0] <= end))?;
        answered += own.len();
        (!own.is_empty()).then_some((chunk, before, own))
    });
    parallel_for(threads, jobs, |(chunk, before, own)| {
        sieve_chunk(solver, chunk, before, own);
        Continue(())
    });
    (answered, count)
}
