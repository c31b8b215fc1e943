//! The `corner` records that a careless prover would write: one for each closed walk, convex or not.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::oracle::cones::{Vector, kernel, subsets, without};
use crate::oracle::{Set, index, indices, items, named, vector};

/// The ridges of each piece.
fn pieces(records: &[Value], n: usize) -> Vec<Vec<Set>> {
    let (mut ears, mut cells) = (named(records, "ears"), named(records, "cell"));
    let simplex =
        |vertices: &[usize]| subsets(vertices, n - 1).into_iter().map(Set::from_iter).collect();
    let mut pieces = Vec::new();
    for facet in named(records, "facet") {
        let vertices = Vec::from_iter(indices::<Set>(facet));
        if vertices.len() == n {
            pieces.push(simplex(&vertices));
        } else if records[0]["cells"] == "polygons" {
            let mut left: Vec<usize> = indices(facet);
            for ear in items(ears.next().unwrap()) {
                let (i, k) = (
                    left.iter().position(|&v| v == index(&facet[index(ear)])).unwrap(),
                    left.len(),
                );
                pieces.push(simplex(&[left[(i + k - 1) % k], left[i], left[(i + 1) % k]]));
                left = without(&left, i);
            }
        } else {
            pieces.push(items(cells.next().unwrap()).map(indices).collect());
        }
    }
    pieces
}

pub fn all(records: &[Value]) -> Vec<Value> {
    let n = index(&records[0]["dimension"]);
    let vertices: Vec<Vector> = named(records, "vertex").map(vector).collect();
    let closed = records[0]["spherical"] == true || vertices.iter().all(|v| v[0] > 0);
    let mut stars: BTreeMap<Set, Vec<(usize, Vec<Set>)>> = BTreeMap::new();
    for (piece, ridges) in pieces(records, n).iter().enumerate() {
        for pair in subsets(ridges, 2) {
            stars.entry(&pair[0] & &pair[1]).or_default().push((piece, pair));
        }
    }
    let mut corners = Vec::new();
    for (corner, mut star) in stars {
        let normals = kernel(&Vec::from_iter(corner.iter().map(|&v| vertices[v].clone())), n + 1);
        let normals: Vec<Vec<String>> =
            normals.iter().map(|row| row.iter().map(|x| x.to_string()).collect()).collect();
        let is_real = closed || corner.iter().any(|&v| vertices[v][0] > 0);
        while is_real && normals.len() == 3 && !star.is_empty() {
            let (start, mut walk) = (star[0].1[0].clone(), Vec::new());
            let mut ridge = start.clone();
            while let Some(i) = star.iter().position(|(_, pair)| pair.contains(&ridge)) {
                let (piece, pair) = star.remove(i);
                ridge = pair[usize::from(pair[0] == ridge)].clone();
                walk.push(piece);
            }
            if ridge == start {
                corners.push(
                    json!({"corner": {"vertices": corner, "normals": normals, "pieces": walk}}),
                );
            }
        }
    }
    corners
}
