//! Environment variables, the CPU count and threads.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "other.rs")]
mod system;

pub use system::{allowed_cpus, parse_variable, run_with_helpers};

/// The most threads that one call starts.
pub const MAX_HELPERS: usize = 255;
