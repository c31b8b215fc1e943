//! From a point of a cone to one of its extreme rays.

use std::mem::replace;

use rug::Integer;

use super::description::between;
use super::system::System;
use super::witness::first_in_the_way;
use crate::exact::linear::{Kernel, Vector, negated};

/// Moves a vector that holds on the rows down to an extreme ray of their cone, modulo its lines.
/// The functional is not zero on it, and keeps its sign.
pub fn extreme_ray(rows: &System, mut vector: Vector, functional: &[Integer]) -> Vector {
    let mut free = Kernel::of(rows.width(), [functional]);
    let mut is_tight = vec![false; rows.len()];
    loop {
        let slacks = rows.slacks(&rows.indices(), &vector);
        assert!(slacks.iter().all(|slack| *slack >= 0), "the vector must hold on the rows");
        let mut tight = rows.indices();
        tight.retain(|&x| slacks[x as usize] == 0 && !replace(&mut is_tight[x as usize], true));
        rows.cut(&mut free, &tight, rows.width());
        let Some((direction, steps)) = blocked_direction(rows, &mut free) else { return vector };
        let wall = first_in_the_way(&slacks, &steps).expect("the direction is blocked");
        vector = between(&direction, &steps[wall], &vector, &slacks[wall]);
    }
}

/// A free direction on which some row is positive, with its slacks. Lines cease to be free.
fn blocked_direction(rows: &System, free: &mut Kernel) -> Option<(Vector, Vector)> {
    loop {
        let direction = free.basis().first()?.clone();
        let steps = rows.slacks(&rows.indices(), &direction);
        match steps.iter().find(|step| **step != 0) {
            Some(step) if *step > 0 => return Some((direction, steps)),
            Some(_) => return Some((negated(direction), negated(steps))),
            None => free.add(&direction),
        };
    }
}
