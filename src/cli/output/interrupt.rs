//! Removes unfinished files when a signal ends the program, and turns an abort into "no verdict".

#[cfg(not(unix))]
pub use elsewhere::{RemovedOnSignal, install};
#[cfg(unix)]
pub use unix::{RemovedOnSignal, install};

#[cfg(unix)]
mod unix {
    use std::ffi::{CString, c_char, c_int};
    use std::os::unix::ffi::OsStrExt;
    use std::path::Path;
    use std::ptr::null_mut;
    use std::sync::atomic::{AtomicPtr, Ordering::SeqCst};

    const SIGNALS: [c_int; 6] =
        [libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGQUIT, libc::SIGABRT, libc::SIGXCPU];

    /// An allocation that fails, in Rust or in GMP, prints its size and aborts.
    const ABORTED: &str = "error: stopped without a verdict, most likely for lack of memory\n";

    /// A claim has at most a certificate, a report and faces.
    static UNFINISHED: [AtomicPtr<c_char>; 3] = [const { AtomicPtr::new(null_mut()) }; 3];

    /// For as long as this lives, a fatal signal removes the file.
    pub struct RemovedOnSignal(Option<&'static AtomicPtr<c_char>>);

    impl RemovedOnSignal {
        pub fn new(path: &Path) -> Self {
            let Ok(path) = CString::new(path.as_os_str().as_bytes()) else { return Self(None) };
            let path = path.into_raw();
            let claim = |slot: &&AtomicPtr<c_char>| {
                slot.compare_exchange(null_mut(), path, SeqCst, SeqCst).is_ok()
            };
            Self(UNFINISHED.iter().find(claim))
        }
    }

    impl Drop for RemovedOnSignal {
        fn drop(&mut self) {
            let path = self.0.map_or(null_mut(), |slot| slot.swap(null_mut(), SeqCst));
            if !path.is_null() {
                // SAFETY: it came from `into_raw`, and the swap gave it to us and not to the handler.
                drop(unsafe { CString::from_raw(path) });
            }
        }
    }

    pub fn install() {
        let handler = remove_and_end as *const () as libc::sighandler_t;
        // SAFETY: the handler calls only functions that are safe in one.
        unsafe {
            for signal in SIGNALS {
                // Under `nohup`, or in a shell's background, a signal stays ignored.
                if libc::signal(signal, handler) == libc::SIG_IGN {
                    libc::signal(signal, libc::SIG_IGN);
                }
            }
            // A file past `ulimit -f` is then an ordinary error of writing.
            libc::signal(libc::SIGXFSZ, libc::SIG_IGN);
        }
    }

    extern "C" fn remove_and_end(signal: c_int) {
        let paths = UNFINISHED.iter().map(|slot| slot.swap(null_mut(), SeqCst));
        // SAFETY: each path is a C string that the swap made ours alone.
        unsafe {
            for path in paths.filter(|path| !path.is_null()) {
                libc::unlink(path);
            }
            if signal == libc::SIGABRT {
                libc::write(libc::STDERR_FILENO, ABORTED.as_ptr().cast(), ABORTED.len());
                libc::_exit(crate::cli::Status::NoVerdict as c_int);
            }
            libc::signal(signal, libc::SIG_DFL);
            libc::raise(signal);
        }
    }
}

#[cfg(not(unix))]
mod elsewhere {
    pub fn install() {}

    pub struct RemovedOnSignal;

    impl RemovedOnSignal {
        pub fn new(_: &std::path::Path) -> Self {
            Self
        }
    }
}
