//! The one rule that decides convexity.

use super::*;

/// The number of nonzero turns, if the rays in Z^3 are a convex wheel. Otherwise, what they are.
pub fn wheel(rays: &[Vector]) -> std::result::Result<usize, &'static str> {
    let (m, mut product) = (rays.len(), Integer::new());
    let mut sign = |a: &Vector, b: &Vector| set_dot(&mut product, a, b);

    // A zero side would also be found folded; it is told apart only for the message.
    let sides: Vec<Vector> = (0..m).map(|i| cross(&rays[i], &rays[(i + 1) % m])).collect();
    if sides.iter().any(|side| is_zero(side)) {
        return Err("degenerate");
    }
    let turns: Vec<i8> = (0..m).map(|i| sign(&sides[i], &rays[(i + 2) % m])).collect();
    if turns.contains(&1) && turns.contains(&-1) {
        return Err("reflex");
    }
    let bends = turns.iter().filter(|&&turn| turn != 0).count();
    let axis = if bends == 0 { sides[0].clone() } else { total(rays, 3) };
    let s = sign(&axis, &sides[0]);
    if s == 0 || turns.contains(&-s) || sides.iter().any(|side| sign(&axis, side) != s) {
        return Err("folded");
    }
    let start = cross(&axis, &rays[0]);
    let behind: Vec<bool> = rays.iter().map(|ray| sign(&start, ray) == -s).collect();
    if (0..m).filter(|&i| behind[i] && !behind[(i + 1) % m]).count() != 1 {
        return Err("wound");
    }
    Ok(bends)
}
