//! Elements of a quotient of finite dimension over K, by linear algebra.

use zariski_factor::{Factor, FactorStrategy, PolyFactor};
use zariski_groebner::quotient::Quotient;
use zariski_groebner::{Basis, Groebner};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Domain, Field, Result, Ring, Rng};

use super::minimal::minimal_polynomial;
use crate::work::Work;

/// Up to this many solutions, linear algebra is cheaper than trying to factor a basis.
pub(super) const EASY_DEGREE: i64 = 512;
/// Up to this degree, the value of a polynomial is cheap in characteristic 0.
const SHORT_DEGREE: u32 = 12;
/// With more factors than this, the pieces are first taken in groups, since each takes a basis of
/// the whole.
const MOST_PIECES: usize = 8;

/// An ideal that includes I, by how to compute it.
pub(super) enum Piece<K: Ring> {
    /// I + (f).
    Sum(Poly<K>),
    /// I : f.
    Quotient(Poly<K>),
}

/// A factor f of the minimal polynomial of an element a.
pub(super) struct Divisor<K: Ring> {
    /// I + (f(a)).
    pub(super) piece: Piece<K>,
    /// The degree of f if it is irreducible, and otherwise 0.
    pub(super) degree: u32,
    pub(super) multiplicity: u32,
    pub(super) is_separable: bool,
}

impl<K: Ring> Divisor<K> {
    /// The divisor `f`, a polynomial in `var`.
    pub(super) fn new(f: &Poly<K>, var: usize, multiplicity: u32, piece: Piece<K>) -> Self {
        let is_separable = !f.derivative(var).is_zero();
        Self { piece, degree: f.degree_in(var), multiplicity, is_separable }
    }

    fn reducible(value: Poly<K>) -> Self {
        Self { piece: Piece::Sum(value), degree: 0, multiplicity: 1, is_separable: true }
    }
}

/// The factors of the minimal polynomial of `a`.
pub(super) fn divisors<K: Groebner + Factor>(
    work: &Work,
    quotient: &Quotient<K>,
    a: &Poly<K>,
) -> Result<Vec<Divisor<K>>> {
    let var = a.degrees().support().next().unwrap_or(0);
    let minimal = minimal_polynomial(work, quotient, a, var)?;
    let factors = minimal.factor()?.factors;
    // The value of a long factor has huge coefficients, and its short cofactor serves as well.
    let is_long = |(f, e): &(Poly<K>, u32)| {
        let swells = a.base().characteristic().is_zero() && f.degree_in(var) > SHORT_DEGREE;
        *e == 1 && (factors.len() == 1 || swells && 2 * f.degree_in(var) > minimal.degree_in(var))
    };
    if factors.len() > MOST_PIECES && !factors.iter().any(is_long) {
        let size = factors.len().isqrt() + 1;
        let product =
            |group: &[(Poly<K>, u32)]| group.iter().fold(a.ring().one(), |all, (f, _)| all * f);
        let values = values(quotient, a, var, factors.chunks(size).map(product).collect())?;
        return Ok(values.into_iter().map(Divisor::reducible).collect());
    }
    let shorter = |factor: &(Poly<K>, u32)| {
        if is_long(factor) { a.ring().div(&minimal, &factor.0) } else { Ok(factor.0.clone()) }
    };
    let values = values(quotient, a, var, factors.iter().map(shorter).collect::<Result<_>>()?)?;
    let divisor = |(factor, value): (&(Poly<K>, u32), _)| {
        let piece = if is_long(factor) { Piece::Quotient(value) } else { Piece::Sum(value) };
        Divisor::new(&factor.0, var, factor.1, piece)
    };
    Ok(factors.iter().zip(values).map(divisor).collect())
}

/// The values at `a` of polynomials in `var`, reduced unless their degrees are low.
pub(super) fn values<K: Field>(
    quotient: &Quotient<K>,
    a: &Poly<K>,
    var: usize,
    polys: Vec<Poly<K>>,
) -> Result<Vec<Poly<K>>> {
    let is_variable = *a == a.ring().var(var);
    let low = quotient.basis().polys().last().filter(|_| is_variable).map_or(0, Poly::total_degree);
    if polys.iter().all(|f| f.total_degree() <= low) {
        return Ok(polys);
    }
    let polys: Vec<_> = polys.iter().map(|f| f.to_dense(var)).collect::<Result<_>>()?;
    let (ring, matrix) = (a.ring(), quotient.multiplication_matrix(a)?);
    let mut power = quotient.coordinates(&ring.one())?;
    let mut sums = vec![vec![ring.base().zero(); power.len()]; polys.len()];
    for e in 0..polys.iter().map(Vec::len).max().unwrap_or(0) {
        if e > 0 {
            power = matrix.mul_vector(&power)?;
        }
        for (sum, c) in sums.iter_mut().zip(&polys).filter_map(|(sum, f)| Some((sum, f.get(e)?))) {
            ring.base().axpy(sum, c, &power);
        }
    }
    Ok(sums
        .into_iter()
        .map(|sum| ring.polynomial(quotient.standard_monomials().iter().zip(sum)))
        .collect())
}

/// A random combination of `polys`, with coefficients of about so many bits.
pub(super) fn combination<K: Field + Factor>(
    ring: &PolyRing<K>,
    polys: &[Poly<K>],
    rng: &mut Rng,
    bits: usize,
) -> Poly<K> {
    ring.sum(
        polys
            .iter()
            .map(|f| f.scale(&<K::Kind as FactorStrategy<K>>::sample(ring.base(), rng, bits))),
    )
}

/// The ideal of a reduced basis in the `unknowns`, with all the other variables set to 0.
pub(super) fn at_origin<K: Field>(
    ring: &PolyRing<K>,
    mut basis: Vec<Poly<K>>,
    unknowns: &[usize],
) -> Basis<K> {
    basis.extend(crate::work::others(ring.nvars(), unknowns).into_iter().map(|var| ring.var(var)));
    Basis::computed(ring, basis, true)
}
