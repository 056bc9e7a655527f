//! Systems without POSIX threads, through the standard library.

use std::ffi::CStr;
use std::thread;

pub fn parse_variable<T>(name: &CStr, parse: impl FnOnce(&str) -> Option<T>) -> Option<T> {
    parse(&std::env::var(name.to_str().ok()?).ok()?)
}

pub fn allowed_cpus() -> usize {
    thread::available_parallelism().map_or(1, usize::from)
}

pub fn cpus_if_pinned() -> Option<usize> {
    None
}

pub fn run_with_helpers(helpers: usize, work: &(dyn Fn() + Sync)) {
    thread::scope(|scope| {
        let start = |_| thread::Builder::new().spawn_scoped(scope, work).ok();
        let threads: Vec<_> = (0..helpers).map_while(start).collect();
        work();
        // The end of the scope alone would not wait for the threads to leave our code.
        for thread in threads {
            thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        }
    });
}
