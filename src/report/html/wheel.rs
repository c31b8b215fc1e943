//! The picture of one wheel.
//!
//! Its rays can be skewed beyond what a double holds. A linear map keeps a wheel convex or not, so
//! the one is taken that spreads them evenly, and a bend of 1e-17 can be seen.

use rug::Integer;

use super::layer::{Layer, Point, dot, normalized, plus};
use super::model::direction;
use crate::exact::linear;
use crate::report::magnitude::Magnitude;

type Ray = [Integer; 3];

/// Of a larger wheel, only this many rays are drawn, and those beside the reflex one.
const MOST_RAYS: usize = 720;
const MOST_LABELS: usize = 24;
/// Triangles in one sector of a small wheel, which make its rim an arc.
const ARC_STEPS: usize = 8;
const SPREADING_ROUNDS: usize = 4;

/// The wheel and the marks on it. `reflex` is a position among the rays.
pub fn draw(rays: &[Ray], names: &[u64], reflex: Option<usize>) -> (Layer, Layer) {
    let (count, step) = (rays.len(), rays.len().div_ceil(MOST_RAYS));
    let is_near = |i: usize| reflex.is_some_and(|reflex| (i + count + 1 - reflex) % count <= 2);
    let shown: Vec<usize> = (0..count).filter(|&i| i % step == 0 || is_near(i)).collect();
    let tips = spread(&shown.iter().map(|&i| &rays[i]).collect::<Vec<_>>());

    let (mut wheel, mut marks) = (Layer::default(), Layer::default());
    let hub = wheel.add_point([0.0; 3]);
    marks.add_dot([0.0; 3], None);
    let steps = if count <= MOST_LABELS { ARC_STEPS } else { 1 };
    for (place, (&ray, &tip)) in shown.iter().zip(&tips).enumerate() {
        let chord = plus(tips[(place + 1) % tips.len()], -1.0, tip);
        let on_arc = |i: usize| normalized(plus(tip, i as f64 / steps as f64, chord));
        let arc: Vec<u32> = (0..=steps).map(|i| wheel.add_point(on_arc(i))).collect();
        wheel.lines.push([hub, arc[0]]);
        wheel.lines.extend(arc.windows(2).map(|pair| [pair[0], pair[1]]));
        wheel.patches.extend(arc.windows(2).map(|pair| [hub, pair[0], pair[1]]));
        match reflex {
            Some(reflex) if reflex == ray => marks.add_line([[0.0; 3], tip]),
            Some(_) => {}
            None => (0..steps).for_each(|i| marks.add_line([on_arc(i), on_arc(i + 1)])),
        }
        if let Some(name) = names.get(ray).filter(|_| count <= MOST_LABELS || reflex == Some(ray)) {
            let at = marks.add_point(tip);
            marks.labels.push((at, name.to_string()));
        }
    }
    (wheel, marks)
}

/// The ray at which the wheel turns against the majority.
pub fn odd_turn(rays: &[Ray]) -> Option<usize> {
    let at = |i: usize| &rays[i % rays.len()];
    let sign =
        |i: usize| linear::dot(&cross(at(i + rays.len() - 1), at(i)), at(i + 1)).cmp0() as i64;
    let signs: Vec<i64> = (0..rays.len()).map(sign).collect();
    let odd = if signs.iter().sum::<i64>() > 0 { -1 } else { 1 };
    signs.iter().position(|&sign| sign == odd)
}

/// Unit vectors: first exactly in a basis of three far-apart rays, and then evened out in doubles.
fn spread(rays: &[&Ray]) -> Vec<Point> {
    let length =
        |ray: &Ray| ray.iter().map(Magnitude::of_integer).fold(Magnitude::ZERO, Magnitude::max);
    let axes = [0, 1, 2].map(|axis| [0, 1, 2].map(|i| Integer::from(i == axis)));
    // An axis stands in where the rays span less than the whole space.
    let farthest = |distance: &dyn Fn(&Ray) -> Magnitude| -> Ray {
        let best = |candidates: &mut dyn Iterator<Item = &Ray>| {
            let apart = candidates.filter(|ray| !distance(ray).is_zero());
            apart.max_by_key(|ray| (distance(ray) / length(ray)).rank()).cloned()
        };
        best(&mut rays.iter().copied()).or_else(|| best(&mut axes.iter())).unwrap_or_default()
    };
    let a = farthest(&length);
    let b = farthest(&|ray| length(&cross(&a, ray)));
    let normal = cross(&a, &b);
    let c = farthest(&|ray| Magnitude::of_integer(&linear::dot(&normal, ray)));
    let duals = [(cross(&b, &c), &a), (cross(&c, &a), &b), (normal, &c)];
    let scales = duals.each_ref().map(|(_, base)| length(base));
    let in_basis = |ray: &&Ray| {
        let entries = duals.each_ref().map(|(dual, _)| linear::dot(dual, *ray));
        let scaled = direction(&entries, |axis| scales[axis]);
        normalized([scaled[0], scaled[1], scaled[2]])
    };
    let mut tips: Vec<Point> = rays.iter().map(in_basis).collect();
    (0..SPREADING_ROUNDS).for_each(|_| even_out(&mut tips));
    tips
}

/// Makes the three columns of coordinates orthonormal, and then each row a unit vector again.
fn even_out(tips: &mut [Point]) {
    for axis in 0..3 {
        let mut column = [0.0; 3];
        column[axis] = 1.0;
        for earlier in 0..axis {
            column[earlier] = -tips.iter().map(|tip| tip[axis] * tip[earlier]).sum::<f64>();
        }
        let length = tips.iter().map(|&tip| dot(tip, column).powi(2)).sum::<f64>().sqrt();
        let factor = if length > 1e-9 { 1.0 / length } else { 0.0 };
        tips.iter_mut().for_each(|tip| tip[axis] = dot(*tip, column) * factor);
    }
    tips.iter_mut().for_each(|tip| *tip = normalized(*tip));
}

fn cross(a: &Ray, b: &Ray) -> Ray {
    [1, 2, 0].map(|i| Integer::from(&a[i] * &b[(i + 1) % 3]) - &a[(i + 1) % 3] * &b[i])
}

#[cfg(test)]
mod tests {
    use super::super::layer;
    use super::*;

    #[test]
    fn a_bend_too_slight_for_doubles_is_drawn_plainly() {
        let far = Integer::from(1) << 2000u32;
        let saddle = [[1, 0, 1], [0, 1, -1], [-1, 0, 1], [0, -1, -1]];
        let rays =
            saddle.map(|[x, y, z]| [far.clone() * x, far.clone() * y, far.clone() * (x + y) + z]);
        let tips = spread(&rays.each_ref());
        let turn = |i: usize| dot(layer::cross(tips[i], tips[(i + 1) % 4]), tips[(i + 2) % 4]);
        assert!((0..4).all(|i| turn(i) * turn((i + 1) % 4) < -0.1));
    }
}
