//! The environment, the CPUs and worker threads, on Windows.

use std::ffi::{CStr, c_char, c_void};
use std::ptr;

use super::{Job, MAX_WORKERS};

type Handle = *mut c_void;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn GetEnvironmentVariableA(name: *const c_char, buffer: *mut u8, size: u32) -> u32;
    safe fn GetCurrentProcess() -> Handle;
    safe fn GetActiveProcessorCount(group: u16) -> u32;
    fn GetProcessAffinityMask(process: Handle, allowed: &mut usize, all: &mut usize) -> i32;
    fn CreateThread(
        security: *const c_void,
        stack_bytes: usize,
        run: extern "system" fn(*const c_void) -> u32,
        argument: *const c_void,
        flags: u32,
        id: *mut u32,
    ) -> Handle;
    fn WaitForSingleObject(handle: Handle, milliseconds: u32) -> u32;
    fn CloseHandle(handle: Handle) -> i32;
}

const ALL_PROCESSOR_GROUPS: u16 = 0xffff;
const STACK_SIZE_PARAM_IS_A_RESERVATION: u32 = 0x10000;
const INFINITE: u32 = u32::MAX;

pub fn parse_variable<T>(name: &CStr, parse: impl FnOnce(&str) -> Option<T>) -> Option<T> {
    let mut value = [0; 256];
    // SAFETY: the name is a C string, and no more than the size given is written.
    let len =
        unsafe { GetEnvironmentVariableA(name.as_ptr(), value.as_mut_ptr(), value.len() as u32) };
    // The length is 0 for a variable that is not set, and past the buffer for one that is too long.
    parse(str::from_utf8(value.get(..len as usize).filter(|_| len > 0)?).ok()?)
}

pub fn visible_cpus() -> usize {
    let (mut allowed, mut all) = (0, 0);
    // SAFETY: the handle is this process's.
    unsafe { GetProcessAffinityMask(GetCurrentProcess(), &mut allowed, &mut all) };
    // The masks cover one group of 64, so they tell something only where they differ.
    let cpus = if allowed == all {
        GetActiveProcessorCount(ALL_PROCESSOR_GROUPS)
    } else {
        allowed.count_ones()
    };
    cpus.max(1) as usize
}

/// Windows grants only the memory that it can back, so an allocation shows whether there is enough.
pub fn memory_size() -> Option<u64> {
    None
}

/// Worker threads take the affinity of the process here, not that of the caller.
pub fn cpus_if_pinned() -> Option<usize> {
    None
}

extern "system" fn run_worker(job: *const c_void) -> u32 {
    // SAFETY: `run_job` passes its job, and keeps it until every thread has ended.
    unsafe { &*job.cast::<Job>() }.run();
    0
}

pub(super) fn run_job(workers: usize, job: &Job) {
    let argument = ptr::from_ref(job).cast();
    let mut threads = [ptr::null_mut(); MAX_WORKERS];
    for thread in &mut threads[..workers] {
        let (bytes, flags) = (super::STACK_BYTES, STACK_SIZE_PARAM_IS_A_RESERVATION);
        // SAFETY: `Job::run` cannot unwind, so the thread is waited for while `job` still lives.
        *thread = unsafe {
            CreateThread(ptr::null(), bytes, run_worker, argument, flags, ptr::null_mut())
        };
        if thread.is_null() {
            break;
        }
    }
    job.run();
    for thread in threads.into_iter().take_while(|thread| !thread.is_null()) {
        // SAFETY: the handle is open, and is closed once.
        unsafe {
            WaitForSingleObject(thread, INFINITE);
            CloseHandle(thread);
        }
    }
}
