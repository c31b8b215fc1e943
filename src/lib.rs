//! Exact, certified checks of convex surfaces and of convex hulls.
#![allow(unused_imports)]
#![allow(dead_code)]

mod certificate;
mod check;
mod claim;
#[cfg(feature = "cli")]
mod cli;
mod complex;
mod cone;
mod corner;
mod error;
mod exact;
#[cfg(feature = "cli")]
mod formats;
mod hull;
mod limits;
mod lists;
mod outcome;
mod report;
mod settings;
mod surface;

/// The body of the `hullcert` program. It is no part of the library's API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as __main;
