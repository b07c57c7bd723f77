//! Random maps from a field onto a large finite one, where its elements are short.

use zariski_extensions::{Frac, Fraction, Tower};
use zariski_finite::gf::{Element, Embedding, Gf};
use zariski_finite::{Zp, Zp64};
use zariski_groebner::{Basis, Options, f4, groebner_basis};
use zariski_integers::{Q, random_prime};
use zariski_modular::interpolation::{Bridge, Parameters, Presentation};
use zariski_modular::residue;
use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Domain, FiniteField, Result, Ring, Rng, Ufd};

/// The least size of a field in which parameters get their values.
const LEAST_POINTS: u64 = 1 << 56;

/// A map of coefficients. Where it is undefined, it fails with a division by zero.
pub(crate) type Map<'a, K, L> = dyn Fn(&<K as Ring>::Elem) -> Result<<L as Ring>::Elem> + Sync + 'a;

/// An image of K, and the map onto it.
pub(crate) type Drawn<'a, K, L> = (L, Box<Map<'a, K, L>>);

/// A source of homomorphisms, each defined on all but a few elements of K.
pub(crate) trait Reduce<K: Ring> {
    /// A finite field, or a product of such.
    type Image: FiniteField;

    /// A random image, and the map onto it.
    fn draw(&self, rng: &mut Rng) -> Result<Drawn<'_, K, Self::Image>>;

    /// The basis in an image. The provided one suits a product of fields.
    fn basis(
        ring: &PolyRing<Self::Image>,
        generators: &[Poly<Self::Image>],
    ) -> Result<Basis<Self::Image>> {
        f4(ring, generators, &Options::new())
    }
}

impl Reduce<Q> for Q {
    type Image = Zp;

    fn draw(&self, rng: &mut Rng) -> Result<Drawn<'_, Q, Zp>> {
        let field = Zp::new(random_prime(rng, 31) as u32)?;
        Ok((field, Box::new(move |c| residue(&field, c))))
    }

    fn basis(ring: &PolyRing<Zp>, generators: &[Poly<Zp>]) -> Result<Basis<Zp>> {
        groebner_basis(ring, generators, &Options::new())
    }
}

impl Reduce<Tower<Q>> for Tower<Q> {
    type Image = Tower<Zp>;

    fn draw(&self, rng: &mut Rng) -> Result<Drawn<'_, Self, Tower<Zp>>> {
        let (prime, map) = Q.draw(rng)?;
        let field = self.map_ground(&prime, &*map)?;
        Ok((field.clone(), Box::new(move |a| field.image(a, &*map))))
    }
}

/// Gives each parameter a random value in a large field that holds an image of the ground field.
impl<R: Ufd> Reduce<Frac<R>> for Parameters<R::Elem> {
    type Image = Gf;

    fn draw(&self, rng: &mut Rng) -> Result<Drawn<'_, Frac<R>, Gf>> {
        let (field, value) = at_point(self, rng)?;
        let image = field.clone();
        let fraction =
            move |c: &Fraction<_>| image.div(&value(c.numerator())?, &value(c.denominator())?);
        Ok((field, Box::new(fraction)))
    }

    #[cfg_attr(not(debug_assertions), inline)]
    fn basis(ring: &PolyRing<Gf>, generators: &[Poly<Gf>]) -> Result<Basis<Gf>> {
        groebner_basis(ring, generators, &Options::new())
    }
}

impl<K: Ring> Reduce<K> for Presentation<K::Elem> {
    type Image = Tower<Gf>;

    fn draw(&self, rng: &mut Rng) -> Result<Drawn<'_, K, Tower<Gf>>> {
        self.valuation(rng)
    }
}

/// A field, and a map to it from the elements `E`.
type Valuation<'a, E> = (Gf, Box<dyn Fn(&E) -> Result<Element> + Sync + 'a>);

fn at_point<'a, E>(parameters: &'a Parameters<E>, rng: &mut Rng) -> Result<Valuation<'a, E>> {
    fn across<'a, E, G: Ring>(
        bridge: &'a Bridge<E, PolyRing<G>>,
        (field, map): Valuation<'static, G::Elem>,
        rng: &mut Rng,
    ) -> Valuation<'a, E> {
        let point: Vec<_> = (0..bridge.ring.nvars()).map(|_| field.random(rng)).collect();
        let ring = bridge.ring.with_base(field.clone());
        let value =
            move |f: &E| Ok((bridge.there)(f).try_map_coefficients(&ring, &*map)?.evaluate(&point));
        (field, Box::new(value))
    }
    fn roomy<G: FiniteField>(ground: &G) -> Result<Valuation<'static, G::Elem>> {
        let embedding = Embedding::with_size(ground, &LEAST_POINTS.into())?;
        Ok((embedding.field().clone(), Box::new(move |c| Ok(embedding.apply(c)))))
    }
    Ok(match parameters {
        Parameters::Rational(bridge) => {
            let field = roomy(&Zp64::new(random_prime(rng, 62))?)?.0;
            across(bridge, (field.clone(), Box::new(move |c| residue(&field, c))), rng)
        }
        Parameters::Narrow(bridge) => across(bridge, roomy(bridge.ring.base())?, rng),
        Parameters::Wide(bridge) => across(bridge, roomy(bridge.ring.base())?, rng),
        Parameters::Finite(bridge) => across(bridge, roomy(bridge.ring.base())?, rng),
    })
}
