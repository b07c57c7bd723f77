//! Any ring of polynomials over Q or a finite field, as one over a field of this library.
//!
//! Interpolation is thus compiled for four ground fields, whatever the types of its callers.

use std::hash::Hash;
use std::sync::Arc;

use zariski_finite::gf::{Embedding, Gf};
use zariski_finite::{Zp, Zp64};
use zariski_integers::{Q, Rational};
use zariski_polys::{Monomial, Poly, PolyRing};
use zariski_traits::{FiniteField, RationalField, Result, Ring, control};

use super::black_box::{BlackBox, Interpolated};
use super::ground::{over_finite_field, over_rationals};

pub(super) type Map<A, B> = Arc<dyn Fn(&A) -> B + Send + Sync>;

/// An isomorphism from a ring with the elements `E` to `ring`.
pub struct Bridge<E, G: Ring> {
    /// The library's own ring.
    pub ring: G,
    /// The map to it.
    pub there: Map<E, G::Elem>,
    /// The inverse map.
    pub back: Map<G::Elem, E>,
}

/// A field with the elements `E`, as one of the library's.
pub enum Ground<E> {
    /// Q.
    Rational(Bridge<E, Q>),
    /// A prime field of at most 31 bits.
    Narrow(Bridge<E, Zp>),
    /// A prime field of at most 64 bits.
    Wide(Bridge<E, Zp64>),
    /// Any other finite field.
    Finite(Bridge<E, Gf>),
}

/// Polynomials with the elements `E`, as the library's over one of its fields.
pub enum Parameters<E> {
    /// Over Q.
    Rational(Bridge<E, PolyRing<Q>>),
    /// Over a prime field of at most 31 bits.
    Narrow(Bridge<E, PolyRing<Zp>>),
    /// Over a prime field of at most 64 bits.
    Wide(Bridge<E, PolyRing<Zp64>>),
    /// Over any other finite field.
    Finite(Bridge<E, PolyRing<Gf>>),
}

impl<E: 'static, G: Ring> Bridge<E, G> {
    fn new(
        ring: G,
        there: impl Fn(&E) -> G::Elem + Send + Sync + 'static,
        back: impl Fn(&G::Elem) -> E + Send + Sync + 'static,
    ) -> Self {
        Self { ring, there: Arc::new(there), back: Arc::new(back) }
    }

    fn wrapped<W: 'static>(self, unwrap: fn(&W) -> &E, wrap: fn(E) -> W) -> Bridge<W, G> {
        let Self { ring, there, back } = self;
        Bridge::new(ring, move |a| there(unwrap(a)), move |a| wrap(back(a)))
    }

    fn polynomials<K: Ring<Elem = E>>(self, own: &PolyRing<K>) -> Bridge<Poly<K>, PolyRing<G>> {
        let (Self { ring, there, back }, own) = (self, own.clone());
        let ring = own.with_base(ring);
        Bridge::new(
            ring.clone(),
            move |f: &Poly<K>| f.map_coefficients(&ring, |c| there(c)),
            move |f: &Poly<G>| f.map_coefficients(&own, |c| back(c)),
        )
    }
}

/// The bridge between two prime fields of one size.
fn prime_bridge<K: FiniteField, G: FiniteField>(field: &K, ring: G) -> Bridge<K::Elem, G> {
    let [(k, g), (field, own)] = [(); 2].map(|()| (field.clone(), ring.clone()));
    // The basis of a prime field need not be 1.
    let unit = field.coordinates(&field.one()).swap_remove(0);
    let scale = unit.extended_gcd(&field.characteristic()).1;
    Bridge::new(
        ring,
        move |a| g.integer(&(&k.coordinates(a)[0] * &scale)),
        move |a| field.integer(&own.coordinates(a)[0]),
    )
}

impl<E: Send + Sync + 'static> Ground<E> {
    /// Any representation of Q.
    pub fn rational<K: RationalField<Elem = E>>(field: &K) -> Self {
        let [from, to] = [(); 2].map(|()| field.clone());
        let there = move |a: &E| {
            let (numerator, denominator) = from.to_ratio(a);
            Rational::new(numerator, denominator).unwrap_or_else(|error| control::raise(error))
        };
        let back = move |c: &Rational| {
            let quotient = to.div(&to.integer(c.numerator()), &to.integer(c.denominator()));
            quotient.unwrap_or_else(|error| control::raise(error))
        };
        Self::Rational(Bridge::new(Q, there, back))
    }

    /// Any finite field.
    pub fn finite<K: FiniteField<Elem = E>>(field: &K) -> Result<Self> {
        Ok(match field.characteristic().to_u64().filter(|_| field.degree() == 1) {
            Some(p) if p < 1 << 31 => Self::Narrow(prime_bridge(field, Zp::new(p as u32)?)),
            Some(p) => Self::Wide(prime_bridge(field, Zp64::new(p)?)),
            None => {
                let up = Arc::new(Embedding::new(field, 1)?);
                let down = up.clone();
                let back = move |a: &_| down.preimage(a).expect("the fields have one size");
                Self::Finite(Bridge::new(up.field().clone(), move |a| up.apply(a), back))
            }
        })
    }

    /// The same field, for a type that wraps its elements.
    pub fn wrapped<W: 'static>(self, unwrap: fn(&W) -> &E, wrap: fn(E) -> W) -> Ground<W> {
        match self {
            Self::Rational(bridge) => Ground::Rational(bridge.wrapped(unwrap, wrap)),
            Self::Narrow(bridge) => Ground::Narrow(bridge.wrapped(unwrap, wrap)),
            Self::Wide(bridge) => Ground::Wide(bridge.wrapped(unwrap, wrap)),
            Self::Finite(bridge) => Ground::Finite(bridge.wrapped(unwrap, wrap)),
        }
    }

    /// The polynomials of `ring`, whose coefficients are this field.
    pub fn polynomials<K: Ring<Elem = E>>(self, ring: &PolyRing<K>) -> Parameters<Poly<K>> {
        match self {
            Self::Rational(bridge) => Parameters::Rational(bridge.polynomials(ring)),
            Self::Narrow(bridge) => Parameters::Narrow(bridge.polynomials(ring)),
            Self::Wide(bridge) => Parameters::Wide(bridge.polynomials(ring)),
            Self::Finite(bridge) => Parameters::Finite(bridge.polynomials(ring)),
        }
    }
}

/// How large some polynomials are.
#[derive(Clone, Copy, Default)]
pub struct Size {
    /// The greatest total degree.
    pub degree: u64,
    /// The number of variables that occur.
    pub variables: usize,
    /// The number of terms in all.
    pub terms: usize,
}

impl<E, G: Ring> Bridge<E, PolyRing<G>> {
    fn size(&self, polys: &[E]) -> Size {
        let (mut size, mut degrees) = (Size::default(), Monomial::one(self.ring.nvars()));
        for f in polys.iter().map(&*self.there) {
            (size.degree, size.terms) =
                (size.degree.max(f.total_degree()), size.terms + f.nterms());
            degrees = degrees.lcm(&f.degrees());
        }
        Size { variables: degrees.support().count(), ..size }
    }
}

impl<E> Parameters<E> {
    /// How large these polynomials are.
    pub fn size(&self, polys: &[E]) -> Size {
        match self {
            Self::Rational(bridge) => bridge.size(polys),
            Self::Narrow(bridge) => bridge.size(polys),
            Self::Wide(bridge) => bridge.size(polys),
            Self::Finite(bridge) => bridge.size(polys),
        }
    }

    /// [`over_rationals`] or [`over_finite_field`], whichever suits.
    pub fn interpolate<C, B>(
        &self,
        input: &[E],
        job: impl Hash,
        degree_bits: usize,
        algorithm: &B,
    ) -> Result<Option<Interpolated<C, E>>>
    where
        B: BlackBox<Zp, Course = C> + BlackBox<Zp64, Course = C> + BlackBox<Gf, Course = C>,
    {
        let bits = degree_bits;
        match self {
            Self::Rational(b) => across(b, input, |f| over_rationals(f, job, algorithm)),
            Self::Narrow(b) => across(b, input, |f| over_finite_field(f, job, bits, algorithm)),
            Self::Wide(b) => across(b, input, |f| over_finite_field(f, job, bits, algorithm)),
            Self::Finite(b) => across(b, input, |f| over_finite_field(f, job, bits, algorithm)),
        }
    }
}

fn across<E, G: Ring, C>(
    bridge: &Bridge<E, G>,
    input: &[E],
    interpolate: impl FnOnce(&[G::Elem]) -> Result<Option<Interpolated<C, G::Elem>>>,
) -> Result<Option<Interpolated<C, E>>> {
    let found = interpolate(&input.iter().map(&*bridge.there).collect::<Vec<_>>())?;
    let back = |vector: &Vec<G::Elem>| vector.iter().map(&*bridge.back).collect();
    Ok(found.map(|found| Interpolated {
        vectors: found.vectors.iter().map(back).collect(),
        course: found.course,
        is_reduced: found.is_reduced,
    }))
}
