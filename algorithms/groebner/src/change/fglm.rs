//! The change of order of Faugère, Gianni, Lazard and Mora.
//!
//! Monomials are taken in the new order. One whose normal form depends on those before it leads an
//! element of the new basis, and its multiples are skipped; any other is standard.
//!
//! Cost: O(nD³) field operations for n variables and degree D.
//!
//! Reference: Noro, *Introduction to computer algebra* (in Japanese), Algorithm 11.2.

use zariski_polys::{Monomial, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Field, Result};

use crate::basis::Basis;
use crate::quotient::{Quotient, Span, Vector};

/// The reduced basis of a zero-dimensional ideal in `target`, by the algorithm of Faugère, Gianni,
/// Lazard and Mora.
///
/// Fails unless the ideal is zero-dimensional and `target` differs from its ring only in the order.
#[inline(never)]
pub fn fglm<K: Field>(basis: &Basis<K>, target: &PolyRing<K>) -> Result<Basis<K>> {
    require_same_variables(basis, target)?;
    control::catch(|| {
        let quotient = Quotient::new(basis)?;
        control::report(Event::Route("fglm"));
        Ok(relations(&quotient, target)?.into_basis(target, basis.is_certified()))
    })
}

pub(super) fn require_same_variables<K: Field>(
    basis: &Basis<K>,
    target: &PolyRing<K>,
) -> Result<()> {
    if basis.ring().names() == target.names() && basis.ring().base() == target.base() {
        return Ok(());
    }
    Err(Error::invalid("a change of order keeps the coefficients and the variables"))
}

/// A reduced zero-dimensional basis, as the normal forms of its leading monomials.
pub(super) struct Relations<K: Field> {
    /// Ascending.
    pub(super) standard: Vec<Monomial>,
    /// Ascending.
    pub(super) leading: Vec<Monomial>,
    /// For each leading monomial, its coefficients of all the standard monomials below it.
    pub(super) forms: Vec<Vector<K>>,
}

impl<K: Field> Relations<K> {
    pub(super) fn into_basis(self, ring: &PolyRing<K>, certified: bool) -> Basis<K> {
        let field = ring.base();
        let element = |(leading, form): (&Monomial, Vector<K>)| {
            let tail = self.standard.iter().zip(form).rev().map(|(m, c)| (m, field.neg(&c)));
            ring.polynomial([(leading, field.one())].into_iter().chain(tail))
        };
        let polys = self.leading.iter().zip(self.forms).map(element).collect();
        Basis::computed(ring, polys, certified)
    }
}

pub(super) fn relations<K: Field>(
    quotient: &Quotient<K>,
    target: &PolyRing<K>,
) -> Result<Relations<K>> {
    let mut found = Relations { standard: Vec::new(), leading: Vec::new(), forms: Vec::new() };
    let (mut span, mut vectors) = (Span::new(quotient.field(), quotient.degree()), Vec::new());
    // For each variable, how many standard monomials it has multiplied.
    let mut done = vec![0; target.nvars()];
    let mut next = Some((Monomial::one(target.nvars()), quotient.one()));
    while let Some((monomial, vector)) = next {
        if let Some(form) = span.insert(&vector)? {
            found.leading.push(monomial);
            found.forms.push(form);
        } else {
            found.standard.push(monomial);
            vectors.push(vector);
        }
        next = next_candidate(&found.standard, &mut done, &|a, b| target.compare(a, b))
            .map(|(monomial, var, factor)| (monomial, quotient.times(var, &vectors[factor])));
    }
    Ok(found)
}

/// The least new monomial whose proper divisors are all standard, with the last variable in it and
/// the index of that variable's cofactor.
///
/// The multiples of the standard monomials by each variable ascend, so these lists are merged. A
/// monomial qualifies if it comes from the list of every variable in it.
fn next_candidate(
    standard: &[Monomial],
    done: &mut [usize],
    compare: &dyn Fn(&[u32], &[u32]) -> std::cmp::Ordering,
) -> Option<(Monomial, usize, usize)> {
    let head = |var: usize, done: usize| {
        let mut product = standard.get(done)?.clone();
        product[var] += 1;
        Some(product)
    };
    let mut heads: Vec<_> = done.iter().enumerate().map(|(var, &done)| head(var, done)).collect();
    loop {
        let least = heads.iter().flatten().min_by(|a, b| compare(a, b))?.clone();
        let (mut qualifies, mut last) = (true, 0);
        for var in least.support() {
            if heads[var].as_ref() == Some(&least) {
                done[var] += 1;
                (heads[var], last) = (head(var, done[var]), var);
            } else {
                qualifies = false;
            }
        }
        if qualifies {
            return Some((least, last, done[last] - 1));
        }
    }
}
