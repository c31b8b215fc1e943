//! Convex meshes of any size, made without a hull program.

pub struct Mesh {
    pub points: Vec<[i64; 3]>,
    pub facets: Vec<Vec<u32>>,
}

/// A convex polygon round the origin, on a parabola.
pub fn parabola(count: usize) -> Vec<[i64; 2]> {
    let half = count as i64 / 2;
    (0..count as i64).map(|i| [i - half, (i - half).pow(2) - half * half / 2]).collect()
}

/// A spindle of about `vertices` vertices: rings of one polygon, scaled by a concave profile.
/// Every other edge across a band is flat, so its wheels take the exact rule and not the shortcut.
pub fn spindle(vertices: usize) -> Mesh {
    let side = vertices.isqrt();
    let (ring, top) = (parabola(side), side as i64 / 2);
    let level = |z: i64| {
        ring.iter().map(move |&[x, y]| [x * (top * top - z * z), y * (top * top - z * z), z])
    };
    let mut points: Vec<[i64; 3]> = (1 - top..top).flat_map(level).collect();
    let (side, poles) = (side as u32, points.len() as u32);
    points.extend([[0, 0, -top], [0, 0, top]]);
    let mut facets = Vec::new();
    for here in 0..poles {
        let next = here - here % side + (here + 1) % side;
        if here < side {
            facets.push(vec![poles, next, here]);
        }
        if here + side < poles {
            facets.extend([vec![here, next, next + side], vec![here, next + side, here + side]]);
        } else {
            facets.push(vec![here, next, poles + 1]);
        }
    }
    Mesh { points, facets }
}
