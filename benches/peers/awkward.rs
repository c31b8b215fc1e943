//! Convex meshes whose shape or order could make a check more than linear.

use std::io::Result;

use crate::shapes::{Mesh, parabola, spindle};
use crate::workloads::make;

pub const SHAPES: [&str; 5] =
    ["spindle", "shuffled", "one-vertex", "one-polygon", "notched-polygon"];

/// The OFF file of a shape with about so many vertices.
pub fn file(shape: &str, vertices: usize) -> Result<String> {
    make(format!("{shape}-{vertices}.off"), |out| {
        let mesh = match shape {
            "spindle" => spindle(vertices),
            "shuffled" => shuffled(spindle(vertices)),
            "one-vertex" => double_pyramid(vertices),
            "one-polygon" => pyramid(vertices),
            _ => notched_pyramid(vertices),
        };
        writeln!(out, "OFF\n{} {} 0", mesh.points.len(), mesh.facets.len())?;
        mesh.points.iter().try_for_each(|[x, y, z]| writeln!(out, "{x} {y} {z}"))?;
        mesh.facets.iter().try_for_each(|facet| {
            write!(out, "{}", facet.len())?;
            facet.iter().try_for_each(|vertex| write!(out, " {vertex}"))?;
            writeln!(out)
        })
    })
}

fn shuffled(mut mesh: Mesh) -> Mesh {
    let (mut rng, mut places) =
        (fastrand::Rng::with_seed(1), (0..mesh.points.len() as u32).collect::<Vec<_>>());
    rng.shuffle(&mut places);
    mesh.points
        .clone()
        .into_iter()
        .zip(&places)
        .for_each(|(point, &place)| mesh.points[place as usize] = point);
    rng.shuffle(&mut mesh.facets);
    for facet in &mut mesh.facets {
        facet.iter_mut().for_each(|vertex| *vertex = places[*vertex as usize]);
        rng.shuffle(facet);
    }
    mesh
}

/// The walls of a pyramid over a polygon, whose apex is the last point. Lengths are alike at every size.
fn walls(count: usize) -> Mesh {
    let stretch = 1_000_000 / count.min(1_000_000) as i64;
    let base =
        parabola(count).into_iter().map(|[x, y]| [2 * x * stretch, 4 * y * stretch * stretch, 0]);
    let count = count as u32;
    Mesh {
        points: base.chain([[0, 0, 1]]).collect(),
        facets: (0..count).map(|i| vec![i, (i + 1) % count, count]).collect(),
    }
}

fn double_pyramid(count: usize) -> Mesh {
    let mut mesh = walls(count);
    mesh.points.push([0, 0, -1]);
    let lower: Vec<Vec<u32>> =
        mesh.facets.iter().map(|wall| vec![wall[1], wall[0], wall[2] + 1]).collect();
    mesh.facets.extend(lower);
    mesh
}

fn pyramid(count: usize) -> Mesh {
    let mut mesh = walls(count);
    mesh.facets.push((0..count as u32).collect());
    mesh
}

/// A pyramid whose base is a polygon with a notch in every side, and the triangles that fill them.
fn notched_pyramid(vertices: usize) -> Mesh {
    let (count, mut base) = (vertices / 2, Vec::new());
    let mut mesh = walls(count);
    for i in 0..count as u32 - 1 {
        let ([x, y, _], [next_x, next_y, _]) =
            (mesh.points[i as usize], mesh.points[i as usize + 1]);
        let notch = mesh.points.len() as u32;
        mesh.points.push([(x + next_x) / 2, (y + next_y) / 2 + 1, 0]);
        mesh.facets.push(vec![i, notch, i + 1]);
        base.extend([i, notch]);
    }
    base.push(count as u32 - 1);
    mesh.facets.push(base);
    mesh
}
