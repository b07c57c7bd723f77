//! Any nesting of parameters and algebraic extensions, as k(s, t, …)\[a, b, …\]/(moduli).
//!
//! An element is a quotient of two polynomials over k in all these names. A presentation is built
//! level by level, as its domain is. Answers are interpolated by their coordinates on the monomials
//! in the generators.

use std::hash::Hash;
use std::sync::Arc;

use zariski_extensions::{Frac, Fraction, Tower};
use zariski_finite::Zp;
use zariski_finite::gf::{Element, Embedding, Gf};
use zariski_integers::{Q, random_prime};
use zariski_polys::{Monomial, Order, Poly, PolyRing};
use zariski_traits::{FiniteField, Result, Ring, Rng, Ufd, control};

use super::black_box::{BlackBox, Interpolated};
use super::ground::{over_finite_field, over_rationals};
use super::in_tower::{InTower, Place, split};
use super::parameters::{Bridge, Ground, Map};
use crate::reduction::residue;

/// The least size of a field in which a valuation draws its point.
const LEAST_POINTS: u64 = 1 << 56;

/// The element with this numerator, over a denominator in the parameters.
type Back<E, G> = Arc<dyn Fn(&Poly<G>, &Poly<G>) -> Result<E> + Send + Sync>;

/// A product of finite fields, and a map to it that is defined on all but a few elements.
pub type Valuation<'a, E> = (Tower<Gf>, Box<dyn Fn(&E) -> Result<Vec<Element>> + Sync + 'a>);

/// A domain with the elements `E`, in terms of polynomials over G.
pub struct Presented<E, G: Ring> {
    /// Its variables are the parameters and the generators, the lowest first.
    ring: PolyRing<G>,
    generators: Vec<usize>,
    /// One for each generator, in that and earlier variables.
    moduli: Vec<Poly<G>>,
    /// A numerator and a denominator.
    there: Map<E, [Poly<G>; 2]>,
    back: Back<E, G>,
}

/// A domain with the elements `E`, by its parameters and generators.
pub enum Presentation<E> {
    /// Over Q.
    Rational(Presented<E, Q>),
    /// Over a finite field.
    Finite(Presented<E, Gf>),
}

/// Does the same in either characteristic.
macro_rules! either {
    ($presentation:expr, |$own:ident| $job:expr) => {
        match $presentation {
            Presentation::Rational($own) => Presentation::Rational($job),
            Presentation::Finite($own) => Presentation::Finite($job),
        }
    };
}

fn ring_in<G: Ring>(ground: &G, nvars: usize) -> Result<PolyRing<G>> {
    PolyRing::new(ground.clone(), (0..nvars).map(|var| format!("_v{var}")), Order::Grevlex)
}

/// `f` in a ring with more variables or fewer.
fn resized<G: Ring>(f: &Poly<G>, ring: &PolyRing<G>) -> Poly<G> {
    let shared = ring.nvars().min(f.ring().nvars());
    f.map_monomials(ring, |from, to| to[..shared].copy_from_slice(&from[..shared]))
}

/// The sum of fractions, over the product of their distinct denominators.
fn sum<G: Ring>(ring: &PolyRing<G>, fractions: Vec<[Poly<G>; 2]>) -> [Poly<G>; 2] {
    let mut classes = Vec::<(Vec<Poly<G>>, Poly<G>)>::new();
    for [above, below] in fractions {
        match classes.iter_mut().find(|class| class.1 == below) {
            Some(class) => class.0.push(above),
            None => classes.push((vec![above], below)),
        }
    }
    let add = |[a, b]: [Poly<G>; 2], (above, below): (Vec<Poly<G>>, Poly<G>)| {
        [a * &below + ring.sum(above) * &b, b * below]
    };
    classes.into_iter().fold([ring.zero(), ring.one()], add)
}

impl<E: 'static, G: Ufd> Presented<E, G> {
    fn constants(Bridge { ring: ground, there, back }: Bridge<E, G>) -> Result<Self> {
        let ring = ring_in(&ground, 0)?;
        let own = ring.clone();
        Ok(Self {
            ring,
            generators: Vec::new(),
            moduli: Vec::new(),
            there: Arc::new(move |a| [own.constant(there(a)), own.one()]),
            back: Arc::new(move |a, b| {
                Ok(back(&ground.div(&a.constant_term(), &b.constant_term())?))
            }),
        })
    }

    fn polynomials<K: Ring<Elem = E>>(self, own: &PolyRing<K>) -> Result<Presented<Poly<K>, G>> {
        let Self { ring: lower, generators, moduli, there, back } = self;
        let (first, own) = (lower.nvars(), own.clone());
        let ring = ring_in(lower.base(), first + own.nvars())?;
        let (upper, vars) = (ring.clone(), Vec::from_iter(first..ring.nvars()));
        let there = move |f: &Poly<K>| {
            let term = |(monomial, c): (Monomial, &E)| {
                let [above, below] = there(c).map(|g| resized(&g, &upper));
                let shift: Vec<_> =
                    std::iter::repeat_n(0, first).chain(monomial.iter().copied()).collect();
                [above.mul_term(&shift, &upper.base().one()), below]
            };
            sum(&upper, f.terms().map(term).collect())
        };
        let back = move |above: &Poly<G>, below: &Poly<G>| {
            let below = resized(below, &lower);
            let term = |(monomial, c): (Monomial, Poly<G>)| {
                Ok((Monomial::from(&monomial[first..]), back(&resized(&c, &lower), &below)?))
            };
            Ok(own
                .polynomial(split(above, &vars).into_iter().map(term).collect::<Result<Vec<_>>>()?))
        };
        let moduli = moduli.iter().map(|f| resized(f, &ring)).collect();
        Ok(Presented { ring, generators, moduli, there: Arc::new(there), back: Arc::new(back) })
    }

    fn fractions<R: Ufd<Elem = E>>(self, field: Frac<R>) -> Presented<Fraction<E>, G> {
        let Self { ring, generators, moduli, there, back } = self;
        let there = move |c: &Fraction<E>| {
            let ([a, b], [c, d]) = (there(c.numerator()), there(c.denominator()));
            [a * d, b * c]
        };
        let one = ring.one();
        let back = move |a: &_, b: &_| field.fraction(&back(a, &one)?, &back(b, &one)?);
        Presented { ring, generators, moduli, there: Arc::new(there), back: Arc::new(back) }
    }

    fn quotient<W: 'static>(
        self,
        relations: &[E],
        up: Map<W, E>,
        down: Map<E, W>,
    ) -> Presented<W, G> {
        let Self { ring, mut generators, mut moduli, there, back } = self;
        generators.extend(ring.nvars() - relations.len()..ring.nvars());
        moduli.extend(relations.iter().map(|f| there(f)).map(|[above, _]| above));
        Presented {
            ring,
            generators,
            moduli,
            there: Arc::new(move |a| there(&up(a))),
            back: Arc::new(move |a, b| Ok(down(&back(a, b)?))),
        }
    }
}

impl<E: Send, G: Ring> Presented<E, G> {
    /// The monomials in the generators, as the coordinates of a tower go.
    fn basis(&self) -> Vec<Monomial> {
        let mut basis = vec![Monomial::one(self.ring.nvars())];
        for (&var, modulus) in self.generators.iter().zip(&self.moduli) {
            let power = |e| Monomial::power(self.ring.nvars(), var, e);
            let block = |power: Monomial| basis.iter().map(move |m| m.times(&power));
            basis = (0..modulus.degree_in(var)).map(power).flat_map(block).collect();
        }
        basis
    }

    #[expect(clippy::type_complexity, reason = "one of the two ways to interpolate")]
    fn interpolate<B, C>(
        &self,
        input: &[E],
        algorithm: &B,
        route: &dyn Fn(&[Poly<G>], &InTower<B>) -> Result<Option<Interpolated<C, Poly<G>>>>,
    ) -> Result<Option<(C, Vec<Vec<E>>)>> {
        let polys: Vec<_> =
            self.moduli.iter().cloned().chain(input.iter().flat_map(&*self.there)).collect();
        let (black_box, input) = InTower::new(algorithm, &self.generators, &polys);
        let Some(Interpolated { course, vectors, .. }) = route(&input, &black_box)? else {
            return Ok(None);
        };
        let (basis, one) = (self.basis(), self.ring.base().one());
        let elements = |at: usize| {
            let element = |coordinates: &[Poly<G>]| {
                let terms = coordinates.iter().zip(&basis).map(|(c, m)| c.mul_term(m, &one));
                (self.back)(&self.ring.sum(terms), &vectors[at][0])
            };
            vectors[at][1..].chunks(basis.len()).map(element).collect()
        };
        Ok(Some((course, control::each(vectors.len(), &elements)?)))
    }

    fn valuation<'a>(
        &'a self,
        field: &Gf,
        map: impl Fn(&G::Elem) -> Result<Element> + Sync + 'a,
        rng: &mut Rng,
    ) -> Result<Valuation<'a, E>> {
        let ring = self.ring.with_base(field.clone());
        let image = move |f: &Poly<G>| f.try_map_coefficients(&ring, &map);
        let moduli = self.moduli.iter().map(&image).collect::<Result<Vec<_>>>()?;
        let values = (0..self.ring.nvars()).map(|_| field.random(rng)).collect();
        let place = Place::new(field, values, self.generators.iter().copied().zip(moduli))?;
        let tower = place.tower.clone();
        let value = move |a: &E| {
            let [above, below] = (self.there)(a);
            place.fraction(&[image(&above)?, image(&below)?])
        };
        Ok((tower, Box::new(value)))
    }

    /// The bits in the degree of these elements and the moduli together, at most.
    fn degree_bits(&self, input: &[E]) -> usize {
        let degree = input.iter().flat_map(&*self.there).map(|f| f.total_degree()).max();
        let bits = |degree: u64| (degree + 1).ilog2() as usize + 1;
        bits(degree.unwrap_or(0))
            + self.moduli.iter().map(|f| bits(f.total_degree())).sum::<usize>()
    }
}

impl<E: Send + Sync + 'static> Presentation<E> {
    /// A field without parameters or generators.
    pub fn of_ground(ground: Ground<E>) -> Result<Self> {
        fn in_gf<E: 'static, G: FiniteField>(bridge: Bridge<E, G>) -> Result<Bridge<E, Gf>> {
            let Bridge { ring, there, back } = bridge;
            let up = Arc::new(Embedding::new(&ring, 1)?);
            let down = up.clone();
            Ok(Bridge {
                ring: up.field().clone(),
                there: Arc::new(move |a| up.apply(&there(a))),
                back: Arc::new(move |a| back(&down.preimage(a).expect("the fields have one size"))),
            })
        }
        Ok(Self::Finite(Presented::constants(match ground {
            Ground::Rational(bridge) => return Presented::constants(bridge).map(Self::Rational),
            Ground::Narrow(bridge) => in_gf(bridge)?,
            Ground::Wide(bridge) => in_gf(bridge)?,
            Ground::Finite(bridge) => bridge,
        })?))
    }

    /// The polynomials of `ring`, whose coefficients are this domain.
    pub fn polynomials<K: Ring<Elem = E>>(
        self,
        ring: &PolyRing<K>,
    ) -> Result<Presentation<Poly<K>>> {
        Ok(either!(self, |own| own.polynomials(ring)?))
    }

    /// The field of fractions of this domain.
    pub fn fractions<R: Ufd<Elem = E>>(self, field: &Frac<R>) -> Presentation<Fraction<E>> {
        either!(self, |own| own.fractions(field.clone()))
    }

    /// The quotient by one modulus for each of the last variables. Its elements go `up` to this
    /// domain and come `down` from it. Without moduli, that only changes their type.
    pub fn quotient<W: 'static>(
        self,
        moduli: &[E],
        up: impl Fn(&W) -> E + Send + Sync + 'static,
        down: impl Fn(&E) -> W + Send + Sync + 'static,
    ) -> Presentation<W> {
        either!(self, |own| own.quotient(moduli, Arc::new(up), Arc::new(down)))
    }

    /// Whether it has both parameters and generators.
    pub fn is_mixed(&self) -> bool {
        let (names, generators) = match self {
            Self::Rational(own) => (own.ring.nvars(), own.generators.len()),
            Self::Finite(own) => (own.ring.nvars(), own.generators.len()),
        };
        0 < generators && generators < names
    }

    /// The course of `algorithm` on `input` and its vectors, over a field that
    /// [is mixed](Self::is_mixed). It is `None` as [`over_rationals`] is. The degree of the answer
    /// is taken to be at most a product of so many `factors` like that of the input.
    pub fn interpolate<C, B>(
        &self,
        input: &[E],
        job: impl Hash,
        factors: usize,
        algorithm: &B,
    ) -> Result<Option<(C, Vec<Vec<E>>)>>
    where
        B: BlackBox<Tower<Zp>, Course = C> + BlackBox<Tower<Gf>, Course = C>,
    {
        let job = Rng::new(job).word();
        match self {
            Self::Rational(own) => {
                own.interpolate(input, algorithm, &|f, b| over_rationals(f, job, b))
            }
            Self::Finite(own) => {
                let bits = factors * own.degree_bits(input);
                own.interpolate(input, algorithm, &|f, b| over_finite_field(f, job, bits, b))
            }
        }
    }

    /// Gives each parameter a random value in a large finite field.
    pub fn valuation(&self, rng: &mut Rng) -> Result<Valuation<'_, E>> {
        match self {
            Self::Rational(own) => {
                let field = Gf::new(random_prime(rng, 62), 1)?;
                own.valuation(&field.clone(), move |c| residue(&field, c), rng)
            }
            Self::Finite(own) => {
                let up = Embedding::with_size(own.ring.base(), &LEAST_POINTS.into())?;
                own.valuation(&up.field().clone(), move |c| Ok(up.apply(c)), rng)
            }
        }
    }
}
