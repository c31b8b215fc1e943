//! The claim of `hull`.

pub mod points;
pub mod rows;
