//! Two variables over any field: lifting over K\[y\]/(yᵈ), and recombination by linear algebra.
//!
//! For a true factor g, the polynomial f·g′/g has at most the degree d of f in y. It is also the
//! sum of the like series for the lifted factors in g. So their digits beyond d give linear
//! equations, which the 0-1 vector of each true factor satisfies. At precision (2n − 1)·d + 1 no
//! other solution is left, in any characteristic; a few digits nearly always suffice.
//!
//! References: Belabas, van Hoeij, Klüners and Steel, *Factoring polynomials over global fields*,
//! 2009; Lecerf, *Sharp precision in Hensel lifting for bivariate polynomial factorization*, 2006.

use zariski_extensions::Truncated;
use zariski_polys::dense;
use zariski_polys::linear::Matrix;
use zariski_traits::{Field, Result, control};

use super::images::{Plane, height};
use crate::hensel::{self, Series, logarithmic_derivative, product};
use crate::support::{Dense, classes, require_dense};

/// The top coefficients in x that the first round takes its equations from.
const FIRST_COEFFICIENTS: usize = 8;

/// An irreducible factor, and the indices of the factors at y = 0 that it is made of.
pub(super) type Class<K> = (Plane<K>, Vec<usize>);

/// The monic factors of f over `ring` with these coprime monic `images` at y = 0.
pub(super) fn lift<K: Field>(
    ring: &Truncated<K>,
    f: &[Dense<K>],
    images: &[Dense<K>],
) -> Result<Vec<Plane<K>>> {
    require_dense(f.len(), ring.order())?;
    let f = truncated(ring, f);
    let monic = dense::monic(ring, &f)?;
    hensel::lift_series(&Series::new(ring.ring().clone()), &monic, images, ring.order())
}

pub(super) fn truncated<K: Field>(ring: &Truncated<K>, f: &[Dense<K>]) -> Plane<K> {
    f.iter().map(|c| ring.series(c.iter().take(ring.order()).cloned().collect())).collect()
}

/// The gcd of the coefficients in x.
pub(super) fn content<K: Field>(field: &K, f: &[Dense<K>]) -> Result<Dense<K>> {
    let mut content = Vec::new();
    for c in f.iter().rev() {
        if content.len() != 1 {
            content = dense::gcd(field, &content, c)?;
        }
    }
    Ok(content)
}

/// The finest factorization of a primitive f that keeps each of the `images` whole. Those are
/// monic and coprime, and f at y = 0 is a multiple of their product with its full degree.
pub(super) fn factor<K: Field>(
    field: &K,
    f: &[Dense<K>],
    images: &[Dense<K>],
) -> Result<Option<Vec<Class<K>>>> {
    let (n, d, r) = (f.len() - 1, height(f), images.len());
    let (mut count, mut precision) = (n.min(FIRST_COEFFICIENTS), d + 3 + r / 2);
    loop {
        let ring = Truncated::new(field.clone(), precision)?;
        let lifted = lift(&ring, f, images)?;
        if let Some(factors) = true_factors(&ring, f, &lifted, classes(0..r))? {
            return Ok(Some(factors));
        }
        let solutions = equations(&ring, f, &lifted, count)?.kernel()?;
        let classes = classes((0..r).map(|i| solutions.iter().map(|v| &v[i]).collect::<Vec<_>>()));
        if classes.len() <= solutions.len()
            && let Some(factors) = true_factors(&ring, f, &lifted, classes)?
        {
            return Ok(Some(factors));
        }
        if count == n && precision > 2 * n * d {
            return Ok(None);
        }
        (count, precision) = (n, 2 * precision);
    }
}

/// One column for each lifted factor g: the high digits of `count` coefficients of f·g′/g.
fn equations<K: Field>(
    ring: &Truncated<K>,
    f: &[Dense<K>],
    lifted: &[Plane<K>],
    count: usize,
) -> Result<Matrix<K>> {
    let (field, beyond) = (ring.ring(), height(f) + 1..ring.order());
    let column = |g: &Plane<K>| {
        control::checkpoint();
        let digit = |c: &Dense<K>, k: usize| c.get(k).cloned().unwrap_or_else(|| field.zero());
        let top = logarithmic_derivative(ring, f, g, count)?;
        Ok(top.iter().flat_map(|c| beyond.clone().map(|k| digit(c, k))).collect())
    };
    let columns = lifted.iter().map(column).collect::<Result<Vec<Dense<K>>>>()?;
    Ok(Matrix::from_rows(field, &columns)?.transpose())
}

/// The factors, if each class makes up a true one.
fn true_factors<K: Field>(
    ring: &Truncated<K>,
    f: &[Dense<K>],
    lifted: &[Plane<K>],
    classes: Vec<Vec<usize>>,
) -> Result<Option<Vec<Class<K>>>> {
    let (field, lead, mut factors) = (ring.ring(), &f[f.len() - 1], Vec::new());
    for class in &classes {
        let members: Vec<_> = class.iter().map(|&i| &lifted[i]).collect();
        let g = dense::mul(ring, &product(ring, &members), std::slice::from_ref(lead));
        if height(&g) > height(f) {
            return Ok(None);
        }
        let content = content(field, &g)?;
        let divide = |c: &Dense<K>| Ok(dense::div_rem(field, c, &content)?.0);
        factors.push(g.iter().map(divide).collect::<Result<Plane<K>>>()?);
    }
    // With the degrees in order, the product of the series is that of the polynomials.
    if factors.iter().map(|g| height(g)).sum::<usize>() != height(f) {
        return Ok(None);
    }
    let whole = product(ring, &factors);
    let unit = field.div(&lead[0], &whole[f.len() - 1][0])?;
    let equal = whole.iter().zip(f).all(|(a, b)| dense::scale(field, a, &unit) == *b);
    Ok(equal.then(|| factors.into_iter().zip(classes).collect()))
}
