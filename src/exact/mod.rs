//! Exact integer arithmetic and linear algebra.

pub mod hermite;
pub mod integer;
pub mod linear;
pub mod loader;
pub mod lp;
pub mod matching;
#[cfg(test)]
pub mod tests;
pub mod vectors;

pub use integer::Exact;
pub use linear::Vector;
pub use loader::Loader;
pub use vectors::Vectors;
