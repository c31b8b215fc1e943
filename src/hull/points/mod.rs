//! Points against a surface.

use crate::{
    certificate::Certificate,
    error::{Error, Result},
    outcome::Outcome,
    settings::Settings,
};

pub fn check(
    _: &crate::exact::Vectors,
    _: &crate::claim::Surface,
    _: &Settings,
    _: Option<&mut Certificate>,
) -> Result<Outcome> {
    Err(Error::input("this claim is not supported"))
}
