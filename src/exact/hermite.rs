//! The Hermite normal form of the lattice of integer vectors that are orthogonal to given ones.

use rug::{Integer, ops::DivRounding};

use super::linear::{Kernel, Vector, add_multiple, dot, unit};

/// The canonical basis of the integer vectors in a kernel.
///
/// The last nonzero entries, the pivots, are positive and move right from each vector to the next.
/// The entries below a pivot are at least zero and less than it. With the pivots on the right, the
/// normals of an integer point `(1, x)` are simply `(−x_i, e_i)`.
///
/// A vector of the kernel is fixed by its free columns. Each other column is an integer under one
/// congruence on them, so all the work is on a small triangular matrix, modulo one minor.
pub fn kernel_lattice(kernel: &Kernel) -> Vec<Vector> {
    let (basis, minor) = (kernel.basis(), kernel.minor());
    let mut lattice: Vec<Vector> = (0..basis.len()).map(|axis| unit(basis.len(), axis)).collect();
    let column =
        |index: usize| -> Vector { basis.iter().map(|vector| vector[index].clone()).collect() };
    for &index in kernel.pivot_columns() {
        require_multiple(&mut lattice, &column(index), minor);
    }
    let columns: Vec<Vector> = (0..basis.len() + kernel.rank()).map(column).collect();
    let expand =
        |free: &Vector| columns.iter().map(|column| dot(free, column).div_exact(minor)).collect();
    lattice.iter().map(expand).collect()
}

/// Restricts a lower triangular lattice to its vectors whose product with `column` is a multiple of `modulus`.
fn require_multiple(lattice: &mut [Vector], column: &[Integer], modulus: &Integer) {
    // `helper` is a combination of the earlier vectors with the least positive residue, `reached`.
    let mut helper = vec![Integer::new(); column.len()];
    let mut reached = modulus.clone().abs();
    for vector in lattice.iter_mut() {
        let residue = dot(vector, column) % modulus;
        if residue == 0 {
            continue;
        }
        let (divisor, of_helper, of_vector) =
            reached.clone().extended_gcd(residue.clone(), Integer::new());
        let next = combination(&of_helper, &helper, &of_vector, vector);
        *vector = combination(
            &reached.div_exact(&divisor),
            vector,
            &-residue.div_exact(&divisor),
            &helper,
        );
        (helper, reached) = (next, divisor);
    }
    reduce_below_pivots(lattice);
}

fn combination(a: &Integer, x: &[Integer], b: &Integer, y: &[Integer]) -> Vector {
    x.iter().zip(y).map(|(x, y)| Integer::from(a * x) + b * y).collect()
}

fn reduce_below_pivots(lattice: &mut [Vector]) {
    for row in 1..lattice.len() {
        let (above, rest) = lattice.split_at_mut(row);
        for (column, pivot_row) in above.iter().enumerate().rev() {
            let quotient = Integer::from((&rest[0][column]).div_floor(&pivot_row[column]));
            add_multiple(&mut rest[0], &-quotient, pivot_row);
        }
    }
}
