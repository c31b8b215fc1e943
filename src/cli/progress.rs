//! A progress bar, for work that lasts, on a terminal only.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};
use std::{io, thread};

use indicatif::{ProgressBar, ProgressStyle};

use super::terminal;
use crate::report::escape::printable;

/// Shorter work shows no bar.
const PATIENCE: Duration = Duration::from_millis(500);
const REDRAW: Duration = Duration::from_millis(100);

type Shared = Arc<Mutex<Option<Work>>>;

pub struct Progress {
    shared: Option<Shared>,
    /// For a check's settings.
    pub callback: Box<dyn Fn(&'static str, u64, Option<u64>) + Sync>,
}

struct Work {
    name: String,
    started: Instant,
    stage: (&'static str, u64, Option<u64>),
    bar: Option<ProgressBar>,
}

impl Progress {
    pub fn new(wanted: bool) -> Self {
        let shared = (wanted && terminal::is_watched(&io::stderr())).then(start_drawing).flatten();
        let theirs = shared.clone();
        let callback = move |stage, done, total| {
            if let Some(shared) = &theirs {
                lock(shared).iter_mut().for_each(|work| work.stage = (stage, done, total));
            }
        };
        Self { shared, callback: Box::new(callback) }
    }

    pub fn begin(&self, name: &str, stage: &'static str) {
        self.change(|work| {
            let (name, started) = (printable(name), Instant::now());
            *work = Some(Work { name, started, stage: (stage, 0, None), bar: None });
        });
    }

    pub fn advance(&self, stage: &'static str, done: u64, total: Option<u64>) {
        (self.callback)(stage, done, total);
    }

    /// Clears the bar, so that something else can be printed.
    pub fn end(&self) {
        self.change(|work| *work = None);
    }

    fn change(&self, change: impl FnOnce(&mut Option<Work>)) {
        if let Some(shared) = &self.shared {
            change(&mut lock(shared));
        }
    }
}

fn start_drawing() -> Option<Shared> {
    let shared = Shared::default();
    let watched = Arc::downgrade(&shared);
    let draw = move || {
        while let Some(shared) = watched.upgrade() {
            lock(&shared).iter_mut().for_each(Work::draw);
            thread::sleep(REDRAW);
        }
    };
    thread::Builder::new().spawn(draw).ok().map(|_| shared)
}

fn lock(shared: &Mutex<Option<Work>>) -> MutexGuard<'_, Option<Work>> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Work {
    fn draw(&mut self) {
        let elapsed = self.started.elapsed();
        if elapsed < PATIENCE {
            return;
        }
        let (stage, done, total) = self.stage;
        let template = match (done, total) {
            (_, Some(_)) => "{elapsed:>3} [{bar:24}] {percent:>3}% {wide_msg}",
            (0, None) => "{elapsed:>3} {spinner} {wide_msg}",
            (_, None) => "{elapsed:>3} {spinner} {human_pos} {wide_msg}",
        };
        let style = ProgressStyle::with_template(template).expect("the templates are well formed");
        let bar = self.bar.get_or_insert_with(|| ProgressBar::no_length().with_elapsed(elapsed));
        bar.set_style(style.progress_chars("=> ").tick_chars(r"-\|/ "));
        bar.set_message(format!("{stage}: {}", self.name));
        bar.update(|state| {
            state.set_len(total.unwrap_or(u64::MAX));
            state.set_pos(done);
        });
    }
}

impl Drop for Work {
    fn drop(&mut self) {
        self.bar.iter().for_each(ProgressBar::finish_and_clear);
    }
}
