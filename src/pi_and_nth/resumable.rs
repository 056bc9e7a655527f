//! pi(x) and the nth prime of an array, in steps of under a second.
//!
//! The whole state is plain words in an array that the caller owns. So a caller that is interrupted between
//! steps has nothing to free, and needs no callback. Each step leaves a fingerprint of the call and of the
//! state, so that the next one can reject a state that is left over from another call, or is damaged.

use super::dense::DenseTable;
use super::sort::StepwiseSort;
use super::walk::{Budget, Walk};
use super::{IndexedValue, Solver, require_fit};
use crate::Error;
use crate::os;
use crate::threads::acquire_threads;
use crate::tuning::pi_and_nth as tuning;

const _: () = assert!(tuning::SORTED_QUERY_PS > 0);

/// The words of the state that come before its queries. The last is the fingerprint, and some are spare.
pub const HEADER_LEN: usize = 16;

/// The progress of a finished call. Progress is counted in millionths.
pub const FINISHED: u32 = 1_000_000;

const NEW: u64 = 0;
const RUNNING: u64 = 1;
const STORED: u64 = 2;
/// The arguments are valid, and the next step will make a dense table.
const VALIDATED: u64 = 3;

struct Header {
    stage: u64,
    queries: u64,
    /// The estimated cost of the walk, and of what is done of it.
    total_ps: u64,
    spent_ps: u64,
    sort: StepwiseSort,
    walk: Walk,
}

impl Header {
    #[rustfmt::skip]
    fn read(words: &[u64; HEADER_LEN]) -> Self {
        let [stage, queries, total_ps, spent_ps, block_len, start, is_last_pass,
            answered, position, count, jumped_for, parts_done, sum, ..] = *words;
        let walk = Walk { answered, position, count, jumped_for, parts_done, sum };
        let sort = StepwiseSort { block_len, start, is_last_pass: is_last_pass != 0 };
        Self { stage, queries, total_ps, spent_ps, sort, walk }
    }

    #[rustfmt::skip]
    fn words(&self) -> [u64; HEADER_LEN] {
        let Self { stage, queries, total_ps, spent_ps, sort, walk } = *self;
        [stage, queries, total_ps, spent_ps, sort.block_len, sort.start, sort.is_last_pass.into(),
            walk.answered, walk.position, walk.count, walk.jumped_for, walk.parts_done, walk.sum, 0, 0, 0]
    }

    /// Answers by a dense table if that takes at most a step. The first step may leave it to the second.
    fn start(
        solver: Solver,
        bits: u32,
        values: &mut [u64],
        room: &mut [IndexedValue],
        budgets_ps: [u64; 2],
    ) -> Result<Self, Error> {
        let survey = solver.validate(values, bits)?;
        let [now, next] = budgets_ps.map(|budget_ps| {
            solver.dense_cost_ps(survey).is_some_and(|cost_ps| cost_ps <= budget_ps)
        });
        let blank = Self::read(&[0; HEADER_LEN]);
        if now && let Some(mut table) = DenseTable::new(solver, survey.least, survey.most) {
            let mut largest = [survey.most];
            table.answer(solver, &mut largest);
            require_fit(largest[0], bits)?;
            table.answer(solver, values);
            return Ok(Self { stage: STORED, ..blank });
        } else if next && !now {
            return Ok(Self { stage: VALIDATED, ..blank });
        }
        let len = room
            .iter_mut()
            .zip(solver.function.queries(values))
            .map(|(slot, query)| *slot = query)
            .count();
        let sort = StepwiseSort::new(&room[..len]);
        Ok(Self { stage: RUNNING, queries: len as u64, sort, walk: Walk::START, ..blank })
    }

    /// Works until about `budget_ps` has passed, or every query is answered.
    fn work(
        &mut self,
        solver: Solver,
        queries: &mut [IndexedValue],
        budget_ps: u64,
    ) -> Result<(), Error> {
        let mut left_ps = budget_ps;
        while !self.sort.is_done() && left_ps > 0 {
            let len = self.sort.advance(queries, budget_ps / tuning::SORTED_QUERY_PS + 1);
            left_ps = left_ps.saturating_sub(len * tuning::SORTED_QUERY_PS);
        }
        if self.sort.is_done() && self.total_ps == 0 {
            self.total_ps =
                tuning::walk_ps(solver.function, Walk::START.reached(solver.function), queries);
        }
        // Threads that have to share a CPU save no time.
        let threads = match self.total_ps > budget_ps {
            true => acquire_threads(os::visible_cpus(), solver.limit).threads(),
            false => 1,
        };
        while self.walk.answered < self.queries && left_ps > 0 {
            let budget = Budget { time_ps: left_ps, threads };
            let cost = self.walk.advance(solver, queries, budget)?;
            self.spent_ps = self.spent_ps.saturating_add(cost.work_ps);
            left_ps = left_ps.saturating_sub(budget.time_of(cost));
            // A small remainder would not be worth another set-up.
            if left_ps <= budget_ps / 2 {
                break;
            }
        }
        Ok(())
    }

    /// A finished call no longer needs its queries.
    fn queries_in_use(&self) -> u64 {
        if self.stage == STORED { 0 } else { self.queries }
    }

    fn progress(&self) -> u32 {
        let done =
            u128::from(self.spent_ps) * u128::from(FINISHED) / u128::from(self.total_ps.max(1));
        if self.stage == STORED { FINISHED } else { done.min(u128::from(FINISHED) - 1) as u32 }
    }
}

/// A hash that is sure to change if any one word does. Its lanes are independent, to keep up with memory.
fn hash(seed: u64, words: &[u64]) -> u64 {
    let mix =
        |hash: u64, word: u64| (hash ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29);
    let (rows, rest) = words.as_chunks::<4>();
    let lanes =
        rows.iter().fold([1; 4], |lanes, row| std::array::from_fn(|i| mix(lanes[i], row[i])));
    [seed, words.len() as u64]
        .iter()
        .chain(&lanes)
        .chain(rest)
        .fold(1, |hash, &word| mix(hash, word))
}

/// `call` is a hash of the arguments. Returns `None` if the state has no room for the queries that it claims.
fn fingerprint(call: u64, words: &[u64; HEADER_LEN], room: &[IndexedValue]) -> Option<u64> {
    let queries = room.get(..Header::read(words).queries_in_use().try_into().ok()?)?;
    Some(hash(hash(call, &words[..HEADER_LEN - 1]), queries.as_flattened()))
}

/// Does one step, and returns the progress. The first needs a `state` of zeros, with room for the header and a
/// query for each value. The last replaces each value by its answer, which must fit in `bits` bits.
pub fn step(
    solver: Solver,
    bits: u32,
    values: &mut [u64],
    state: &mut [u64],
    budget_ps: u64,
) -> Result<u32, Error> {
    let (words, room) = state.split_first_chunk_mut().ok_or(Error::BadArgument)?;
    let room = room.as_chunks_mut().0;
    let hash_of_call = |values: &[u64]| hash(u64::from(bits) << 1 | solver.function as u64, values);
    let (stage, mut call) = (words[0], None);
    if stage != NEW
        && fingerprint(*call.insert(hash_of_call(values)), words, room)
            != Some(words[HEADER_LEN - 1])
    {
        return Err(Error::BadArgument);
    }
    // The first step is short, so that a caller can use it just to validate.
    let own_ps = if stage == NEW { budget_ps.div_ceil(100) } else { budget_ps };
    let mut header = match stage {
        NEW | VALIDATED => Header::start(solver, bits, values, room, [own_ps, budget_ps])?,
        RUNNING => Header::read(words),
        _ => return Ok(FINISHED),
    };
    let (queries, is_running) = (&mut room[..header.queries as usize], header.stage == RUNNING);
    let mut work = || {
        header.work(solver, queries, own_ps)?;
        if header.walk.answered == header.queries {
            require_fit(queries.last().map_or(0, |query| query[0]), bits)?;
            solver.store_sorted(queries, values);
            header.stage = STORED;
        }
        Ok(())
    };
    let outcome = if is_running { work() } else { Ok(()) };
    *words = header.words();
    let call = call.filter(|_| header.stage != STORED).unwrap_or_else(|| hash_of_call(values));
    words[HEADER_LEN - 1] = fingerprint(call, words, room).unwrap_or(0);
    outcome.map(|()| header.progress())
}
