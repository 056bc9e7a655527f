//! Systems that are neither POSIX nor Windows: the caller's thread does all the work.

use std::ffi::CStr;

pub fn parse_variable<T>(name: &CStr, parse: impl FnOnce(&str) -> Option<T>) -> Option<T> {
    parse(&std::env::var(name.to_str().ok()?).ok()?)
}

pub fn visible_cpus() -> usize {
    1
}

pub fn memory_size() -> Option<u64> {
    None
}

pub fn cpus_if_pinned() -> Option<usize> {
    None
}

pub(super) fn run_job(_workers: usize, job: &super::Job) {
    job.run();
}
