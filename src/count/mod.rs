//! pi(x) in about x^(2/3) steps, by the combinatorial method.
//!
//! It is that of Lagarias, Miller and Odlyzko (1985), with the savings of Deleglise and Rivat (1996) and
//! Gourdon (2001), and mostly the notation of Oliveira e Silva, "Computing pi(x): the combinatorial
//! method" (2006). Let `phi(u, b)` count the numbers from 1 to `u` that none of the first `b` primes
//! divides. For any `y` from the cube root of `x` on, and `a = pi(y)`,
//!
//! ```text
//! pi(x) = a - 1 + phi(x, a) - two_primes        phi(x, a) = ordinary + trivial + easy + hard
//! ```
//!
//! The last three are the *special leaves*. For the `b`th prime `p`, from 7 to `y`, and a squarefree `m` in
//! `y / p < m <= y` with no factor up to `p`, the leaf is `-mu(m) phi(u, b - 1)`, where `u = x / (p m)`.
//!
//! All that takes time asks about some `u` up to `x / y`. So a *part* is a stretch of those, which finds its
//! own starting values. Sums wrap modulo 2^64, and only their total is a count.

mod counting_sieve;
pub mod easy;
pub mod hard;
pub mod ordinary;
mod pi_table;
pub mod plan;
pub mod start;
pub mod tables;
pub mod trivial;
pub mod two_primes;

use std::num::Wrapping;
use std::ops::Range;

use pi_table::PiTable;
use start::Start;
pub use {plan::Plan, tables::Tables};

use crate::kernel::Backend;

type Sum = Wrapping<u64>;

/// What a stretch from [`Plan::stretch`] adds to pi(x). Returns `None` if there is no memory.
pub fn part(backend: Backend, tables: &Tables, stretch: Range<u64>) -> Option<Sum> {
    let [once, easy, hard, two_primes] = terms(backend, tables, stretch)?;
    Some(once + easy + hard - two_primes)
}

/// What the first stretch alone adds; and the stretch's easy leaves, hard leaves and values of pi.
pub fn terms(backend: Backend, tables: &Tables, stretch: Range<u64>) -> Option<[Sum; 4]> {
    let (zero, mut once) = (Wrapping(0), Wrapping(0));
    if tables.x < tables.y {
        return Some([Wrapping(tables.pi(tables.x)), zero, zero, zero]);
    }
    let start = Start::below(stretch.start, hard::levels(tables, stretch.start))?;
    let hard = hard::sum(backend, tables, stretch.clone(), &start)?;

    let (mut easy, mut two_primes) = (zero, zero);
    let mut add = |table: &PiTable, range: Range<u64>| {
        easy += easy::sum(backend, tables, table, range.clone());
        two_primes += two_primes::sum(backend, tables, table, range);
    };
    if stretch.start == 0 {
        add(&tables.small_pi, stretch);
        once = Wrapping(tables.pi(tables.y) - 1) + ordinary::sum(tables) + trivial::sum(tables);
        easy += easy::closed_forms(tables);
        two_primes += two_primes::closed_form(tables)?;
    } else {
        PiTable::for_each(backend, stretch, start.pi, add)?;
    }
    Some([once, easy, hard, two_primes])
}

/// `len` copies, or `None` if there is no memory.
fn filled<T: Clone>(value: T, len: usize) -> Option<Vec<T>> {
    let mut all = with_room(len)?;
    all.resize(len, value);
    Some(all)
}

fn with_room<T>(len: usize) -> Option<Vec<T>> {
    let mut all = Vec::new();
    all.try_reserve_exact(len).ok()?;
    Some(all)
}
