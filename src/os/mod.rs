//! Environment variables, the CPU count and threads.
//!
//! The system is called directly. The standard library's versions abort when an allocation fails,
//! take locks that a fork can leave held, and leave destructors behind that outlive `dlclose`.

#[cfg(target_os = "linux")]
pub mod cgroup;
#[cfg(unix)]
mod pthreads;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "other.rs")]
mod system;

pub use system::{allowed_cpus, cpus_if_pinned, parse_variable, run_with_helpers};

/// The most threads that one call starts.
pub const MAX_HELPERS: usize = 255;
