//! Putting off Ctrl-C and its kin until there is nothing left to clean up.

use std::ffi::c_int;
use std::sync::atomic::{AtomicI32, Ordering};
use std::{mem, ptr};

const ENDING_SIGNALS: [c_int; 4] = [libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGQUIT];

/// The signal that is put off, or 0.
static PENDING: AtomicI32 = AtomicI32::new(0);

extern "C" fn remember(signal: c_int) {
    PENDING.store(signal, Ordering::SeqCst);
}

/// While this lives, a signal that would end the process is only noted. It is raised again when
/// this is dropped, so one of these may live inside another.
pub struct DeferredSignals {
    former: Vec<(c_int, libc::sigaction)>,
}

impl DeferredSignals {
    pub fn begin() -> Self {
        // SAFETY: zero is a valid `sigaction`, both pointers are to live values or null, and the
        // handler only stores to an atomic.
        let take_over = |signal| unsafe {
            let (mut former, mut action): (libc::sigaction, libc::sigaction) = mem::zeroed();
            libc::sigaction(signal, ptr::null(), &mut former);
            action.sa_sigaction = remember as extern "C" fn(c_int) as usize;
            action.sa_flags = libc::SA_RESTART;
            // What `nohup` has turned off stays off.
            if former.sa_sigaction != libc::SIG_IGN {
                libc::sigaction(signal, &action, ptr::null_mut());
            }
            (signal, former)
        };
        Self { former: ENDING_SIGNALS.map(take_over).into() }
    }

    pub fn is_pending(&self) -> bool {
        PENDING.load(Ordering::SeqCst) != 0
    }
}

impl Drop for DeferredSignals {
    fn drop(&mut self) {
        for (signal, former) in &self.former {
            // SAFETY: `former` is what the system gave for this signal.
            unsafe { libc::sigaction(*signal, former, ptr::null_mut()) };
        }
        let signal = PENDING.swap(0, Ordering::SeqCst);
        if signal != 0 {
            // SAFETY: it takes no pointer.
            unsafe { libc::raise(signal) };
        }
    }
}
