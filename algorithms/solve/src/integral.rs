//! Substituting a representation without fractions, in a domain whose field of fractions holds it.

use rustc_hash::FxHashMap;
use zariski_extensions::{Frac, Fraction};
use zariski_polys::{Monomial, Poly, dense};
use zariski_traits::control::{self, Event};
use zariski_traits::{Domain, Field, Result, Ring, Ufd};

use crate::{Dense, Rur};

/// Multiplies elements of K by a common factor that takes them into R.
pub(crate) type Clear<'a, K, R> = dyn Fn(&[<K as Ring>::Elem]) -> Result<Dense<R>> + Sync + 'a;

/// Whether a representation over a field of fractions solves the equations.
pub(crate) fn solves_over_fractions<R: Ufd>(
    rur: &Rur<Frac<R>>,
    equations: &[Poly<Frac<R>>],
) -> Result<bool> {
    control::report(Event::Route("substitution"));
    let field = rur.form.base();
    let clear = |values: &[Fraction<R::Elem>]| Ok(field.clear_denominators(values)?.0);
    let minimal = clear(&dense::monic(field, &rur.minimal)?)?;
    IntegralPoint::new(field.ring(), &clear, rur, minimal)?.solves(equations)
}

/// The same in the field's own arithmetic. One exact division at the end swells far less than a
/// remainder after each product does.
pub(crate) fn solves_in_field<K: Field>(rur: &Rur<K>, equations: &[Poly<K>]) -> Result<bool> {
    solves_scaled(rur, equations, &|values| Ok(values.to_vec()))
}

/// [`solves_in_field`], with a way to `clear` denominators that keeps the elements in the field.
pub(crate) fn solves_scaled<K: Field>(
    rur: &Rur<K>,
    equations: &[Poly<K>],
    clear: &Clear<K, K>,
) -> Result<bool> {
    control::report(Event::Route("substitution"));
    IntegralPoint::new(rur.form.base(), clear, rur, clear(&rur.minimal)?)?.solves(equations)
}

/// The generic point of a representation over K, with coefficients in R.
pub(crate) struct IntegralPoint<'a, K: Field, R: Domain> {
    ring: &'a R,
    clear: &'a Clear<'a, K, R>,
    form: &'a Poly<K>,
    minimal: Dense<R>,
    denominator: Dense<R>,
    numerators: Vec<Dense<R>>,
    /// The variable that is t itself, and so needs no denominator.
    parameter: Option<usize>,
}

impl<'a, K: Field, R: Domain> IntegralPoint<'a, K, R> {
    /// `minimal` is the eliminant of `rur`, made primitive: by Gauss's lemma it then divides over R
    /// what it divides over K.
    pub(crate) fn new(
        ring: &'a R,
        clear: &'a Clear<K, R>,
        rur: &'a Rur<K>,
        minimal: Dense<R>,
    ) -> Result<Self> {
        let mut all = clear(&[rur.numerators.concat(), rur.denominator()].concat())?.into_iter();
        let numerators =
            rur.numerators.iter().map(|g| all.by_ref().take(g.len()).collect()).collect();
        let form = &rur.form;
        let is_variable = form.coefficients() == [form.base().one()];
        let parameter = form.degrees().support().next().filter(|_| is_variable);
        Ok(Self { ring, clear, form, minimal, denominator: all.collect(), numerators, parameter })
    }

    /// Whether the form takes the value t and the equations vanish, modulo the eliminant.
    pub(crate) fn solves(&self, equations: &[Poly<K>]) -> Result<bool> {
        let (ring, field) = (self.ring, self.form.base());
        let weights = (self.clear)(&[self.form.coefficients(), &[field.int(-1)]].concat())?;
        let scaled = dense::scale(ring, &self.denominator, &weights[weights.len() - 1]);
        let mut excess = [vec![ring.zero()], scaled].concat();
        for (monomial, c) in self.form.monomials().zip(&weights) {
            for var in monomial.support() {
                excess = dense::add(ring, &excess, &dense::scale(ring, &self.numerators[var], c));
            }
        }
        let vanishes = |f: &Poly<K>| self.is_zero(&self.substitute(f)?);
        Ok(self.is_zero(&excess)? && !control::in_parallel(equations, &vanishes)?.contains(&false))
    }

    /// How many coordinates are multiplied in the worst term of f.
    pub(crate) fn degree(&self, f: &Poly<K>) -> u64 {
        f.monomials().map(|m| self.split(m).1.degree()).max().unwrap_or(0)
    }

    /// The coefficients of the coordinates.
    pub(crate) fn coefficients(&self) -> impl Iterator<Item = &R::Elem> {
        self.numerators.iter().flatten().chain(&self.denominator)
    }

    fn is_zero(&self, f: &[R::Elem]) -> Result<bool> {
        Ok(dense::div_exact(self.ring, f, &self.minimal)?.is_some())
    }

    /// The power of t in a monomial, and the rest.
    fn split(&self, mut monomial: Monomial) -> (usize, Monomial) {
        (self.parameter.map_or(0, |var| std::mem::take(&mut monomial[var]) as usize), monomial)
    }

    /// f at the point, times a power of the denominator, by Horner's rule in that.
    fn substitute(&self, f: &Poly<K>) -> Result<Dense<R>> {
        let (ring, coefficients) = (self.ring, (self.clear)(f.coefficients())?);
        let mut terms: Vec<_> = f.monomials().map(|m| self.split(m)).zip(coefficients).collect();
        terms.sort_by_key(|((_, rest), _)| rest.degree());
        let (mut sum, mut degree, mut powers) = (Vec::new(), 0, FxHashMap::default());
        for ((shift, rest), c) in terms {
            control::checkpoint();
            if rest.degree() > degree {
                let power = dense::pow(ring, &self.denominator, rest.degree() - degree);
                (sum, degree) = (dense::mul(ring, &sum, &power), rest.degree());
            }
            let mut term = vec![ring.one()];
            for var in rest.support() {
                let power = || dense::pow(ring, &self.numerators[var], rest[var].into());
                term =
                    dense::mul(ring, &term, powers.entry((var, rest[var])).or_insert_with(power));
            }
            sum.resize(sum.len().max(shift + term.len()), ring.zero());
            ring.axpy(&mut sum[shift..], &c, &term);
            dense::trim(ring, &mut sum);
        }
        Ok(sum)
    }
}
