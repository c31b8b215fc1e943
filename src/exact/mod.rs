//! Exact integer arithmetic and linear algebra.

pub mod linear;
pub mod vectors;

pub use linear::Vector;
pub use vectors::Vectors;
