//! A program together with all the processes that it starts.

use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus};
use std::{fs, io, mem, ptr};

use libc::pid_t;

/// Dropping it ends them all. Only one may live at a time, since it takes every child that this
/// process gains meanwhile for its own.
pub struct Group {
    pub leader: Child,
    /// Children that were here before, as a shell's `exec` leaves them. They are not ours to end.
    inherited: Vec<pid_t>,
    ended: bool,
}

impl Group {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        adopt_orphans();
        let inherited = children();
        Ok(Self { leader: command.process_group(0).spawn()?, inherited, ended: false })
    }

    /// The leader is not reaped, so that the number of its group cannot go to a stranger.
    pub fn leader_has_exited(&self) -> io::Result<bool> {
        has_exited(libc::P_PID, self.leader.id())
    }

    /// Ends whatever still runs, and tells how the leader ended.
    pub fn end(&mut self) -> io::Result<ExitStatus> {
        if mem::replace(&mut self.ended, true) {
            return self.leader.wait();
        }
        kill(-(self.leader.id() as pid_t));
        // It may have moved to another group.
        self.leader.kill()?;
        let status = self.leader.wait();
        self.end_orphans();
        status
    }

    /// Each orphan that ends hands its own children to us.
    fn end_orphans(&self) {
        loop {
            let mut orphans = children();
            orphans.retain(|orphan| !self.inherited.contains(orphan) && kill(*orphan));
            if orphans.is_empty() {
                return;
            }
            for orphan in orphans {
                // SAFETY: a null status is allowed.
                unsafe { libc::waitpid(orphan, ptr::null_mut(), 0) };
            }
        }
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        // Only an earlier error comes this way with the group alive, and that one is reported.
        let _ = self.end();
    }
}

fn kill(target: pid_t) -> bool {
    // SAFETY: it takes no pointer.
    unsafe { libc::kill(target, libc::SIGKILL) == 0 }
}

/// Fails if there is no such child.
fn has_exited(kind: libc::idtype_t, id: libc::id_t) -> io::Result<bool> {
    // SAFETY: zero is a valid `siginfo_t`, and the pointer is to a live one.
    unsafe {
        let mut info: libc::siginfo_t = mem::zeroed();
        match libc::waitid(kind, id, &mut info, libc::WEXITED | libc::WNOHANG | libc::WNOWAIT) {
            0 => Ok(info.si_signo != 0),
            _ => Err(io::Error::last_os_error()),
        }
    }
}

/// A process can leave its group, as `timeout` and `setsid` do. On Linux it then still becomes our
/// child once its parent has ended.
fn adopt_orphans() {
    // SAFETY: neither call takes a pointer.
    unsafe {
        // If this is ignored, as a parent may have left it, children vanish without a status.
        libc::signal(libc::SIGCHLD, libc::SIG_DFL);
        #[cfg(target_os = "linux")]
        libc::prctl(libc::PR_SET_CHILD_SUBREAPER, 1 as libc::c_ulong);
    }
}

/// The children of this process, where the system lists them as Linux does.
fn children() -> Vec<pid_t> {
    if has_exited(libc::P_ALL, 0).is_err() {
        return Vec::new();
    }
    let child = |entry: io::Result<fs::DirEntry>| {
        let entry = entry.ok()?;
        let process: pid_t = entry.file_name().to_str()?.parse().ok()?;
        let status = fs::read(entry.path().join("stat")).ok()?;
        // The line is "number (name) state parent ...", and a name may hold anything.
        let status = String::from_utf8_lossy(&status);
        let parent: u32 = status.rsplit_once(')')?.1.split_whitespace().nth(1)?.parse().ok()?;
        (parent == std::process::id()).then_some(process)
    };
    fs::read_dir("/proc").into_iter().flatten().filter_map(child).collect()
}
