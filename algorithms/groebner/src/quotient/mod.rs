//! The quotient by a zero-dimensional ideal, as a vector space with multiplication matrices.
//!
//! The standard monomials of a Gröbner basis are a basis of the quotient. A variable maps each to
//! another, or to a border monomial, whose normal form follows from smaller ones. These are
//! computed when first needed. For the last variable of grevlex, in general coordinates, all that
//! are needed stand in the Gröbner basis itself.
//!
//! Cost: O(D²) field operations for each border monomial, in degree D.
//!
//! Reference: Faugère, Gianni, Lazard and Mora, "Efficient computation of zero-dimensional Gröbner
//! bases by change of ordering", 1993.

mod multiplication;
mod pencil;
mod span;
mod staircase;
mod trace;

use std::iter::repeat_n;
use std::sync::{Arc, OnceLock};

use zariski_integers::Z;
use zariski_polys::linear::Matrix;
use zariski_polys::{Monomial, Poly, PolyRing, dense};
use zariski_traits::{Error, Field, Result, control};

#[doc(hidden)]
pub use self::multiplication::Multiplication;
pub(crate) use self::span::Span;
use self::staircase::{Border, Place, Staircase};
use crate::basis::Basis;

/// Coordinates on the standard monomials; those that are missing at the end are 0.
pub(crate) type Vector<K> = Vec<<K as zariski_traits::Ring>::Elem>;

/// K\[x\]/I for a zero-dimensional ideal I, on the basis of its standard monomials.
///
/// ```
/// # use zariski_groebner::{Options, groebner_basis, quotient::Quotient};
/// # use zariski_integers::Q;
/// # use zariski_polys::{Order, PolyRing};
/// let (ring, [x, y]) = PolyRing::with_vars(Q, ["x", "y"], Order::Grevlex)?;
/// let basis = groebner_basis(&ring, &[&x * &x - 2, &y * &y - 3], &Options::new())?;
/// let quotient = Quotient::new(&basis)?;
/// assert_eq!(quotient.standard_monomials().len(), 4);
/// let minimal = quotient.minimal_polynomial(&(&x + &y))?;
/// assert_eq!(ring.univariate(0, &minimal), x.pow(4) - x.pow(2) * 10 + 1);
/// # zariski_traits::Result::<()>::Ok(())
/// ```
pub struct Quotient<'a, K: Field> {
    basis: &'a Basis<K>,
    staircase: Arc<Staircase>,
    border: Vec<OnceLock<Vector<K>>>,
}

impl<'a, K: Field> Quotient<'a, K> {
    /// The quotient by the ideal of `basis`. Fails if its dimension as a vector space is infinite,
    /// or exceeds 2²⁴ over the number of variables.
    #[inline(never)]
    pub fn new(basis: &'a Basis<K>) -> Result<Self> {
        if basis.is_truncated() || !basis.is_unit() && !basis.is_zero_dimensional() {
            return Err(Error::unsupported("the ideal is not zero-dimensional"));
        }
        let (ring, leading) = (basis.ring(), leading_monomials(basis).collect());
        let staircase = control::catch(|| Staircase::new(leading, &ring.with_base(Z)))?;
        Ok(Self::on(basis, Arc::new(staircase)))
    }

    /// The quotient by another ideal with the same leading monomials, such as an image modulo a
    /// prime, without the work that depends only on them. `None` if they differ.
    #[doc(hidden)]
    pub fn like<'b, L: Field>(&self, basis: &'b Basis<L>) -> Option<Quotient<'b, L>> {
        self.frame().quotient(basis).filter(|_| basis.ring().layout() == self.ring().layout())
    }

    /// What depends only on the leading monomials.
    #[doc(hidden)]
    pub fn frame(&self) -> Frame {
        Frame(self.staircase.clone())
    }

    fn on(basis: &'a Basis<K>, staircase: Arc<Staircase>) -> Self {
        let border = staircase.border.iter().map(|_| OnceLock::new()).collect();
        Self { basis, staircase, border }
    }

    /// The Gröbner basis of the ideal.
    pub fn basis(&self) -> &'a Basis<K> {
        self.basis
    }

    /// The polynomial ring.
    pub fn ring(&self) -> &'a PolyRing<K> {
        self.basis.ring()
    }

    /// The dimension as a vector space: the number of solutions, with multiplicity.
    pub fn degree(&self) -> usize {
        self.staircase.monomials.len()
    }

    /// The monomials that no leading monomial divides, ascending.
    pub fn standard_monomials(&self) -> &[Monomial] {
        &self.staircase.monomials
    }

    /// The coefficients of the normal form of `f`, one for each standard monomial.
    #[inline(never)]
    pub fn coordinates(&self, f: &Poly<K>) -> Result<Vec<K::Elem>> {
        self.require_member(f)?;
        let mut coordinates = vec![self.field().zero(); self.degree()];
        control::catch(|| {
            for (monomial, c) in f.terms() {
                let factors =
                    monomial.support().flat_map(|var| repeat_n(var, monomial[var] as usize));
                let vector = factors.fold(self.one(), |vector, var| self.times(var, &vector));
                self.field().axpy(&mut coordinates, c, &vector);
            }
            Ok(coordinates)
        })
    }

    /// The matrix whose column j holds the coordinates of `f` times the j-th standard monomial.
    /// Its eigenvalues are the values of `f` at the solutions.
    pub fn multiplication_matrix(&self, f: &Poly<K>) -> Result<Matrix<K>> {
        control::catch(|| self.multiplication(f)?.matrix())
    }

    /// The monic m of least degree for which m(f) lies in the ideal, constant term first.
    #[inline(never)]
    pub fn minimal_polynomial(&self, f: &Poly<K>) -> Result<Vec<K::Elem>> {
        control::catch(|| Ok(self.multiplication(f)?.powers()?.0))
    }

    fn require_member(&self, f: &Poly<K>) -> Result<()> {
        crate::basis::require_ring(self.ring(), std::slice::from_ref(f))
    }

    pub(crate) fn field(&self) -> &'a K {
        self.ring().base()
    }

    /// The coordinates of 1.
    pub(crate) fn one(&self) -> Vector<K> {
        vec![self.field().one(); self.degree().min(1)]
    }

    /// The coordinates of each variable.
    #[doc(hidden)]
    pub fn variables(&self) -> Vec<Vector<K>> {
        (0..self.ring().nvars()).map(|var| self.times(var, &self.one())).collect()
    }

    /// The coordinates of the tail of a basis element.
    fn read(&self, f: &Poly<K>) -> Vector<K> {
        let places = self.staircase.locate(f.packed(), self.ring().layout());
        let mut vector = vec![self.field().zero(); places.last().map_or(0, |last| last + 1)];
        for (at, c) in places.into_iter().zip(f.coefficients().iter().rev()) {
            vector[at].clone_from(c);
        }
        vector
    }

    /// The product of a variable and a vector.
    #[inline(never)]
    pub(crate) fn times(&self, var: usize, vector: &[K::Elem]) -> Vector<K> {
        control::checkpoint();
        let mut product = vec![self.field().zero(); self.degree()];
        for (c, &place) in vector.iter().zip(&self.staircase.products[var]) {
            self.add_multiple(&mut product, c, place);
        }
        dense::trimmed(self.field(), product)
    }

    /// Adds c times the monomial in `place` to `sum`, which has full length.
    #[inline]
    fn add_multiple(&self, sum: &mut [K::Elem], c: &K::Elem, place: Place) {
        match place {
            _ if self.field().is_zero(c) => {}
            Place::Standard(at) => self.field().add_assign(&mut sum[at as usize], c),
            Place::Border(at) => self.field().axpy(sum, c, self.border(at)),
        }
    }

    /// The normal form of a border monomial. The chain of those that it needs may be long, so it
    /// is kept off the call stack.
    fn border(&self, wanted: u32) -> &[K::Elem] {
        let known = |at: u32| self.border[at as usize].get();
        let mut pending = Vec::new();
        loop {
            if let Some(form) = known(wanted) {
                return form;
            }
            let at = pending.pop().unwrap_or(wanted);
            let form = match self.staircase.border[at as usize] {
                _ if known(at).is_some() => continue,
                Border::Leading(i) => dense::neg(self.field(), &self.read(&self.basis.polys()[i])),
                Border::Multiple { var, of } => {
                    let missing = known(of).map_or_else(|| vec![of], |v| self.missing(var, v));
                    if !missing.is_empty() {
                        pending.push(at);
                        pending.extend(missing.into_iter().rev());
                        continue;
                    }
                    self.times(var, self.border(of))
                }
            };
            self.border[at as usize].get_or_init(|| form);
        }
    }

    /// The border monomials that the product of a variable and a vector still waits for.
    fn missing(&self, var: usize, vector: &[K::Elem]) -> Vec<u32> {
        let unknown = |(c, &place)| match place {
            Place::Border(at) if self.border[at as usize].get().is_none() => {
                (!self.field().is_zero(c)).then_some(at)
            }
            _ => None,
        };
        vector.iter().zip(&self.staircase.products[var]).filter_map(unknown).collect()
    }
}

/// What the quotients by all the bases with the same order and leading monomials share.
pub struct Frame(Arc<Staircase>);

impl Frame {
    /// The quotient by a basis in that order; `None` if it has other leading monomials.
    pub fn quotient<'a, K: Field>(&self, basis: &'a Basis<K>) -> Option<Quotient<'a, K>> {
        let same = leading_monomials(basis).eq(self.0.leading.iter().cloned());
        same.then(|| Quotient::on(basis, self.0.clone()))
    }
}

fn leading_monomials<K: Field>(basis: &Basis<K>) -> impl Iterator<Item = Monomial> {
    basis.polys().iter().filter_map(Poly::leading_monomial)
}

/// Fails if a dense matrix of this shape would fill the memory.
pub(crate) fn require_room(rows: usize, columns: usize) -> Result<()> {
    if rows.saturating_mul(columns) > 1 << 31 {
        return Err(Error::limit(format!("a dense matrix of {rows} by {columns} is too large")));
    }
    Ok(())
}
