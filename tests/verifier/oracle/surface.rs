//! Surfaces, without corners: facets support the body, meet in pairs and do not overlap.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::cones::{Vector, contains, dot, facets, kernel, rank, shared_rank, subsets, without};
use super::{Set, connected, index, indices, items, named, vector};

pub struct Surface {
    pub n: usize,
    pub polygons: bool,
    pub closed: bool,
    pub vertices: Vec<Vector>,
    /// For a 1-skeleton, the edges.
    pub facets: Vec<Vec<usize>>,
}

pub fn truth(records: &[Value]) -> Option<bool> {
    let (header, n) = (&records[0], index(&records[0]["dimension"]));
    let vertices: Vec<Vector> = named(records, "vertex").map(vector).collect();
    let mut facets: Vec<Vec<usize>> =
        named(records, "facet").chain(named(records, "edge")).map(indices).collect();
    if header["weld"] == true {
        let least = |v: usize| vertices.iter().position(|u| *u == vertices[v]).unwrap();
        facets.iter_mut().flatten().for_each(|v| *v = least(*v));
    }
    let (polygons, skeleton) = (header["cells"] == "polygons", header["cells"] == "edges");
    if !polygons {
        facets
            .iter_mut()
            .for_each(|facet| *facet = Set::from_iter(facet.drain(..)).into_iter().collect());
    }
    if skeleton {
        facets = BTreeSet::from_iter(facets).into_iter().filter(|edge| edge.len() == 2).collect();
    }
    let closed =
        header["spherical"] == true || facets.iter().flatten().all(|&v| vertices[v][0] > 0);
    let surface = Surface { n, polygons, closed, vertices, facets };
    if header["cells"] == "poset" {
        let cells = surface.facets.iter().filter(|facet| facet.len() > n);
        for (facet, cell) in cells.zip(named(records, "cell")) {
            if BTreeSet::from_iter(items(cell).map(indices::<Set>))
                != BTreeSet::from_iter(surface.ridges(facet))
            {
                return None;
            }
        }
    }
    let used = surface.at(&surface.used());
    let points: Vec<Vector> = named(records, "point").map(vector).collect();
    let is_extreme = |i| !contains(&without(&used, i), &used[i..=i], n + 1);
    Some(
        (if skeleton { surface.is_skeleton() } else { surface.is_convex() })
            && (header["strict"] != true || (0..used.len()).all(is_extreme))
            && (points.is_empty()
                || used.iter().all(|v| points.contains(v)) && contains(&used, &points, n + 1)),
    )
}

fn sides(polygon: &[usize]) -> Vec<Vec<usize>> {
    (0..polygon.len()).map(|i| vec![polygon[i], polygon[(i + 1) % polygon.len()]]).collect()
}

impl Surface {
    fn at<'a>(&self, indices: impl IntoIterator<Item = &'a usize>) -> Vec<Vector> {
        indices.into_iter().map(|&v| self.vertices[v].clone()).collect()
    }

    fn used(&self) -> Set {
        self.facets.iter().flatten().copied().collect()
    }

    fn on(&self, row: &Vector, among: impl IntoIterator<Item = usize>) -> Set {
        among.into_iter().filter(|&v| dot(row, &self.vertices[v]) == 0).collect()
    }

    fn ridges(&self, facet: &[usize]) -> Vec<Set> {
        if self.polygons {
            return sides(facet).into_iter().map(Set::from_iter).collect();
        }
        let rows = facets(&self.at(facet), self.n + 1);
        let tight_rank =
            |v: &Vector| rank(&Vec::from_iter(rows.iter().filter(|row| dot(row, v) == 0).cloned()));
        let extreme =
            facet.iter().copied().filter(|&v| tight_rank(&self.vertices[v]) + 1 >= rank(&rows));
        rows.iter().map(|row| self.on(row, extreme.clone())).collect()
    }

    /// Whether the segments in R^3 meet only in the ends that they share.
    fn is_embedded(&self, segments: &[Vec<usize>]) -> bool {
        let are_apart = |pair: &Vec<Vec<usize>>| {
            let shared = pair[0].iter().filter(|v| pair[1].contains(v)).count();
            shared < 2 && shared_rank(&self.at(&pair[0]), &self.at(&pair[1]), 4) == shared
        };
        segments.iter().all(|ends| rank(&self.at(ends)) == 2)
            && subsets(segments, 2).iter().all(are_apart)
    }

    /// Cuts off a triangle whose removal leaves a simple polygon that is smaller.
    fn triangles(&self, polygon: &[usize]) -> Vec<Vec<usize>> {
        let k = polygon.len();
        if k == 3 {
            return vec![polygon.to_vec()];
        }
        for i in 0..k {
            let (ear, rest) = (
                vec![polygon[(i + k - 1) % k], polygon[i], polygon[(i + 1) % k]],
                without(polygon, i),
            );
            if self.is_embedded(&sides(&rest)) {
                let mut triangles = self.triangles(&rest);
                if rank(&self.at(&ear)) < 3 {
                    return triangles;
                } else if triangles.iter().all(|other| !self.overlap(&ear, other)) {
                    triangles.push(ear);
                    return triangles;
                }
            }
        }
        unreachable!("a simple polygon has an ear")
    }

    fn overlap(&self, a: &[usize], b: &[usize]) -> bool {
        rank(&self.at(a.iter().chain(b))) == self.n
            && shared_rank(&self.at(a), &self.at(b), self.n + 1) == self.n
    }

    pub fn is_convex(&self) -> bool {
        let (mut table, mut tiles) = (BTreeMap::<Set, Set>::new(), Vec::new());
        for (f, facet) in self.facets.iter().enumerate() {
            let [plane] = &kernel(&self.at(facet), self.n + 1)[..] else { return false };
            let values: Vec<_> = self.at(&self.used()).iter().map(|v| dot(plane, v)).collect();
            if values.iter().any(|x| *x < 0) && values.iter().any(|x| *x > 0) {
                return false;
            }
            if self.polygons
                && (Set::from_iter(facet.clone()).len() < facet.len()
                    || !self.is_embedded(&sides(facet)))
            {
                return false;
            }
            tiles.extend(if self.polygons { self.triangles(facet) } else { vec![facet.clone()] });
            for ridge in self.ridges(facet) {
                if self.closed || ridge.iter().any(|&v| self.vertices[v][0] > 0) {
                    table.entry(ridge).or_default().insert(f);
                }
            }
        }
        let pairs: Vec<Set> = table.into_values().collect();
        pairs.iter().all(|pair| pair.len() == 2)
            && connected(&(0..self.facets.len()).collect(), &pairs)
            && subsets(&tiles, 2).iter().all(|pair| !self.overlap(&pair[0], &pair[1]))
    }

    /// The graph is drawn on its hull, includes the hull's edges, and has no cut vertex.
    fn is_skeleton(&self) -> bool {
        let (used, edges) =
            (self.used(), Vec::from_iter(self.facets.iter().cloned().map(Set::from_iter)));
        let faces: Vec<Set> =
            facets(&self.at(&used), 4).iter().map(|row| self.on(row, used.clone())).collect();
        let is_drawn = |pair: &Vec<Set>| {
            let line = &pair[0] & &pair[1];
            line.is_empty()
                || edges.iter().filter(|edge| edge.is_subset(&line)).count() + 1 == line.len()
        };
        let is_no_cut = |v: &usize| {
            let rest: Vec<Set> = edges.iter().filter(|edge| !edge.contains(v)).cloned().collect();
            connected(&(&used - &Set::from([*v])), &rest)
        };
        rank(&self.at(&used)) == 4
            && edges.iter().all(|edge| faces.iter().any(|face| edge.is_subset(face)))
            && subsets(&faces, 2).iter().all(is_drawn)
            && used.iter().all(is_no_cut)
            && self.is_embedded(&self.facets)
    }
}
