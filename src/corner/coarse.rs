//! A shortcut that accepts a wheel which is pointed by a clear margin, from its leading bits alone.
//!
//! It never refutes. What it does not accept goes to the wheel rule.

use super::wheel::Ray;
use crate::exact::Exact;
use crate::exact::integer::cross;

/// Entries are cut to at most 2^30 in size, so a cross product is at most 2^61 and fits `i64`.
pub const COARSE_BITS: u32 = 30;

/// Cutting moves each entry by less than 1, so each of a determinant's six products by less than
/// 3·(2^30 + 1)², and the determinant by less than 2^65.
const CUT_MARGIN: i128 = 1 << 65;

#[derive(Default)]
pub struct CoarseWheel {
    rim: Vec<Ray<i64>>,
}

impl CoarseWheel {
    /// Whether all turns have one strict sign, and the rim, seen along its first ray, advances that
    /// way through less than a half turn. The triangles from the first ray then tile a polygon
    /// within a hemisphere, all of whose angles are convex.
    #[inline]
    pub fn is_clearly_pointed<Z: Exact>(&mut self, exact: &[Ray<Z>]) -> bool {
        let margin = self.cut(exact);
        let (rim, count) = (&self.rim[..], exact.len());
        if count < 3 {
            return false;
        }
        let (mut least, mut most) = (i128::MAX, i128::MIN);
        let mut note = |side: &Ray<i64>, ray: &Ray<i64>| {
            let det = side.iter().zip(ray).map(|(&x, &y)| i128::from(x) * i128::from(y)).sum();
            (least, most) = (least.min(det), most.max(det));
        };
        let first_side = cross(&rim[0], &rim[1]);
        rim[2..].iter().for_each(|ray| note(&first_side, ray));
        for i in 2..count - 1 {
            let side = cross(&rim[i], &rim[i + 1]);
            note(&side, &rim[i - 1]);
            note(&side, &rim[0]);
        }
        least > margin || most < -margin
    }

    /// Scales each ray down to [`COARSE_BITS`], and returns the bound on the error of a determinant.
    #[inline]
    fn cut<Z: Exact>(&mut self, exact: &[Ray<Z>]) -> i128 {
        self.rim.clear();
        if Z::max_bits(exact.as_flattened()) <= COARSE_BITS {
            self.rim.extend(exact.iter().map(|ray| ray.each_ref().map(|x| x.shifted(0))));
            return 0;
        }
        self.rim.extend(exact.iter().map(|ray| {
            let shift = Z::max_bits(ray).saturating_sub(COARSE_BITS);
            ray.each_ref().map(|x| x.shifted(shift))
        }));
        CUT_MARGIN
    }
}
