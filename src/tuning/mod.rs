//! Every choice that affects speed alone: which algorithm runs, how far it goes, and on how many threads.
//!
//! Nothing here can change an answer. Each algorithm checks its own preconditions, and falls back to
//! another when they do not hold. The tests try each one on inputs that this module would never give
//! it. For that reason mutation testing leaves this folder out.
//!
//! Unless its comment says otherwise, a threshold here is where two algorithms took equally long in
//! `scripts/bench`, on AMD Zen 3 with AVX2. [`costs`] holds the time estimates.

pub mod costs;
pub mod count;
pub mod factoring;
pub mod iterator;
pub mod lists;
pub mod pipeline;
pub mod planner;
pub mod queries;
pub mod riemann;
pub mod sieve;
pub mod threads;
