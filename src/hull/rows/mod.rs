//! Rows against rows.

use crate::{
    certificate::Certificate,
    error::{Error, Result},
    outcome::Outcome,
    settings::Settings,
};

pub fn check(
    _: &crate::claim::Rows,
    _: &crate::claim::Rows,
    _: &Settings,
    _: Option<&mut Certificate>,
) -> Result<Outcome> {
    Err(Error::input("this claim is not supported"))
}
