//! Vectors, sets of indices and terms (SPEC.md, section 1).

use super::*;

pub type Vector = Vec<Integer>;

pub fn vector(numbers: Numbers, width: usize) -> Result<Vector> {
    require(numbers.len() == width, "a vector has the wrong length")?;
    Ok(primitive(numbers.into_iter().map(|number| number.0).collect()))
}

pub fn primitive(mut vector: Vector) -> Vector {
    let mut divisor = Integer::new();
    for entry in &vector {
        divisor.gcd_mut(entry);
        if divisor == 1 {
            return vector;
        }
    }
    vector.iter_mut().filter(|x| **x != 0).for_each(|x| x.div_exact_mut(&divisor));
    vector
}

pub fn is_zero(vector: &[Integer]) -> bool {
    vector.iter().all(|x| *x == 0)
}

pub fn negative(vector: &[Integer]) -> Vector {
    vector.iter().map(|x| Integer::from(-x)).collect()
}

pub fn total<'a>(vectors: impl IntoIterator<Item = &'a Vector>, width: usize) -> Vector {
    let mut total = vec![Integer::new(); width];
    vectors.into_iter().for_each(|v| total.iter_mut().zip(v).for_each(|(sum, x)| *sum += x));
    total
}

/// Sets `product` to a · b and gives its sign. Loops call this to reuse one integer.
pub fn set_dot(product: &mut Integer, a: &[Integer], b: &[Integer]) -> i8 {
    product.assign(0);
    for (x, y) in a.iter().zip(b).filter(|(x, y)| x.cmp0().is_ne() && y.cmp0().is_ne()) {
        *product += x * y;
    }
    product.cmp0() as i8
}

pub fn dot(a: &[Integer], b: &[Integer]) -> Integer {
    let mut product = Integer::new();
    set_dot(&mut product, a, b);
    product
}

pub fn cross(a: &[Integer], b: &[Integer]) -> Vector {
    let minor = |(i, j): (usize, usize)| Integer::from(&a[i] * &b[j]) - &a[j] * &b[i];
    [(1, 2), (2, 0), (0, 1)].map(minor).into()
}

/// The span of some vectors: its pivot columns, and a basis of the rows that vanish on it.
pub struct Span {
    pivots: Indices,
    pub rows: Vec<Vector>,
}

impl Span {
    /// Each row is nonzero in its own column, and zero in all others that are not pivots.
    pub fn of<'a>(vectors: impl IntoIterator<Item = &'a Vector>, width: usize) -> Self {
        let unit = |i| (0..width).map(|j| Integer::from(i == j)).collect();
        let mut columns: Indices = (0..width).collect();
        let mut span = Self { pivots: Vec::new(), rows: (0..width).map(unit).collect() };
        for vector in vectors {
            let mut products: Vector = span.rows.iter().map(|row| dot(row, vector)).collect();
            let Some(i) = products.iter().position(|product| *product != 0) else { continue };
            let (pivot, scale) = (span.rows.remove(i), products.remove(i));
            span.pivots.push(columns.remove(i));
            for (row, product) in span.rows.iter_mut().zip(&products) {
                let entry = |(x, p): (Integer, &Integer)| x * &scale - p * product;
                *row = primitive(row.drain(..).zip(&pivot).map(entry).collect());
            }
        }
        span
    }

    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    pub fn on_pivots(&self, vector: &Vector) -> Vector {
        self.pivots.iter().map(|&column| vector[column].clone()).collect()
    }
}

pub fn increases<T: PartialOrd>(list: impl IntoIterator<Item = T>) -> bool {
    list.into_iter().is_sorted_by(|a, b| a < b)
}

/// The second list increases.
pub fn is_subset(list: &[usize], of: &[usize]) -> bool {
    list.iter().all(|v| of.binary_search(v).is_ok())
}

pub fn set<T: Ord>(mut list: Vec<T>) -> Vec<T> {
    list.sort();
    list.dedup();
    list
}

/// The sum of terms, over the vectors that `lookup` admits.
pub fn sum<'a>(
    terms: &Terms,
    width: usize,
    lookup: impl Fn(usize) -> Option<&'a Vector>,
) -> Result<Vector> {
    require(increases(terms.iter().map(|term| term.0)), "terms: the indices do not increase")?;
    let mut sum = vec![Integer::new(); width];
    for (index, weight) in terms {
        require(weight.0 != 0, "terms: a weight is zero")?;
        let vector = lookup(*index).ok_or("terms: an index is not allowed")?;
        sum.iter_mut().zip(vector).for_each(|(sum, x)| *sum += x * &weight.0);
    }
    Ok(sum)
}

/// The indices that have a negative weight.
pub fn negatives(terms: &Terms) -> impl Iterator<Item = usize> {
    terms.iter().filter(|(_, weight)| weight.0 < 0).map(|term| term.0)
}

pub fn without(list: &[usize], i: usize) -> Indices {
    [&list[..i], &list[i + 1..]].concat()
}
