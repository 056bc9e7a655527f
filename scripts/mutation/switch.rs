//! Joins the copy of the crate that holds many mutants, and turns on the one that `MUTANT` names.
//!
//! With `MUTANT_TRACE` set instead, each site that is reached is written to that file.

use std::fs::File;
use std::io::Write;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

const NOT_YET_REACHED: u8 = u8::MAX;

static ARMS: [AtomicU8; 1 << 12] = [const { AtomicU8::new(0) }; 1 << 12];
static TRACE: OnceLock<File> = OnceLock::new();

#[used]
#[unsafe(link_section = ".init_array")]
static AT_LOAD: extern "C" fn() = read_environment;

extern "C" fn read_environment() {
    if let Some(path) = std::env::var_os("MUTANT_TRACE") {
        TRACE.set(File::options().append(true).open(path).unwrap()).unwrap();
        ARMS.iter().for_each(|arm| arm.store(NOT_YET_REACHED, Relaxed));
    } else if let Some((site, arm)) = std::env::var("MUTANT").unwrap_or_default().split_once(' ') {
        ARMS[site.parse::<usize>().unwrap()].store(arm.parse().unwrap(), Relaxed);
    }
}

/// Whether a site needs a closer look.
#[inline(always)]
pub fn is_on(site: usize) -> bool {
    ARMS[site].load(Relaxed) != 0
}

/// Which of a site's mutants runs, or 0 for the original.
#[cold]
#[inline(never)]
pub fn arm(site: usize) -> u8 {
    if ARMS[site].compare_exchange(NOT_YET_REACHED, 0, Relaxed, Relaxed).is_ok() {
        TRACE.get().unwrap().write_all(&(site as u16).to_le_bytes()).unwrap();
    }
    ARMS[site].load(Relaxed)
}
