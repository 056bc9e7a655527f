//! The primes in an arithmetic progression, by the sieve of Eratosthenes.
//!
//! [`segmented`] sieves every number of a range, and suits short steps. [`strided`] sieves only the
//! elements, and suits long ones. [`find_primes`] runs one of them, and hands the primes to one of the
//! [`sinks`], which make a mask, a count or a list, or to a [`bitmap`].

pub mod bitmap;
pub mod buckets;
pub mod dispatch;
mod large_primes;
mod mask;
mod no_sieve;
pub mod presieve;
pub mod segment;
pub mod segmented;
pub mod sieving_prime;
pub mod sinks;
mod small_primes;
pub mod strided;

pub use dispatch::find_primes;
pub use mask::mark;

pub use crate::arith::progression::{OpenProgression, Progression};
