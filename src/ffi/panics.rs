//! A panic, which only a fault of ours could cause, becomes a status and prints nothing.
//!
//! Rust prints from a hook that is global to its standard library. The C libraries have a copy of
//! their own, but a Rust program that calls the C functions shares its copy with us.

use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::{ptr, thread};

type Hook = Box<dyn Fn(&PanicHookInfo) + Send + Sync>;

static HOOK_CHOSEN: AtomicBool = AtomicBool::new(false);
static DEFAULT_HOOK: OnceLock<Hook> = OnceLock::new();

/// The result of `work`, or `None` if it panicked.
#[inline(always)]
pub fn caught<T>(work: impl FnOnce() -> T) -> Option<T> {
    if !HOOK_CHOSEN.load(Relaxed) {
        choose_hook();
    }
    panic::catch_unwind(AssertUnwindSafe(work)).ok()
}

/// Replaces the default hook, and no other. Neither hook has a size, so nothing is allocated.
#[cold]
fn choose_hook() {
    if thread::panicking() || HOOK_CHOSEN.swap(true, Relaxed) {
        return;
    }
    // Taking the hook leaves the default in its place.
    let (current, default) = (panic::take_hook(), panic::take_hook());
    if !ptr::eq(&raw const *current, &raw const *default) {
        return panic::set_hook(current);
    }
    DEFAULT_HOOK.get_or_init(|| default);
    panic::set_hook(Box::new(|info| {
        let is_ours = info.location().is_some_and(|place| is_our_code(place.file()));
        if let (false, Some(print)) = (is_ours, DEFAULT_HOOK.get()) {
            print(info);
        }
    }));
}

/// This crate, or the standard library beneath it, wherever a distribution has put that.
fn is_our_code(file: &str) -> bool {
    let our_folder = &file!()[..file!().len() - "ffi/panics.rs".len()];
    let mut folders = file.split(['/', '\\']).skip_while(|&folder| folder != "library");
    file.starts_with(our_folder) || matches!(folders.nth(1), Some("core" | "alloc" | "std"))
}

#[cfg(test)]
mod tests {
    use std::process::Command;
    use std::{env, hint::black_box};

    use super::*;

    /// What a new process prints when a guarded call panics, since the hook is chosen once.
    fn printed_by(host: &str) -> String {
        let runner = env::var(
            concat!("CARGO_TARGET_", env!("BUILD_TARGET"), "_RUNNER")
                .to_uppercase()
                .replace('-', "_"),
        );
        let runner = runner.ok().filter(|_| cfg!(unix)).unwrap_or_default();
        let program = env::current_exe().unwrap();
        let mut words = runner.split_whitespace().map(AsRef::as_ref).chain([program.as_os_str()]);
        let output = Command::new(words.next().unwrap())
            .args(words)
            .args(["--ignored", "--nocapture", "--exact", &format!("ffi::panics::tests::{host}")])
            .output()
            .unwrap();
        assert!(String::from_utf8_lossy(&output.stdout).contains("1 passed"), "{output:?}");
        String::from_utf8(output.stderr).unwrap()
    }

    #[test]
    #[ignore = "run in a process of its own"]
    fn plain_host() {
        assert_eq!(caught(|| [7][black_box(1)]), None);
        assert_eq!(caught(|| (0..9).step_by(black_box(0)).count()), None);
        let on_helper = || crate::os::run_with_helpers(1, &|| panic!("a fault"));
        assert_eq!(caught(on_helper), None);
    }

    #[test]
    #[ignore = "run in a process of its own"]
    fn host_with_a_hook() {
        panic::set_hook(Box::new(|_| eprint!("the host's hook")));
        assert_eq!(caught(|| [7][black_box(1)]), None);
    }

    #[test]
    fn a_caught_panic_prints_nothing() {
        assert_eq!(printed_by("plain_host"), "");
    }

    #[test]
    fn a_rust_host_keeps_its_hook_and_its_messages() {
        assert_eq!(printed_by("host_with_a_hook"), "the host's hook");
        assert!(is_our_code(file!()) && !is_our_code("examples/host.rs"));
    }
}
