//! Evaluation, substitution and derivatives.

use zariski_traits::{Ring, control};

use crate::{Poly, PolyRing};

/// The powers of an element: tabulated, unless the exponents are too sparse for that.
struct Powers<'a, R: Ring> {
    ring: &'a R,
    element: R::Elem,
    table: Vec<R::Elem>,
}

impl<'a, R: Ring> Powers<'a, R> {
    fn new(ring: &'a R, element: &R::Elem, degree: u32, terms: usize) -> Self {
        let (element, mut table) = (ring.canonical(element.clone()), vec![ring.one()]);
        if degree as usize <= 16 * terms {
            (0..degree as usize).for_each(|e| table.push(ring.mul(&table[e], &element)));
        }
        Self { ring, element, table }
    }

    fn multiply(&self, c: &mut R::Elem, e: u32) {
        match self.table.get(e as usize) {
            _ if e == 0 => {}
            Some(power) => *c = self.ring.mul(c, power),
            None => *c = self.ring.mul(c, &self.ring.pow(&self.element, e.into())),
        }
    }
}

impl<R: Ring> Poly<R> {
    /// The value at a point. Panics unless it has one coordinate for each variable.
    #[inline(never)]
    pub fn evaluate(&self, point: &[R::Elem]) -> R::Elem {
        self.evaluate_in(self.base(), Clone::clone, point)
    }

    /// The value at a point of another ring, into which `embed` maps the coefficients.
    /// Panics unless the point has one coordinate for each variable.
    pub fn evaluate_in<S: Ring>(
        &self,
        ring: &S,
        embed: impl FnMut(&R::Elem) -> S::Elem,
        point: &[S::Elem],
    ) -> S::Elem {
        assert_eq!(point.len(), self.ring.nvars(), "a point has one coordinate per variable");
        let mut terms: Vec<_> =
            self.coefficients.iter().map(embed).map(|c| ring.canonical(c)).collect();
        for var in self.degrees().support() {
            self.multiply_by_powers(ring, &mut terms, var, &point[var]);
        }
        // A balanced sum keeps the summands small where they are polynomials or fractions.
        while terms.len() > 1 {
            let upper = terms.split_off(terms.len().div_ceil(2));
            terms.iter_mut().zip(&upper).for_each(|(sum, term)| ring.add_assign(sum, term));
        }
        terms.pop().unwrap_or_else(|| ring.zero())
    }

    fn multiply_by_powers<S: Ring>(
        &self,
        ring: &S,
        terms: &mut [S::Elem],
        var: usize,
        value: &S::Elem,
    ) {
        control::checkpoint();
        let powers = Powers::new(ring, value, self.degree_in(var), self.nterms());
        terms.iter_mut().zip(self.exponents_of(var)).for_each(|(c, e)| powers.multiply(c, e));
    }

    /// Gives some variables values; the result stays in the same ring.
    #[must_use]
    #[inline(never)]
    pub fn specialize(&self, values: &[(usize, R::Elem)]) -> Self {
        let mut coefficients = self.coefficients.clone();
        for (var, value) in values {
            self.multiply_by_powers(self.base(), &mut coefficients, *var, value);
        }
        let monomials = self.monomials().map(|mut monomial| {
            values.iter().for_each(|(var, _)| monomial[*var] = 0);
            monomial
        });
        self.ring.polynomial(monomials.zip(coefficients))
    }

    /// Puts `g` in the place of one variable, by Horner's rule.
    #[must_use]
    #[inline(never)]
    pub fn substitute(&self, var: usize, g: &Self) -> Self {
        let (mut value, mut last) = (self.ring.zero(), self.degree_in(var));
        for (e, c) in self.coefficients_in(var) {
            value = value * g.pow(last - e) + c;
            last = e;
        }
        value * g.pow(last)
    }

    /// Puts the `images`, which lie in `ring`, in the place of all the variables at once.
    #[must_use]
    #[inline(never)]
    pub fn compose(&self, ring: &PolyRing<R>, images: &[Self]) -> Self {
        self.evaluate_in(ring, |c| ring.constant(c.clone()), images)
    }

    /// The partial derivative by one variable.
    #[must_use]
    #[inline(never)]
    pub fn derivative(&self, var: usize) -> Self {
        let base = self.base();
        self.ring.polynomial(self.terms().filter(|(m, _)| m[var] > 0).map(|(mut m, c)| {
            let c = base.mul(c, &base.int(m[var].into()));
            m[var] -= 1;
            (m, c)
        }))
    }
}
