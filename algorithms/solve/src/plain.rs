//! Any field, in its own arithmetic; and number fields and function fields, whose fractions swell,
//! through their images where the system is not small.

use zariski_factor::{Factor, FactorStrategy, Factorization, PolyFactor, Roots};
use zariski_gcd::Gcd;
use zariski_groebner::Groebner;
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::{Field, Result, Rng};

use crate::backend::{Backend, Factors, Transformed};
use crate::check::{self, Check};
use crate::combine::transform::Transform;
use crate::ideal::Ideal;
use crate::reduction::Reduce;
use crate::{Algorithm, Dense, Options, Rur, Solutions, System, forms, traces};

/// How many elements are drawn as coefficients for forms in characteristic p.
const SCALARS: usize = 8;
/// Up to so many solutions, fractions cost less than images.
const FEW_SOLUTIONS: usize = 4;
/// A result from images is proved unasked if it has at most so many characters.
const SHORT_TEXT: usize = 2000;
/// Fractions are left to prove it up to this degree of the ideal.
const CHEAP_DEGREE: usize = 12;
/// The characters in the coefficients of a system whose fractions are not expected to swell.
const PLAIN_TEXT: usize = 50;

/// Solves in images of the field, without a proof; `None` if that does not apply or is unlucky.
pub(crate) type Shortcut<'a, K> = dyn Fn(&Ideal<K>) -> Result<Option<Solutions<K>>> + 'a;

/// Whether a separable representation provably gives all solutions of an ideal.
pub(crate) type Proof<'a, K> = dyn Fn(&Ideal<K>, &Rur<K>, &Options) -> Result<bool> + 'a;

pub(crate) struct Plain<'a, K: Field> {
    field: &'a K,
    /// Elements that may generate the field, for forms in small characteristic.
    scalars: Dense<K>,
    check: Box<Check<'a, K>>,
    factoring: Option<Factoring<K>>,
    shortcut: Option<&'a Shortcut<'a, K>>,
    proof: &'a Proof<'a, K>,
}

/// What a field can do if it factors polynomials.
struct Factoring<K: Field> {
    factor: fn(&Poly<K>) -> Result<Factorization<K>>,
    roots: fn(&Poly<K>) -> Result<Roots<K>>,
    search: fn(&System<K>, &Options) -> Result<Solutions<K>>,
}

impl<'a, K: Groebner + Gcd> Plain<'a, K> {
    pub(crate) fn new(field: &'a K) -> Self {
        Self {
            field,
            scalars: Vec::new(),
            check: Box::new(check::exactly),
            factoring: None,
            shortcut: None,
            proof: &by_fractions,
        }
    }

    pub(crate) fn factoring(field: &'a K) -> Self
    where
        K: Factor,
    {
        let (mut rng, bits) = (Rng::new("scalars"), field.characteristic().bits());
        let count = if bits == 0 { 0 } else { SCALARS };
        let scalars = (0..count).map(|_| K::Kind::sample(field, &mut rng, 2 * bits)).collect();
        let factoring =
            Factoring { factor: Poly::factor, roots: Poly::roots, search: crate::points_in_field };
        Self { scalars, factoring: Some(factoring), ..Self::new(field) }
    }

    /// Makes the checks in the images that `reduce` gives, and solves by the `shortcut`.
    pub(crate) fn through_images(
        self,
        reduce: &'a impl Reduce<K>,
        shortcut: &'a Shortcut<K>,
    ) -> Self {
        let check = |rur: &Rur<K>, equations: &[Poly<K>]| check::in_image(reduce, rur, equations);
        Self { check: Box::new(check), shortcut: Some(shortcut), ..self }
    }

    /// Proves the answers of the shortcut in another way than on fractions.
    pub(crate) fn proving(self, proof: &'a Proof<K>) -> Self {
        Self { proof, ..self }
    }

    /// The answer of the shortcut, unless it fails its check, or lacks a proof that is demanded or
    /// that fractions give cheaply.
    fn by_shortcut(&self, system: &System<K>, options: &Options) -> Result<Option<Solutions<K>>> {
        let is_auto = options.algorithm == Algorithm::Auto;
        let is_plain =
            self.fits(&mut system.equations.iter().flat_map(Poly::coefficients), PLAIN_TEXT);
        let is_wanted = match options.algorithm {
            Algorithm::Auto => system.bezout() > FEW_SOLUTIONS as u64 || !is_plain,
            algorithm => algorithm == Algorithm::Modular,
        };
        let Some(shortcut) = self.shortcut.filter(|_| is_wanted) else { return Ok(None) };
        let ideal = Ideal::new(system)?;
        let Some(mut solutions) = shortcut(&ideal)? else { return Ok(None) };
        let is_cheap = match &solutions.rur {
            None => {
                system.equations.len() == 1 || is_plain && system.bezout() <= CHEAP_DEGREE as u64
            }
            Some(rur) if !self.check(rur, &system.equations)? => return Ok(None),
            Some(rur) => {
                let is_short = self
                    .fits(&mut rur.numerators.iter().chain([&rur.minimal]).flatten(), SHORT_TEXT);
                // With conditions the representation lacks their variables.
                let is_whole = ideal.hidden() == 0 && rur.distinct() == rur.degree();
                solutions.certified = is_whole
                    && (options.certify || is_short)
                    && (self.proof)(&ideal, rur, options)?;
                is_short && rur.degree() <= CHEAP_DEGREE
            }
        };
        let needs_proof = options.certify || is_auto && is_cheap;
        Ok(Some(solutions).filter(|solutions| solutions.certified || !needs_proof))
    }

    /// Whether the text of these elements has at most so many characters: a size that any field has.
    fn fits(&self, elements: &mut dyn Iterator<Item = &K::Elem>, room: usize) -> bool {
        let mut lengths = elements.map(|c| self.field.show(c).len());
        lengths.try_fold(room, usize::checked_sub).is_some()
    }
}

/// Whether the representation gives as many solutions as a proved basis allows.
pub(crate) fn is_complete<K: Groebner>(
    ideal: &Ideal<K>,
    rur: &Rur<K>,
    options: &Options,
) -> Result<bool> {
    let basis = ideal.basis(options)?;
    Ok(basis.is_certified()
        && basis.is_zero_dimensional()
        && basis.degree() == rur.distinct() as i64)
}

fn by_fractions<K: Groebner>(ideal: &Ideal<K>, rur: &Rur<K>, options: &Options) -> Result<bool> {
    Ok(is_complete(ideal, rur, options)? && check::exactly(rur, &ideal.generators)?)
}

impl<K: Groebner + Gcd> Backend<K> for Plain<'_, K> {
    fn general(&self, system: &System<K>, options: &Options) -> Result<Solutions<K>> {
        if let Some(solutions) = self.by_shortcut(system, options)? {
            return Ok(solutions);
        }
        let has_tried = self.shortcut.is_some() && options.algorithm == Algorithm::Modular;
        let options =
            &if has_tried { options.clone().algorithm(Algorithm::Traces) } else { options.clone() };
        let mut solutions = traces::checked(system, &self.scalars, &*self.check, options)?;
        if let (Some(_), None, Some(factoring)) =
            (solutions.distinct, &solutions.rur, &self.factoring)
        {
            let found = (factoring.search)(system, options)?;
            solutions.certified &= found.certified;
            solutions.points = found.points;
        }
        Ok(solutions)
    }

    fn check(&self, rur: &Rur<K>, equations: &[Poly<K>]) -> Result<bool> {
        (self.check)(rur, equations)
    }

    fn factor(&self, f: &Poly<K>) -> Result<Option<Factors<K>>> {
        self.factoring.as_ref().map(|factoring| Ok((factoring.factor)(f)?.factors)).transpose()
    }

    fn roots(&self, f: &[K::Elem]) -> Result<Option<Dense<K>>> {
        if let [constant, lead] = f {
            return Ok(Some(vec![self.field.neg(&self.field.div(constant, lead)?)]));
        }
        let Some(factoring) = &self.factoring else { return Ok(None) };
        let line = PolyRing::new(self.field.clone(), ["_t"], Order::Lex)?;
        let roots = (factoring.roots)(&line.univariate(0, f))?;
        Ok(Some(roots.into_iter().map(|(root, _)| root).collect()))
    }

    fn forms(&self, nvars: usize) -> Box<dyn Iterator<Item = Dense<K>> + '_> {
        Box::new(forms::over_any_field(self.field, nvars, &self.scalars, Rng::new(nvars)))
    }

    /// Without factoring, the points that branches share cannot be found.
    fn easy_degree(&self) -> Option<u64> {
        self.factoring.as_ref().map(|_| 1)
    }

    fn swells(&self) -> bool {
        self.shortcut.is_some()
    }

    fn transform(
        &self,
        rur: &Rur<K>,
        transform: &Transform<K>,
        options: &Options,
    ) -> Result<Transformed<K>> {
        if self.shortcut.is_some() && !options.certify && rur.distinct() > FEW_SOLUTIONS {
            return Ok(None);
        }
        Ok(transform.apply(rur)?.map(|rur| (rur, true)))
    }
}
