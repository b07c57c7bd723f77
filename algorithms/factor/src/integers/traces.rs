//! The coefficients of f·g′/g, which add up over the lifted factors g and are small for true ones.

use zariski_traits::{Integer, Result, Ring, control};

use super::modular::Modular;
use crate::hensel::logarithmic_derivative;

/// Bounds in bits on the coefficients of f·g′/g for any factor g, from the top.
///
/// That is the sum of f/(x − α) over the roots of g. The coefficient of xʲ in f/(x − α) is a sum of
/// terms fᵢ·αⁱ⁻ʲ⁻¹, over i > j or else over i ≤ j. Whatever α is, in one of the two sums no term
/// exceeds the concave envelope of log |fᵢ| at j + 1.
pub(super) fn coefficient_bounds(f: &[Integer]) -> Vec<usize> {
    let mut hull: Vec<(usize, usize)> = Vec::new();
    for (i, bits) in f.iter().map(Integer::bits).enumerate().filter(|&(_, bits)| bits > 0) {
        while let [.., (a, left), (b, middle)] = hull[..]
            && middle * (i - a) <= left * (i - b) + bits * (b - a)
        {
            hull.pop();
        }
        hull.push((i, bits));
    }
    let terms = Integer::from(f.len()).pow(2).bits();
    let edges = hull.windows(2).rev().flat_map(|edge| {
        let ((a, left), (b, right)) = (edge[0], edge[1]);
        (a + 1..=b).rev().map(move |i| (left * (b - i) + right * (i - a)).div_ceil(b - a))
    });
    edges.map(|bits| bits + terms).collect()
}

/// The top coefficients of f·g′/g: for each, its value for every lifted factor g.
#[inline]
pub(super) fn coefficients(modular: &Modular, count: usize) -> Result<Vec<Vec<Integer>>> {
    let (ring, mut columns) = (&modular.ring, vec![Vec::new(); count]);
    let f = &modular.f[modular.f.len() - count..];
    let f: Vec<_> = f.iter().map(|c| ring.integer(c)).collect();
    for g in &modular.factors {
        control::checkpoint();
        let row = logarithmic_derivative(ring, &f, g, count)?;
        columns.iter_mut().zip(row).for_each(|(column, c)| column.push(c));
    }
    Ok(columns)
}
