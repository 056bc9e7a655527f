//! C libraries other than glibc need nothing special for a helper thread, or offer no way to ask.

pub struct Placement;

impl Placement {
    pub fn of_caller() -> Self {
        Self
    }

    pub fn steer(&self, _attributes: &mut libc::pthread_attr_t) {}

    pub fn release(&self) {}
}

/// They keep thread-local data apart from the stack, or add room for it.
pub fn thread_local_bytes() -> usize {
    0
}
