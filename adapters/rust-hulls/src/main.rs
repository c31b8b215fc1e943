//! Reads qhull's points in R^3, and prints their hull by one of two crates as OFF.

use std::error::Error;

type Mesh = (Vec<Vec<f64>>, Vec<usize>);
type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// The threshold of the example in chull's README.
const CHULL_THRESHOLD: f64 = 200.0 * f64::EPSILON;

fn read_points() -> Result<Vec<Vec<f64>>> {
    let text = std::io::read_to_string(std::io::stdin())?;
    if text.split_whitespace().next() != Some("3") {
        return Err("expected qhull's points in three dimensions".into());
    }
    let point = |line: &str| line.split_whitespace().map(|word| Ok(word.parse()?)).collect();
    text.lines().skip(2).map(point).collect()
}

fn by_quickhull(points: &[Vec<f64>]) -> Result<Mesh> {
    let narrow = |point: &Vec<f64>| [0, 1, 2].map(|axis| point[axis] as f32).into();
    let points: Vec<_> = points.iter().map(narrow).collect();
    let hull = quickhull::ConvexTriangleMesh::try_from_points(&points, None)?;
    let vertices = hull.vertices().iter().map(|vertex| vertex.to_array().map(f64::from).to_vec());
    let indices = hull.indices().iter().flatten().map(|&index| index as usize);
    Ok((vertices.collect(), indices.collect()))
}

fn main() -> Result<()> {
    let points = read_points()?;
    let (vertices, indices) = match std::env::args().nth(1).as_deref() {
        Some("chull") => {
            chull::ConvexHull::try_new(&points, CHULL_THRESHOLD, None)?.vertices_indices()
        }
        Some("chull-robust") => {
            chull::ConvexHullWrapper::try_new(&points, None)?.vertices_indices()
        }
        Some("quickhull") => by_quickhull(&points)?,
        _ => return Err("usage: rust-hulls chull|chull-robust|quickhull < POINTS".into()),
    };
    println!("OFF\n{} {} 0", vertices.len(), indices.len() / 3);
    for vertex in vertices {
        println!("{} {} {}", vertex[0], vertex[1], vertex[2]);
    }
    for triangle in indices.chunks(3) {
        println!("3 {} {} {}", triangle[0], triangle[1], triangle[2]);
    }
    Ok(())
}
