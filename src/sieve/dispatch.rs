//! Runs the chosen sieve on the part of a progression that it can take, and tests the rest.

use std::ops::ControlFlow::{self, Continue};

use super::no_sieve::test_each;
use super::segmented::SegmentedSieve;
use super::sinks::Sink;
use super::strided::{self, StridedSieve};
use super::{Progression, presieve};
use crate::kernel::Backend;
use crate::tuning::sieve::{self as tuning, SieveChoice};

/// Gives `sink` the primes of the progression, until it has had enough.
///
/// This cannot fail. If a sieve has no memory, each element is tested, which needs none.
pub fn find_primes(
    backend: Backend,
    progression: Progression,
    sink: &mut dyn Sink,
) -> ControlFlow<()> {
    let progression = progression.possible_primes();
    find_primes_by(tuning::choose(progression, backend.lanes()), backend, progression, sink)
}

/// Any choice gives the right primes.
pub fn find_primes_by(
    choice: SieveChoice,
    backend: Backend,
    progression: Progression,
    sink: &mut dyn Sink,
) -> ControlFlow<()> {
    let start = match choice {
        SieveChoice::None => return test_each(backend, progression, sink),
        SieveChoice::Segmented { .. } => presieve::START,
        SieveChoice::Strided { .. } => strided::START,
    };
    let (below, from_start) = progression.split_at(start);
    below.map_or(Continue(()), |below| test_each(backend, below, sink))?;
    let Some(rest) = from_start else { return Continue(()) };
    let outcome = match choice {
        SieveChoice::Segmented { bound } => {
            SegmentedSieve::new(backend, rest, bound).map(|mut sieve| sieve.run(sink))
        }
        SieveChoice::Strided { bound } => {
            StridedSieve::new(rest, bound).map(|sieve| sieve.run(backend, sink))
        }
        SieveChoice::None => None,
    };
    outcome.unwrap_or_else(|| test_each(backend, rest, sink))
}
