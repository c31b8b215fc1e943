//! Tests a hull algorithm: `cargo run --example check_hull`.

use hullcert::{Claim, Error};

/// Andrew's monotone chain in floats, whose test for a left turn is rounded.
fn float_hull(points: &[[f64; 2]]) -> Vec<[usize; 2]> {
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.sort_by(|&a, &b| points[a].partial_cmp(&points[b]).expect("no coordinate is NaN"));
    let turns_left =
        |[a, b, c]: [[f64; 2]; 3]| (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
    let mut edges = Vec::new();
    for _ in ["lower", "upper"] {
        let mut chain: Vec<usize> = Vec::new();
        for &next in &order {
            while matches!(chain[..], [.., a, b] if !turns_left([a, b, next].map(|i| points[i]))) {
                chain.pop();
            }
            chain.push(next);
        }
        edges.extend(chain.windows(2).map(|pair| [pair[0], pair[1]]));
        order.reverse();
    }
    edges
}

fn main() -> Result<(), Error> {
    let square = vec![[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.5, 0.5]];
    let nearly_in_line =
        (0..100).map(|i| [f64::from(i) * 0.1, f64::from(i) * 0.3]).chain([[10.0, 0.0]]).collect();
    for points in [square, nearly_in_line] {
        println!("{}", Claim::hull(&points, float_hull(&points))?.check()?);
    }
    Ok(())
}
