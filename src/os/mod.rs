//! Environment variables, the CPUs and the memory, threads and the floating-point environment.
//!
//! The system is called directly. The standard library's versions abort when an allocation fails,
//! take locks that a fork can leave held, and leave destructors behind that outlive `dlclose`.

#[cfg(target_os = "linux")]
pub mod cgroup;
pub mod fenv;
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod glibc;
#[cfg(unix)]
mod pthreads;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
#[cfg_attr(not(any(unix, windows)), path = "other.rs")]
mod system;

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub use system::{cpus_if_pinned, memory_size, parse_variable, visible_cpus};

/// The most threads that one call starts.
pub const MAX_WORKERS: usize = 255;

/// Far more than a worker thread needs, to leave room for the program's signal handlers.
#[cfg(any(unix, windows))]
const STACK_BYTES: usize = 2 << 20;

/// The CPUs that this thread may run on, within the quota of its cgroup.
pub fn allowed_cpus() -> usize {
    let cpus = visible_cpus();
    #[cfg(target_os = "linux")]
    let cpus = cpus.min(cgroup::own_quota());
    cpus
}

struct Job<'a> {
    work: &'a (dyn Fn() + Sync),
    panicked: AtomicBool,
}

impl Job<'_> {
    /// Never unwinds.
    fn run(&self) {
        if fenv::with_default(|| catch_unwind(AssertUnwindSafe(self.work))).is_err() {
            self.panicked.store(true, Relaxed);
        }
    }
}

/// Runs `work` on this thread and on up to `workers` new ones, as many as can be started, and joins them.
pub fn run_with_workers(workers: usize, work: &(dyn Fn() + Sync)) {
    let job = Job { work, panicked: AtomicBool::new(false) };
    system::run_job(workers, &job);
    if job.panicked.load(Relaxed) {
        resume_unwind(Box::new(()));
    }
}

/// Asks for memory to be brought into the second-level cache. Any address will do.
#[inline(always)]
#[allow(unused_variables)]
pub fn prefetch<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a hint, which reads nothing and cannot fault.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T1 }>(address.cast());
    }
}
