//! What a check is asked for, besides its claim.

use crate::limits::DEFAULT_PROOF_LIMIT;

/// Told the stage of the work, how much of it is done, and its size where that is known.
pub type Progress<'a> = &'a (dyn Fn(&'static str, u64, Option<u64>) + Sync);

#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub strict: bool,
    /// Report every faulty corner, not only the first.
    pub all: bool,
    pub weld: bool,
    pub assume_cells: bool,
    /// Turns the machine-integer paths off.
    pub gmp_only: bool,
    /// The most faces and simplices in one proof of completeness.
    pub limit: u64,
    pub progress: Progress<'a>,
}

impl Default for Settings<'_> {
    fn default() -> Self {
        Self {
            strict: false,
            all: false,
            weld: false,
            assume_cells: false,
            gmp_only: false,
            limit: DEFAULT_PROOF_LIMIT,
            progress: &|_, _, _| {},
        }
    }
}
