//! The standard form: each star is judged as a curve in S^2.

use std::collections::BTreeMap;

use serde_json::Value;

use super::cones::{Vector, contains, minus, polar, rank, subsets};
use super::surface::Surface;
use super::{Set, connected, index, indices, items, named, vector};

pub fn truth(records: &[Value]) -> bool {
    let table: Vec<Set> = named(records, "ridge_facets").map(indices).collect();
    if table.iter().any(|facets| facets.len() != 2)
        || !connected(&table.iter().flatten().copied().collect(), &table)
    {
        return false;
    }
    let curves: Vec<Surface> = named(records, "star").map(|star| curve(star, &table)).collect();
    let is_pointed =
        |curve: &Surface| rank(&curve.vertices) == 3 && rank(&polar(&curve.vertices, 3)) == 3;
    curves.iter().all(Surface::is_convex) && curves.iter().any(is_pointed)
}

fn curve(star: &Value, table: &[Set]) -> Surface {
    let read = |name| -> BTreeMap<usize, Vector> {
        items(&star[name]).map(|pair| (index(&pair[0]), vector(&pair[1]))).collect()
    };
    let (ridges, facets) = (read("ridges"), read("facets"));
    let all: Vec<Vector> = ridges.values().chain(facets.values()).cloned().collect();
    let on = |columns: &[usize], v: &Vector| -> Vector {
        columns.iter().map(|&c| v[c].clone()).collect()
    };
    let keeps_rank = |columns: &Vec<usize>| {
        rank(&Vec::from_iter(all.iter().map(|v| on(columns, v)))) == rank(&all)
    };
    let columns =
        subsets(&Vec::from_iter(0..all[0].len()), 3).into_iter().find(keeps_rank).unwrap();

    let mut vertices: Vec<Vector> = ridges.values().map(|normal| on(&columns, normal)).collect();
    let mut arcs = Vec::new();
    for (facet, normal) in &facets {
        let ends: Vec<usize> = (0..)
            .zip(ridges.keys())
            .filter(|(_, r)| table[**r].contains(facet))
            .map(|end| end.0)
            .collect();
        let (pair, f) =
            ([vertices[ends[0]].clone(), vertices[ends[1]].clone()], on(&columns, normal));
        let inner = match rank(&pair) {
            2 if contains(&pair, std::slice::from_ref(&f), 3) => vec![f],
            2 => vec![minus(&pair[1]), minus(&pair[0])],
            _ => vec![f],
        };
        let path: Vec<usize> = [ends[0]]
            .into_iter()
            .chain((vertices.len()..).take(inner.len()))
            .chain([ends[1]])
            .collect();
        arcs.extend(path.windows(2).map(<[usize]>::to_vec));
        vertices.extend(inner);
    }
    Surface { n: 2, polygons: false, closed: true, vertices, facets: arcs }
}
