//! Cones by brute force: every subset of generators is tried as a facet.

use rug::{Integer, Rational};

pub type Vector = Vec<Integer>;

pub fn dot(a: &Vector, b: &Vector) -> Integer {
    Integer::dot(a.iter().zip(b)).into()
}

pub fn minus(a: &Vector) -> Vector {
    a.iter().map(|x| -x.clone()).collect()
}

pub fn reduced(a: &Vector) -> Vector {
    let divisor = a.iter().fold(Integer::new(), |divisor, x| divisor.gcd(x)).max(1.into());
    a.iter().map(|x| x.clone() / &divisor).collect()
}

/// By Gauss-Jordan elimination, so the positions of the last nonzero entries increase.
pub fn kernel(vectors: &[Vector], width: usize) -> Vec<Vector> {
    let mut rows: Vec<Vec<Rational>> =
        vectors.iter().map(|v| v.iter().map(Rational::from).collect()).collect();
    let (mut pivots, mut basis) = (Vec::new(), Vec::new());
    for column in 0..width {
        let top = pivots.len();
        if let Some(found) = (top..rows.len()).find(|&i| rows[i][column] != 0) {
            rows.swap(top, found);
            let pivot: Vec<Rational> =
                rows[top].iter().map(|x| x.clone() / &rows[top][column]).collect();
            for row in &mut rows {
                let factor = row[column].clone();
                row.iter_mut().zip(&pivot).for_each(|(x, p)| *x -= p.clone() * &factor);
            }
            rows[top] = pivot;
            pivots.push(column);
        } else {
            let mut solution = vec![Rational::new(); width];
            solution[column] = 1.into();
            pivots.iter().zip(&rows).for_each(|(&p, row)| solution[p] = -row[column].clone());
            let scale = solution.iter().fold(Integer::from(1), |scale, x| scale.lcm(x.denom()));
            basis.push(solution.into_iter().map(|x| (x * &scale).into_numer_denom().0).collect());
        }
    }
    basis
}

pub fn rank(vectors: &[Vector]) -> usize {
    vectors.first().map_or(0, |first| first.len() - kernel(vectors, first.len()).len())
}

pub fn subsets<T: Clone>(items: &[T], size: usize) -> Vec<Vec<T>> {
    if size == 0 {
        return vec![Vec::new()];
    }
    let ending_at = |i: usize| {
        subsets(&items[..i], size - 1)
            .into_iter()
            .map(move |start| [&start, &items[i..=i]].concat())
    };
    (0..items.len()).flat_map(ending_at).collect()
}

/// The inner normals of the facets, each within the span of the cone.
pub fn facets(generators: &[Vector], width: usize) -> Vec<Vector> {
    let equations = kernel(generators, width);
    let Some(size) = (width - equations.len()).checked_sub(1) else { return Vec::new() };
    let mut facets = Vec::new();
    for subset in subsets(generators, size) {
        if let [row] = &kernel(&[subset, equations.clone()].concat(), width)[..] {
            let signs = [row.clone(), minus(row)];
            facets.extend(
                signs.into_iter().filter(|row| generators.iter().all(|g| dot(row, g) >= 0)),
            );
        }
    }
    facets.sort();
    facets.dedup();
    facets
}

/// Generators of the cone of rows that are nonnegative on these vectors.
pub fn polar(generators: &[Vector], width: usize) -> Vec<Vector> {
    let equations = kernel(generators, width);
    [facets(generators, width), equations.iter().map(minus).collect(), equations].concat()
}

pub fn contains(generators: &[Vector], vectors: &[Vector], width: usize) -> bool {
    polar(generators, width).iter().all(|row| vectors.iter().all(|v| dot(row, v) >= 0))
}

/// The dimension of the intersection of two cones.
pub fn shared_rank(a: &[Vector], b: &[Vector], width: usize) -> usize {
    rank(&polar(&[polar(a, width), polar(b, width)].concat(), width))
}

pub fn without<T: Clone>(items: &[T], i: usize) -> Vec<T> {
    [&items[..i], &items[i + 1..]].concat()
}
