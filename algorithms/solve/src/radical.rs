//! The radical of a zero-dimensional ideal, by Seidenberg's lemma.
//!
//! An ideal that holds a separable polynomial in each variable is radical, and stays so over the
//! algebraic closure. The squarefree parts of the minimal polynomials are such, unless a
//! coordinate is inseparable, which takes an imperfect field.
//!
//! Reference: Noro, *Introduction to computer algebra* (in Japanese), chapter 9.

use zariski_gcd::{Gcd, PolyGcd};
use zariski_groebner::quotient::Quotient;
use zariski_groebner::{Basis, Groebner, groebner_basis};
use zariski_polys::Monomial;
use zariski_polys::linear::Matrix;
use zariski_traits::Result;

use crate::{Dense, Options};

/// The variables that are standard monomials. They generate the quotient.
pub(crate) fn generating_variables<K: Groebner>(basis: &Basis<K>) -> Vec<usize> {
    let mut is_standard = vec![true; basis.ring().nvars()];
    for linear in basis.leading_monomials().iter().filter(|m| m.degree() == 1) {
        linear.support().for_each(|var| is_standard[var] = false);
    }
    (0..is_standard.len()).filter(|&var| is_standard[var]).collect()
}

/// An ideal with the same solutions, and whether they are separable; then it is the radical.
pub(crate) fn radical<K: Groebner + Gcd>(
    basis: &Basis<K>,
    minimal_polynomial: &mut dyn FnMut(usize) -> Result<Dense<K>>,
    options: &Options,
) -> Result<(Basis<K>, bool)> {
    let (ring, mut generators, mut separable) = (basis.ring(), basis.polys().to_vec(), true);
    let quotient = Quotient::new(basis)?;
    for var in generating_variables(basis) {
        let minimal = ring.univariate(var, &minimal_polynomial(var)?);
        let part = minimal.squarefree_part()?;
        separable &= part.gcd(&part.derivative(var))?.is_constant();
        if part.degree_in(var) < minimal.degree_in(var) {
            // As it stands, it would take a matrix with all the monomials up to its degree.
            let coordinates = quotient.coordinates(&part)?;
            generators.push(ring.polynomial(quotient.standard_monomials().iter().zip(coordinates)));
        }
    }
    if generators.len() == basis.polys().len() {
        return Ok((basis.clone(), separable));
    }
    Ok((groebner_basis(ring, &generators, &options.for_bases())?, separable))
}

/// The number of solutions in characteristic p. For a large power q of p, the q-th powers span the
/// functions that are constant near each solution.
pub(crate) fn count_by_frobenius<K: Groebner>(quotient: &Quotient<K>, p: u64) -> Result<usize> {
    let (ring, degree) = (quotient.ring(), quotient.degree());
    let q =
        std::iter::successors(Some(p), |q| Some(q * p)).find(|&q| q >= degree as u64).unwrap_or(p);
    let mut span = Matrix::from_rows(
        ring.base(),
        &[quotient.coordinates(&ring.constant(ring.base().one()))?],
    )?;
    for var in generating_variables(quotient.basis()) {
        let power = quotient
            .multiplication_matrix(
                &ring.term(&Monomial::power(ring.nvars(), var, q as u32), ring.base().one()),
            )?
            .transpose();
        loop {
            let entries = [span.entries(), span.mul(&power)?.entries()].concat();
            let wider = Matrix::new(ring.base(), 2 * span.rows(), degree, entries)?.echelon()?.0;
            if wider.rows() == span.rows() {
                break;
            }
            span = wider;
        }
    }
    Ok(span.rows())
}
