//! Changes to a representation that need arithmetic modulo its eliminant m.
//!
//! Another form u has the power sums Σ w(P)·u(P)ᵏ/m′(P), which are linear in w·uᵏ mod m. They come
//! by baby steps and giant steps.
//!
//! Cost: O(d² + √d·M(d)) field operations for each variable, with d solutions.
//!
//! Reference: Shoup, "Efficient computation of minimal polynomials in algebraic extensions of finite
//! fields", 1999.

use zariski_groebner::change::numerator;
use zariski_polys::dense::{self, Modulus};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Error, Field, Result, control};

use crate::power_sums::Expansion;
use crate::reduction::Map;
use crate::substitution::GenericPoint;
use crate::{Dense, Rur};

/// A variable, and its value as a polynomial in others.
pub(crate) type Definition<K> = (usize, Poly<K>);

/// The value of a variable, if f is a constant times that plus a polynomial in the others.
pub(crate) fn solved_for<K: Field>(f: &Poly<K>, var: usize) -> Result<Option<Definition<K>>> {
    let (field, own) = (f.base(), f.filter_terms(|m| m[var] > 0));
    let ([c], 1) = (own.coefficients(), own.total_degree()) else { return Ok(None) };
    Ok(Some((var, f.filter_terms(|m| m[var] == 0).scale(&field.neg(&field.inv(c)?)))))
}

/// What is to change.
#[derive(Clone)]
pub(crate) enum Transform<K: Field> {
    /// The same solutions, by another form.
    Form(Poly<K>),
    /// More coordinates, each from those before it.
    Define(Vec<Definition<K>>),
    /// Only the solutions where none of these vanishes.
    Nonzero(Vec<Poly<K>>),
}

impl<K: Field> Transform<K> {
    /// The new representation, with a monic m; `None` if a form does not separate.
    pub(crate) fn apply(&self, rur: &Rur<K>) -> Result<Option<Rur<K>>> {
        let rur = rur.monic()?;
        match self {
            Self::Form(form) => with_form(&rur, form),
            Self::Define(definitions) => define(rur, definitions).map(Some),
            Self::Nonzero(conditions) => keep_nonzero(rur, conditions).map(Some),
        }
    }

    /// The polynomials that it is made of.
    pub(crate) fn polys(&self) -> Vec<&Poly<K>> {
        match self {
            Self::Form(form) => vec![form],
            Self::Define(definitions) => definitions.iter().map(|(_, value)| value).collect(),
            Self::Nonzero(conditions) => conditions.iter().collect(),
        }
    }

    /// The image in `ring` under a map of the coefficients.
    pub(crate) fn try_map<L: Field>(
        &self,
        ring: &PolyRing<L>,
        map: &Map<K, L>,
    ) -> Result<Transform<L>> {
        let images = self.polys().into_iter().map(|f| f.try_map_coefficients(ring, map));
        let mut images = images.collect::<Result<Vec<_>>>()?;
        Ok(match self {
            Self::Form(_) => Transform::Form(images.remove(0)),
            Self::Define(all) => {
                Transform::Define(all.iter().map(|(var, _)| *var).zip(images).collect())
            }
            Self::Nonzero(_) => Transform::Nonzero(images),
        })
    }
}

fn define<K: Field>(mut rur: Rur<K>, definitions: &[Definition<K>]) -> Result<Rur<K>> {
    let (mut point, denominator) = (GenericPoint::of(&rur)?.affine()?, rur.denominator());
    for (var, f) in definitions {
        let value = point.values(std::slice::from_ref(f)).remove(0);
        rur.numerators[*var] = point.modulus.mul(&value, &denominator);
        point.set(*var, value);
    }
    Ok(rur)
}

fn keep_nonzero<K: Field>(rur: Rur<K>, conditions: &[Poly<K>]) -> Result<Rur<K>> {
    let (field, point) = (rur.form.base(), GenericPoint::of(&rur)?);
    let product =
        point.values(conditions).iter().fold(vec![field.one()], |a, b| point.modulus.mul(&a, b));
    let removed = dense::gcd(field, &rur.minimal, &product)?;
    if removed.len() == 1 {
        return Ok(rur);
    }
    let minimal = dense::div_rem(field, &rur.minimal, &removed)?.0;
    let (mut numerators, mut factors) = (vec![Vec::new(); rur.numerators.len()], Vec::new());
    if minimal.len() > 1 {
        let modulus = Modulus::new(field, &minimal)?;
        let inverse = dense::inverse_mod(field, &modulus.reduce(&removed), &minimal)?;
        let inverse = inverse.ok_or(Error::DivisionByZero)?;
        numerators =
            rur.numerators.iter().map(|g| modulus.mul(&modulus.reduce(g), &inverse)).collect();
    }
    for (f, multiplicity) in &rur.factors {
        factors.push((dense::gcd(field, f, &minimal)?, *multiplicity));
    }
    factors.retain(|(f, _)| f.len() > 1);
    Ok(Rur { form: rur.form, minimal, numerators, factors })
}

fn with_form<K: Field>(rur: &Rur<K>, form: &Poly<K>) -> Result<Option<Rur<K>>> {
    let (field, powers) = (form.base(), Powers::new(rur, form)?);
    let minimal = powers.eliminant(&rur.denominator(), rur.distinct())?;
    if minimal.len() < rur.minimal.len() {
        return Ok(None);
    }
    let coordinate = |g: &Dense<K>| match g.is_empty() {
        true => Vec::new(),
        false => numerator(field, &minimal, &powers.sums(g, rur.distinct())),
    };
    let class = |(f, multiplicity): &(Dense<K>, usize)| {
        if f.len() == minimal.len() {
            return Ok((minimal.clone(), *multiplicity));
        }
        let cofactor = dense::div_rem(field, &rur.minimal, f)?.0;
        let weight = dense::mul(field, &dense::derivative(field, f), &cofactor);
        Ok((powers.eliminant(&weight, f.len() - 1)?, *multiplicity))
    };
    let numerators = rur.numerators.iter().map(coordinate).collect();
    let factors = rur.factors.iter().map(class).collect::<Result<_>>()?;
    Ok(Some(Rur { form: form.clone(), minimal, numerators, factors }))
}

/// The powers of a form modulo m.
struct Powers<'a, K: Field> {
    modulus: Modulus<K>,
    expansion: Expansion<'a, K>,
    baby_steps: Vec<Dense<K>>,
    giant_step: Dense<K>,
}

impl<'a, K: Field> Powers<'a, K> {
    fn new(rur: &Rur<K>, form: &'a Poly<K>) -> Result<Self> {
        let (field, modulus) = (form.base(), Modulus::new(form.base(), &rur.minimal)?);
        let inverse = dense::inverse_mod(field, &rur.denominator(), &rur.minimal)?;
        let value = modulus.mul(&rur.numerator_of(form), &inverse.ok_or(Error::DivisionByZero)?);
        let (mut baby_steps, mut giant_step) = (Vec::new(), vec![field.one()]);
        for _ in 0..(3 * rur.distinct().isqrt()).min(2 * rur.distinct()) {
            control::checkpoint();
            let next = modulus.mul(&giant_step, &value);
            baby_steps.push(std::mem::replace(&mut giant_step, next));
        }
        let expansion = Expansion::new(field, &rur.minimal, rur.distinct())?;
        Ok(Self { modulus, expansion, baby_steps, giant_step })
    }

    /// So many of the power sums with the weights w/m′.
    fn sums(&self, w: &[K::Elem], count: usize) -> Dense<K> {
        let (field, mut w, mut sums) = (self.modulus.ring(), w.to_vec(), Vec::new());
        loop {
            let functional = self.expansion.of(&w);
            let powers = self.baby_steps.iter().take(count - sums.len());
            sums.extend(powers.map(|power| field.inner_product(power, &functional)));
            if sums.len() == count {
                return sums;
            }
            w = self.modulus.mul(&w, &self.giant_step);
        }
    }

    /// The polynomial whose roots are the values of the form at the `count` solutions where w is
    /// not 0. It has a lower degree if two values are the same.
    fn eliminant(&self, w: &[K::Elem], count: usize) -> Result<Dense<K>> {
        dense::berlekamp_massey(self.modulus.ring(), &self.sums(w, 2 * count))
    }
}
