//! Degenerate inputs, and the means to try another program on them.

#[cfg(unix)]
pub mod exam;
pub mod families;
pub mod finds;
pub mod input;
#[cfg(unix)]
pub mod process;
pub mod question;
mod random;
pub mod schedule;
mod shrink;
