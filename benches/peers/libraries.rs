//! The shipped shared library and its peers, loaded into one process.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::path::{Path, PathBuf};
use std::{env, fs, ptr};

use libloading::Library;

use crate::common::inputs::Values;
use crate::with_slice;

type Test = extern "C" fn(u64) -> bool;
type COptions = [u32; 8];

pub struct Libraries {
    pub backend: &'static str,
    pub scalar: Test,
    array: unsafe extern "C" fn(i32, *const c_void, usize, *mut bool, &COptions, *mut usize) -> i32,
    range: unsafe extern "C" fn(u64, u64, usize, *mut bool, &COptions) -> i32,
    pub flint: extern "C" fn(u64) -> c_int,
    pub pari: Test,
    pub gmp: Test,
    primesieve: unsafe extern "C" fn(u64, usize, *mut bool),
}

fn path_in(variable: &str) -> PathBuf {
    env::var_os(variable)
        .unwrap_or_else(|| panic!("{variable} is not set: use scripts/bench"))
        .into()
}

fn open(path: &Path) -> &'static Library {
    // SAFETY: these libraries have well-behaved initialisers. FLINT's wheel has its own GMP, which
    // deep binding keeps apart from the system's.
    let library = unsafe {
        #[cfg(all(target_os = "linux", target_env = "gnu"))]
        let library =
            libloading::os::unix::Library::open(Some(path), libc::RTLD_NOW | libc::RTLD_DEEPBIND)
                .map(Library::from);
        #[cfg(not(all(target_os = "linux", target_env = "gnu")))]
        let library = Library::new(path);
        library
    };
    Box::leak(Box::new(library.expect("the library loads")))
}

impl Libraries {
    pub fn load() -> Self {
        Self::with_ours(open(&path_in("BENCH_OURS")))
    }

    /// With a second copy of our library, since each copy chooses its backend once.
    pub fn with_backend(name: &str) -> Option<Self> {
        let ours = path_in("BENCH_OURS");
        let copy = ours.with_extension(name);
        fs::copy(ours, &copy).expect("the library is copied");
        // SAFETY: the benchmark has only this thread.
        unsafe { env::set_var("ISPRIME_FAST_BACKEND", name) };
        Some(Self::with_ours(open(&copy))).filter(|libraries| libraries.backend == name)
    }

    fn with_ours(ours: &Library) -> Self {
        let [flint, shim] = ["BENCH_FLINT", "BENCH_SHIM"].map(|variable| open(&path_in(variable)));
        // SAFETY: the fields' types are the functions' signatures, and the libraries stay loaded.
        unsafe {
            let backend: extern "C" fn() -> *const c_char =
                *ours.get(b"isprime_fast_backend").unwrap();
            Self {
                backend: CStr::from_ptr(backend()).to_str().unwrap(),
                scalar: *ours.get(b"isprime_fast_u64").unwrap(),
                array: *ours.get(b"isprime_fast_array").unwrap(),
                range: *ours.get(b"isprime_fast_range").unwrap(),
                flint: *flint.get(b"n_is_prime").unwrap(),
                pari: *shim.get(b"peer_pari").unwrap(),
                gmp: *shim.get(b"peer_gmp").unwrap(),
                primesieve: *shim.get(b"peer_primesieve").unwrap(),
            }
        }
    }

    pub fn array(&self, values: &Values, threads: u32, out: &mut [bool]) {
        let code = match values {
            Values::U64(_) => 4,
            Values::I16(_) => 6,
            Values::I32(_) => 7,
            Values::F64(_) => 10,
        };
        assert_eq!(values.len(), out.len());
        let start = with_slice!(values, values => values.as_ptr().cast());
        let options = [0, 0, threads, 0, 0, 0, 0, 0];
        // SAFETY: both arrays have this length, and the code names the type.
        let status = unsafe {
            (self.array)(code, start, out.len(), out.as_mut_ptr(), &options, ptr::null_mut())
        };
        assert_eq!(status, 0);
    }

    pub fn range(&self, first: u64, threads: u32, out: &mut [bool]) {
        let options = [0, 0, threads, 0, 0, 0, 0, 0];
        // SAFETY: `out` has this length.
        assert_eq!(unsafe { (self.range)(first, 1, out.len(), out.as_mut_ptr(), &options) }, 0);
    }

    pub fn primesieve(&self, first: u64, out: &mut [bool]) {
        // SAFETY: `out` has this length.
        unsafe { (self.primesieve)(first, out.len(), out.as_mut_ptr()) }
    }
}
