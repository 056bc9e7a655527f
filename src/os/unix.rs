//! POSIX, called directly. The standard library's versions abort when an allocation fails, take
//! locks that a fork can leave held, and leave destructors behind that outlive `dlclose`.

use std::ffi::{CStr, c_void};
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::ptr;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::MAX_HELPERS;

/// Far more than a helper needs, because the host's thread-local data is cut from it too.
const STACK_BYTES: usize = 2 << 20;

pub fn parse_variable<T>(name: &CStr, parse: impl FnOnce(&str) -> Option<T>) -> Option<T> {
    // SAFETY: `getenv` returns NULL or a C string, which lasts until the environment is changed;
    // POSIX forbids doing that while other threads run library calls.
    let value = unsafe {
        ptr::NonNull::new(libc::getenv(name.as_ptr())).map(|start| CStr::from_ptr(start.as_ptr()))
    };
    parse(value?.to_str().ok()?)
}

pub fn allowed_cpus() -> usize {
    #[cfg(target_os = "linux")]
    {
        let mut set = [0u64; 128];
        // SAFETY: the kernel writes no more than the size given.
        if unsafe { libc::sched_getaffinity(0, size_of_val(&set), set.as_mut_ptr().cast()) } == 0 {
            return set.iter().map(|word| word.count_ones() as usize).sum();
        }
    }
    // SAFETY: `sysconf` has no preconditions.
    unsafe { libc::sysconf(libc::_SC_NPROCESSORS_ONLN) }.max(1) as usize
}

struct Job<'a> {
    work: &'a (dyn Fn() + Sync),
    panicked: AtomicBool,
}

extern "C" fn run_job(job: *mut c_void) -> *mut c_void {
    // SAFETY: `run_with_helpers` passes its job, and keeps it until every thread is joined.
    let job = unsafe { &*job.cast::<Job>() };
    if catch_unwind(AssertUnwindSafe(job.work)).is_err() {
        job.panicked.store(true, Relaxed);
    }
    ptr::null_mut()
}

/// Runs `work` on this thread and on as many as will start of `helpers` more, and joins them.
pub fn run_with_helpers(helpers: usize, work: &(dyn Fn() + Sync)) {
    let job = Job { work, panicked: AtomicBool::new(false) };
    let argument = ptr::from_ref(&job).cast_mut().cast();
    let mut threads = [MaybeUninit::uninit(); MAX_HELPERS];
    // SAFETY: `run_job` cannot unwind, so the threads are joined below while `job` still lives.
    let started = unsafe { start(&mut threads[..helpers], argument) };
    run_job(argument);
    for thread in &threads[..started] {
        // SAFETY: `start` initialised this handle, and it is joined once.
        unsafe { libc::pthread_join(thread.assume_init(), ptr::null_mut()) };
    }
    if job.panicked.load(Relaxed) {
        resume_unwind(Box::new(()));
    }
}

/// Starts threads until one fails, and returns how many run.
///
/// # Safety
/// `job` points to a [`Job`] that outlives the threads.
unsafe fn start(threads: &mut [MaybeUninit<libc::pthread_t>], job: *mut c_void) -> usize {
    let mut attributes = MaybeUninit::uninit();
    let (mut all_signals, mut callers_signals) = (MaybeUninit::uninit(), MaybeUninit::uninit());
    // SAFETY: each object is initialised by the first call that is given it.
    unsafe {
        if libc::pthread_attr_init(attributes.as_mut_ptr()) != 0 {
            return 0;
        }
        libc::pthread_attr_setstacksize(attributes.as_mut_ptr(), STACK_BYTES);
        // Threads inherit the mask: the host's handlers must not run on threads it does not know.
        // Faults stay open, since a host may handle them to page the caller's arrays in.
        libc::sigfillset(all_signals.as_mut_ptr());
        libc::sigdelset(all_signals.as_mut_ptr(), libc::SIGSEGV);
        libc::sigdelset(all_signals.as_mut_ptr(), libc::SIGBUS);
        libc::pthread_sigmask(libc::SIG_BLOCK, all_signals.as_ptr(), callers_signals.as_mut_ptr());
        let started = (threads.iter_mut())
            .map(|thread| {
                libc::pthread_create(thread.as_mut_ptr(), attributes.as_ptr(), run_job, job)
            })
            .take_while(|&error| error == 0)
            .count();
        libc::pthread_sigmask(libc::SIG_SETMASK, callers_signals.as_ptr(), ptr::null_mut());
        libc::pthread_attr_destroy(attributes.as_mut_ptr());
        started
    }
}
