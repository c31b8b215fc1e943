//! The facets that a 1-skeleton in R^3 has if it is convex.

use super::*;

pub fn faces(surface: &Surface, edges: &[Indices]) -> Vec<Indices> {
    let mut around = vec![Vec::new(); surface.vertices.len()];
    for edge in edges {
        around[edge[0]].push(edge[1]);
        around[edge[1]].push(edge[0]);
    }
    let centre = total(surface.used_indices().map(|v| &surface.vertices[v]), 4);
    let mut successors = BTreeMap::new();
    for (v, neighbours) in around.iter().enumerate() {
        let order = cyclic_order(&surface.vertices, v, &centre, neighbours);
        successors.extend((0..order.len()).map(|i| ((order[i], v), order[(i + 1) % order.len()])));
    }
    let mut facets = Vec::new();
    while let Some((&(mut tail, mut head), _)) = successors.first_key_value() {
        let mut facet = Vec::new();
        while let Some(next) = successors.remove(&(tail, head)) {
            facet.push(tail);
            (tail, head) = (head, next);
        }
        facets.push(facet);
    }
    facets
}

/// The neighbours as they are seen along the line from vertex v to the centre.
fn cyclic_order(vertices: &[Vector], v: usize, centre: &Vector, neighbours: &[usize]) -> Indices {
    let minor = |p: &[Integer], q: &[Integer], i: usize, j: usize| {
        Integer::from(&p[i] * &q[j]) - &p[j] * &q[i]
    };
    let towards = |y: &Vector| [1, 2, 3].map(|i| minor(&vertices[v], y, 0, i));
    let a = towards(centre);
    let k = a.iter().position(|x| *x != 0).unwrap_or(0);
    let see = |&y: &usize| {
        let e = towards(&vertices[y]);
        let at = [minor(&a, &e, k, (k + 1) % 3), minor(&a, &e, k, (k + 2) % 3) * a[k].cmp0() as i8];
        let half = [0, 1, -1].iter().position(|&s| s == at[1].cmp0().then(at[0].cmp0()) as i8);
        (half, at, y)
    };
    let mut seen: Vec<_> = neighbours.iter().map(see).collect();
    seen.sort_by(|p, q| p.0.cmp(&q.0).then(minor(&p.1, &q.1, 1, 0).cmp0()).then(p.2.cmp(&q.2)));
    seen.into_iter().map(|(_, _, y)| y).collect()
}
