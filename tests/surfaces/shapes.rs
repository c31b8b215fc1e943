//! Surfaces for the tests.

use fastrand::Rng;
use hullcert::Claim;
use hullcert::rug::Integer;

use crate::oracle::{Point, subsets};

#[derive(Clone, Debug)]
pub struct Shape {
    pub points: Vec<Point>,
    pub facets: Vec<Vec<usize>>,
}

pub fn integers<const N: usize>(rows: &[[i64; N]]) -> Vec<Point> {
    rows.iter().map(|row| row.iter().map(|&x| x.into()).collect()).collect()
}

impl Shape {
    pub fn claim(&self) -> Claim {
        Claim::surface(&self.points, &self.facets).unwrap()
    }

    pub fn dimension(&self) -> usize {
        self.points[0].len()
    }

    pub fn curve(corners: &[[i64; 2]]) -> Self {
        let facets = (0..corners.len()).map(|i| vec![i, (i + 1) % corners.len()]).collect();
        Self { points: integers(corners), facets }
    }

    pub fn prism(corners: &[[i64; 2]]) -> Self {
        let count = corners.len();
        let points: Vec<[i64; 3]> =
            [0, 1].iter().flat_map(|&z| corners.iter().map(move |&[x, y]| [x, y, z])).collect();
        let walls =
            (0..count).map(|i| vec![i, (i + 1) % count, (i + 1) % count + count, i + count]);
        Self {
            points: integers(&points),
            facets: walls.chain([(0..count).collect(), (count..2 * count).collect()]).collect(),
        }
    }

    /// The double pyramid over it, with apexes above and below the origin.
    pub fn suspended(&self) -> Self {
        let lift = |point: &[Integer], height: i32| [point, &[height.into()]].concat();
        let origin = vec![Integer::new(); self.dimension()];
        let points = self
            .points
            .iter()
            .map(|point| lift(point, 0))
            .chain([lift(&origin, 1), lift(&origin, -1)]);
        let cones = |facet: &Vec<usize>| {
            [0, 1].map(|apex| [&facet[..], &[self.points.len() + apex]].concat())
        };
        Self { points: points.collect(), facets: self.facets.iter().flat_map(cones).collect() }
    }

    /// The faces of a simplicial surface that have so many vertices.
    pub fn faces(&self, size: usize) -> Vec<Vec<usize>> {
        let mut faces: Vec<Vec<usize>> =
            self.facets.iter().flat_map(|facet| subsets(facet, size)).collect();
        faces.iter_mut().for_each(|face| face.sort_unstable());
        faces.sort();
        faces.dedup();
        faces
    }

    /// A cross-polytope with faces subdivided at or next to their centres, so that most bends are zero
    /// or tiny, under a shear with entries of up to `bits` bits. About half are convex.
    pub fn random(rng: &mut Rng, dimension: usize, bits: u32) -> Self {
        let mut shape = (2..dimension)
            .fold(Self::curve(&[[1, 0], [0, 1], [-1, 0], [0, -1]]), |shape, _| shape.suspended());
        for _ in 0..rng.usize(1..5) {
            let mut face = shape.facets[rng.usize(..shape.facets.len())].clone();
            rng.shuffle(&mut face);
            face.truncate(rng.usize(2..=dimension));
            let mut centre: Point = (0..dimension)
                .map(|axis| face.iter().map(|&i| &shape.points[i][axis]).sum::<Integer>() * 5)
                .collect();
            shape.points.iter_mut().flatten().for_each(|x| *x *= 5 * face.len() as u32);
            match rng.u32(..8) {
                0 | 1 => centre[rng.usize(..dimension)] += if rng.bool() { 1 } else { -1 },
                2 => centre = shape.points[rng.usize(..shape.points.len())].clone(),
                3 => centre.iter_mut().for_each(|x| *x += x.clone() / 5),
                _ => {}
            }
            shape.subdivide(&face, centre);
        }
        shape.shear(rng, bits);
        rng.shuffle(&mut shape.facets);
        shape.facets.iter_mut().for_each(|facet| rng.shuffle(facet));
        shape
    }

    fn subdivide(&mut self, face: &[usize], point: Point) {
        let new = self.points.len();
        self.points.push(point);
        let split = |facet: &Vec<usize>| -> Vec<Vec<usize>> {
            if !face.iter().all(|vertex| facet.contains(vertex)) {
                return vec![facet.clone()];
            }
            face.iter()
                .map(|&old| {
                    facet.iter().map(|&vertex| if vertex == old { new } else { vertex }).collect()
                })
                .collect()
        };
        self.facets = self.facets.iter().flat_map(split).collect();
    }

    pub fn shear(&mut self, rng: &mut Rng, bits: u32) {
        let dimension = self.dimension();
        for from in 0..dimension {
            let factor = (Integer::from(1) << (bits / dimension as u32)) - rng.i32(0..3);
            for point in &mut self.points {
                let step = point[from].clone() * &factor;
                point[(from + 1) % dimension] += step;
            }
        }
    }
}
