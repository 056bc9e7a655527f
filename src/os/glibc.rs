//! What a helper thread needs under glibc: room beside the host's data, and a CPU of its own.

use std::ffi::c_void;
use std::ptr;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Linux often queues a new thread behind its creator, even with other CPUs idle, and moves it only
/// after a millisecond or more. So a helper starts on any CPU but the caller's, and is then set free.
pub struct Placement(Option<libc::cpu_set_t>);

const SET_BYTES: usize = size_of::<libc::cpu_set_t>();

impl Placement {
    pub fn of_caller() -> Self {
        // SAFETY: all zeros is an empty set, and the kernel writes no more than the size given.
        unsafe {
            let mut allowed = std::mem::zeroed();
            // A filter on system calls may kill a process that sets an affinity.
            let is_known = libc::prctl(libc::PR_GET_SECCOMP) == 0
                && libc::sched_getaffinity(0, SET_BYTES, &mut allowed) == 0;
            Self((is_known && libc::CPU_COUNT(&allowed) > 1).then_some(allowed))
        }
    }

    /// If this fails, the helper merely starts where it would have.
    pub fn steer(&self, attributes: &mut libc::pthread_attr_t) {
        let Some(mut others) = self.0 else { return };
        // SAFETY: the set has the size given, and holds the CPU that is cleared.
        unsafe {
            libc::CPU_CLR(libc::sched_getcpu() as usize % (8 * SET_BYTES), &mut others);
            libc::pthread_attr_setaffinity_np(attributes, SET_BYTES, &others);
        }
    }

    /// On the helper.
    pub fn release(&self) {
        if let Some(allowed) = &self.0 {
            // SAFETY: the set has the size given.
            unsafe { libc::sched_setaffinity(0, SET_BYTES, allowed) };
        }
    }
}

/// A bound on the host's thread-local data, which glibc cuts from the stack that we ask for.
pub fn thread_local_bytes() -> usize {
    unsafe extern "C" fn add_module(
        module: *mut libc::dl_phdr_info,
        _: usize,
        total: *mut c_void,
    ) -> i32 {
        // SAFETY: the loader passes a module with that many headers, and our counter.
        let (headers, total) = unsafe {
            let headers =
                ptr::slice_from_raw_parts((*module).dlpi_phdr, (*module).dlpi_phnum.into());
            (&*headers, &mut *total.cast::<usize>())
        };
        for header in headers.iter().filter(|header| header.p_type == libc::PT_TLS) {
            *total += (header.p_memsz + 3 * header.p_align) as usize;
        }
        0
    }

    fn measure() -> usize {
        // glibc's own figure includes the reserve that its tunables set, and takes no lock that a
        // fork could leave held. A static program has no such symbol.
        // SAFETY: the name is a C string.
        let own = unsafe { libc::dlsym(libc::RTLD_DEFAULT, c"__pthread_get_minstack".as_ptr()) };
        if own.is_null() {
            let mut total = 1;
            // SAFETY: the callback is given the counter that it expects.
            unsafe { libc::dl_iterate_phdr(Some(add_module), (&raw mut total).cast()) };
            return total;
        }
        type LeastStack = unsafe extern "C" fn(*const libc::pthread_attr_t) -> usize;
        // SAFETY: that is its signature, and zeroed attributes are valid in glibc.
        let least =
            unsafe { std::mem::transmute::<*mut c_void, LeastStack>(own)(&std::mem::zeroed()) };
        // Aligning the data can waste up to twice its size.
        least.saturating_mul(3)
    }

    // It is fixed when the process starts. Threads that race here agree.
    static BYTES: AtomicUsize = AtomicUsize::new(0);
    if BYTES.load(Relaxed) == 0 {
        BYTES.store(measure().min(usize::MAX / 2), Relaxed);
    }
    BYTES.load(Relaxed)
}
