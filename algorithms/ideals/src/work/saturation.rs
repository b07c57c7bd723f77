//! Saturation.
//!
//! For a homogeneous ideal and a variable, one basis is enough: put the variable last in grevlex,
//! and divide it out. Any other ideal is homogenised first, and any other polynomial f becomes a
//! variable z of its own degree, by the equation z = f.
//!
//! Reference: Bayer and Stillman, *A criterion for detecting m-regularity*, 1987, Lemma 2.2.

use zariski_groebner::{Basis, Groebner};
use zariski_polys::{Monomial, Order, Poly, PolyRing};
use zariski_traits::{Result, Ring};

use super::steps::Steps;
use super::tools::{blocks, extended, is_homogeneous, others, outside, unit};

impl<K: Groebner> Steps<'_, K> {
    /// The saturation by the product of `factors`, none of which is 0.
    pub(super) fn saturation(&self, ideal: &Basis<K>, factors: &[Poly<K>]) -> Result<Basis<K>> {
        let ring = ideal.ring();
        let mut variables = Monomial::one(ring.nvars());
        let (terms, sums): (Vec<_>, Vec<_>) = factors.iter().partition(|f| f.nterms() == 1);
        terms.iter().for_each(|term| term.degrees().support().for_each(|var| variables[var] = 1));
        let mut saturation = self.by_variables(ideal, &variables)?;
        for f in sums {
            saturation = self.by_polynomial(&saturation, f)?;
        }
        Ok(saturation)
    }

    /// The saturation by the ideal of `divisors`: the intersection of those by each.
    pub(super) fn saturation_by_ideal(
        &self,
        ideal: &Basis<K>,
        divisors: &[Poly<K>],
    ) -> Result<Basis<K>> {
        let mut common = unit(ideal.ring());
        for f in outside(ideal, divisors)? {
            common = self.intersection(&common, &self.saturation(ideal, &[f])?)?;
            if common == *ideal {
                break;
            }
        }
        Ok(common)
    }

    /// I + (t·f − 1), with t as the last variable.
    pub(super) fn with_inverse(&self, ideal: &Basis<K>, f: &Poly<K>) -> Result<Basis<K>> {
        let ring = extended(ideal.ring(), 1, Order::Grevlex)?;
        let inverse = ring.var(ideal.ring().nvars()) * f.to_ring(&ring)? - 1;
        self.basis(&ring, &[ideal.polys(), &[inverse]].concat(), ideal.polys().len())
    }

    fn by_variables(&self, ideal: &Basis<K>, variables: &Monomial) -> Result<Basis<K>> {
        if is_regular(ideal.polys(), variables) {
            return Ok(ideal.clone());
        }
        let (ring, n) = (ideal.ring(), variables.len());
        let divided = if is_homogeneous(ideal) {
            self.divide_out(ideal.polys(), variables)?
        } else {
            let forms = homogenized(ideal.polys(), &extended(ring, 1, Order::Grevlex)?, n)?;
            let variables = variables.iter().copied().chain([0]).collect();
            self.divide_out(&forms, &variables)?
                .map(|forms| forms.iter().map(|f| affine(f, ring)).collect())
        };
        divided.map_or_else(|| Ok(ideal.clone()), |generators| self.basis(ring, &generators, 0))
    }

    fn by_polynomial(&self, ideal: &Basis<K>, f: &Poly<K>) -> Result<Basis<K>> {
        if f.leading_monomial().is_some_and(|lead| is_regular(ideal.polys(), &lead)) {
            return Ok(ideal.clone());
        }
        let (ring, n) = (ideal.ring(), ideal.ring().nvars());
        let weights = std::iter::repeat_n(1, n + 1).chain([f.total_degree() as i64]);
        let cone = extended(ring, 2, Order::Weighted(weights.collect()))?;
        let mut forms = homogenized(ideal.polys(), &cone, n)?;
        forms.push(homogenized(std::slice::from_ref(f), &cone, n)?.remove(0) - cone.var(n + 1));
        let (basis, z) =
            (self.basis(&cone, &forms, ideal.polys().len())?, Monomial::power(n + 2, n + 1, 1));
        let multiples = basis.polys().iter().filter(|g| g.monomial_content()[n + 1] > 0);
        let quotient = |g| Ok(affine(&without(g, &z).substitute(n + 1, &f.to_ring(&cone)?), ring));
        let more: Vec<_> = multiples.map(quotient).collect::<Result<_>>()?;
        if more.is_empty() { Ok(ideal.clone()) } else { self.sum(ideal, &more) }
    }

    /// Generators of the saturation of the ideal with this homogeneous basis, if that is larger.
    fn divide_out(&self, forms: &[Poly<K>], variables: &Monomial) -> Result<Option<Vec<Poly<K>>>> {
        let nvars = variables.len();
        let (mut basis, mut changed) = (forms.to_vec(), false);
        for var in (0..nvars).rev().filter(|&var| variables[var] > 0) {
            if is_regular(&basis, &Monomial::power(nvars, var, 1)) {
                continue;
            }
            let sequence = [others(nvars, &[var]), vec![var]].concat();
            let ring = forms[0].ring().with_order(blocks(nvars, None, &[&sequence]))?;
            // Dividing by the other variables too is a step towards the same goal.
            let divided: Vec<_> = basis.iter().map(|f| without(f, variables)).collect();
            changed |= divided != basis;
            let reordered = self.basis(&ring, &divided, 0)?;
            basis = reordered
                .polys()
                .iter()
                .map(|f| without(f, &Monomial::power(nvars, var, 1)))
                .collect();
            changed |= basis != reordered.polys();
        }
        Ok(changed.then_some(basis))
    }
}

/// The polynomials in a ring with more variables, made homogeneous by one of those.
fn homogenized<K: Ring>(polys: &[Poly<K>], cone: &PolyRing<K>, var: usize) -> Result<Vec<Poly<K>>> {
    polys.iter().map(|f| Ok(f.to_ring(cone)?.homogenize(var))).collect()
}

/// `f` with 1 for the variables after those of `ring`.
fn affine<K: Ring>(f: &Poly<K>, ring: &PolyRing<K>) -> Poly<K> {
    f.map_monomials(ring, |from, to| to.copy_from_slice(&from[..to.len()]))
}

/// Whether `lead` is coprime to the leading monomials of a Gröbner basis. A polynomial with that
/// leading monomial is then no zero divisor.
fn is_regular<K: Ring>(basis: &[Poly<K>], lead: &Monomial) -> bool {
    basis.iter().filter_map(Poly::leading_monomial).all(|m| m.is_coprime(lead))
}

/// `f` over the greatest powers of `variables` that divide it.
fn without<K: Ring>(f: &Poly<K>, variables: &Monomial) -> Poly<K> {
    let mut content = f.monomial_content();
    content.iter_mut().zip(variables.iter()).filter(|(_, e)| **e == 0).for_each(|(c, _)| *c = 0);
    if content.is_one() {
        return f.clone();
    }
    f.map_monomials(f.ring(), |from, to| {
        (0..to.len()).for_each(|var| to[var] = from[var] - content[var])
    })
}
