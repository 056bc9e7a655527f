//! Where a walk over sorted queries should sieve, and where it should jump. A query is an argument and its index.

use super::costs;
use crate::arith::prime_table::PiOrNth;

/// The time of one step of a resumable call. On a slow processor it takes twice as long.
pub const STEP_PS: u64 = 350_000_000_000;

/// The time to sort one query among millions.
pub const SORTED_QUERY_PS: u64 = 40_000;

/// Roughly how many numbers one unit of an argument stands for, and where on the number line it lies.
fn scale(function: PiOrNth, argument: u64) -> (u64, u64) {
    let spacing = if function == PiOrNth::NthPrime {
        u64::from(argument.max(1).ilog2()) * 3 / 4 + 2
    } else {
        1
    };
    (spacing, argument.saturating_mul(spacing))
}

/// The time to sieve across one unit of the argument.
fn unit_ps(function: PiOrNth, argument: u64) -> u64 {
    let (spacing, x) = scale(function, argument);
    spacing * costs::sieved_number_ps(x)
}

fn jump_ps(function: PiOrNth, argument: u64) -> u64 {
    costs::prime_pi_ps(scale(function, argument).1)
}

/// The longest gap before an argument that is quicker to sieve than to jump.
pub fn longest_gap(function: PiOrNth, argument: u64) -> u64 {
    jump_ps(function, argument) / unit_ps(function, argument).max(1)
}

/// The argument up to which one sieve should run: to the first query, and on until a long gap or the budget.
pub fn sieve_end(function: PiOrNth, reached: u64, queries: &[[u64; 2]], budget_ps: u64) -> u64 {
    let affordable =
        |argument| reached.saturating_add(budget_ps / unit_ps(function, argument).max(1));
    let (limit, mut end, mut short_gap) = (affordable(affordable(reached)), queries[0][0], 0);
    for &[argument, _] in &queries[1..] {
        if end >= limit {
            break;
        } else if argument - end > short_gap {
            // The bound rises with the argument, so it is computed again only when a gap passes it.
            short_gap = longest_gap(function, argument);
            if argument - end > short_gap {
                break;
            }
        }
        end = argument;
    }
    end.min(limit)
}

/// The time of a whole walk, from a sample of its queries. It is used only to report progress.
pub fn walk_ps(function: PiOrNth, mut reached: u64, queries: &[[u64; 2]]) -> u64 {
    queries.chunks(queries.len() / 1024 + 1).fold(0u64, |total, group| {
        let argument = group[group.len() - 1][0];
        let by_sieve = (argument - std::mem::replace(&mut reached, argument))
            .saturating_mul(unit_ps(function, argument));
        total.saturating_add(
            by_sieve.min(jump_ps(function, argument).saturating_mul(group.len() as u64)),
        )
    })
}

/// The time to answer `len` arguments from `least` to `most` by a dense table, if that is less than sorting them
/// would take, and the table is no larger than their queries would be.
pub fn dense_table_ps(function: PiOrNth, len: u64, least: u64, most: u64) -> Option<u64> {
    let units = most.checked_sub(least).filter(|_| len >= 64)?;
    let bytes = match function {
        PiOrNth::NthPrime => units.saturating_mul(4),
        PiOrNth::PrimePi => units / 15,
    };
    let sieve_ps = units.saturating_mul(unit_ps(function, most));
    // The nth prime finds both ends of its table, and the walk would find only one.
    let extra_ps = if function == PiOrNth::NthPrime { jump_ps(function, most) } else { 0 };
    (bytes <= 16 * len && sieve_ps / 4 + extra_ps <= len * SORTED_QUERY_PS)
        .then(|| jump_ps(function, least) + extra_ps + sieve_ps)
}
