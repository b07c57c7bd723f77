//! Solving over Q and number fields.

mod exact;
mod grid;
mod height;
mod lifting;
pub(crate) mod local;
mod modular;
mod multiple;
pub(crate) mod number_field;
mod primes;
pub(crate) mod proof;
mod through;
mod transform;

use zariski_factor::PolyFactor;
use zariski_groebner::modular::Images;
use zariski_integers::{Q, Rational};
use zariski_polys::Poly;
use zariski_roots::{primitive, split_rational_roots};
use zariski_traits::{Integer, Result, Rng, control};

use crate::backend::{Backend, Factors, Transformed};
use crate::bezout::bezout_number;
use crate::combine::transform::Transform;
use crate::ideal::Ideal;
use crate::system::Count;
use crate::{Algorithm, Dense, Options, Rur, Solutions, System, check, driver, forms};

/// Up to this Bézout number, a basis costs less than factoring.
const EASY_DEGREE: u64 = 8;

/// The solutions over Q. [`Solutions::real`] and [`Solutions::complex`] then locate them.
///
/// Unless a proof is demanded or cheap, or the algorithm is [`Algorithm::Lifting`], the Gröbner basis
/// is only ever computed modulo primes.
///
/// ```
/// # use zariski_integers::Q;
/// # use zariski_polys::{Order, PolyRing};
/// # use zariski_solve::{Options, System, solve_over_rationals};
/// let (ring, [x]) = PolyRing::with_vars(Q, ["x"], Order::Grevlex)?;
/// let solutions = solve_over_rationals(&System::new(&ring, &[x.pow(3) - 8]), &Options::new())?;
/// assert_eq!(solutions.distinct, Some(3));
/// assert_eq!(solutions.real(64)?[0].exact(), Some(vec![2.into()]));
/// # zariski_traits::Result::<()>::Ok(())
/// ```
pub fn solve_over_rationals(system: &System<Q>, options: &Options) -> Result<Solutions<Q>> {
    control::catch(|| driver::solve(&Rationals, system, options))
}

/// The steps over Q.
struct Rationals;

impl Backend<Q> for Rationals {
    fn general(&self, system: &System<Q>, options: &Options) -> Result<Solutions<Q>> {
        let (ideal, proved) = (Ideal::new(system)?, options.clone().certify(true));
        match options.algorithm {
            Algorithm::Lifting => return exact::solve(&ideal, None, options),
            Algorithm::Auto if proof::is_cheap(system) => {
                return exact::solve(&ideal, None, &proved);
            }
            Algorithm::Auto if let Some(solutions) = filtered(system, options)? => {
                return Ok(solutions);
            }
            _ => {}
        }
        if options.algorithm == Algorithm::Auto
            && !options.certify
            && let Some(rur) = primes::without_trace(&ideal)?
            && self.check(&rur, &ideal.generators)?
        {
            return ideal.finite(Count::of(self.normalize(rur), false));
        }
        let mut images = Images::new(&ideal.ring, &ideal.generators)?;
        if !images.first().is_zero_dimensional() {
            if !options.certify {
                return Ok(Solutions {
                    certified: false,
                    ..ideal.not_finite(images.first(), options)?
                });
            }
            let is_empty = height::bounds_solutions(&ideal.generators, &images, &[Rational::ONE])?;
            return if is_empty {
                Ok(system.answer(None, true))
            } else {
                exact::solve(&ideal, None, options)
            };
        }
        let rur = self.normalize(primes::represent(&ideal, &mut images, options.algorithm)?);
        if images.first().degree() != rur.degree() as i64 || !self.check(&rur, &ideal.generators)? {
            return exact::solve(&ideal, None, &proved);
        }
        if !options.certify {
            return ideal.finite(Count::of(rur, false));
        }
        if !proof::solves(&rur, &ideal.generators)? {
            return exact::solve(&ideal, None, options);
        }
        let (generators, is_radical) = (&ideal.generators, rur.distinct() == rur.degree());
        let is_complete = match bezout_number(&Q, &ideal)? == Some(rur.degree()) {
            true => is_radical || local::bounds_multiplicities(&rur, generators)?,
            false => is_radical && height::bounds_solutions(generators, &images, &rur.minimal)?,
        };
        if is_complete {
            return ideal.finite(Count::of(rur, true));
        }
        exact::solve(&ideal, Some(rur), options)
    }

    fn check(&self, rur: &Rur<Q>, equations: &[Poly<Q>]) -> Result<bool> {
        check::in_image(&Q, rur, equations)
    }

    fn factor(&self, f: &Poly<Q>) -> Result<Option<Factors<Q>>> {
        Ok(Some(f.factor()?.factors))
    }

    fn roots(&self, f: &[Rational]) -> Result<Option<Vec<Rational>>> {
        split_rational_roots(&mut primitive(Rational::clear_denominators(f).0)).map(Some)
    }

    fn forms(&self, nvars: usize) -> Box<dyn Iterator<Item = Dense<Q>> + '_> {
        Box::new(forms::over_any_field(&Q, nvars, &[], Rng::new(nvars)))
    }

    fn easy_degree(&self) -> Option<u64> {
        Some(EASY_DEGREE)
    }

    fn on_grid(&self, system: &System<Q>) -> Result<Option<Vec<Dense<Q>>>> {
        grid::solutions(self, system)
    }

    fn transform(
        &self,
        rur: &Rur<Q>,
        transform: &Transform<Q>,
        options: &Options,
    ) -> Result<Transformed<Q>> {
        transform::apply(&self.normalize(rur.clone()), transform, options)
    }

    fn normalize(&self, rur: Rur<Q>) -> Rur<Q> {
        transform::integral(rur)
    }

    /// Over Z, since Horner's rule on fractions would take a gcd at every step.
    fn points(&self, rur: &Rur<Q>) -> Result<Option<Vec<Dense<Q>>>> {
        let roots = self.roots(&rur.minimal)?.unwrap_or_default();
        if roots.is_empty() {
            return Ok(Some(Vec::new()));
        }
        let rur = self.normalize(rur.clone());
        let (denominator, degree) = (rur.denominator(), rur.distinct());
        let point = |t: &Rational| {
            let value = |f: &Dense<Q>| {
                control::checkpoint();
                let step = |(sum, power): (Integer, Integer), k: usize| {
                    let term = f.get(k).map_or(Integer::ZERO, |c| &power * c.numerator());
                    (sum * t.numerator() + term, power * t.denominator())
                };
                (0..degree).rev().fold((Integer::ZERO, Integer::ONE), step).0
            };
            Rational::over_denominator(
                rur.numerators.iter().map(value).collect(),
                &value(&denominator),
            )
        };
        roots.iter().map(point).collect::<Result<_>>().map(Some)
    }

    fn arrange(&self, system: &System<Q>, points: &mut Vec<Vec<Rational>>) {
        points.retain(|point| system.positive.iter().all(|&var| point[var].signum() > 0));
        points.sort();
    }
}

/// Solves the equations alone, and then drops the solutions that fail a condition. That is for
/// proofs: a variable that inverts a condition brings solutions at infinity, and a far harder basis.
/// `None` if no proof is in view, or the equations alone have infinitely many solutions.
fn filtered(system: &System<Q>, options: &Options) -> Result<Option<Solutions<Q>>> {
    let alone = System::new(&system.ring, &system.equations);
    if system.nonzero.is_empty()
        || alone.equations.len() < alone.ring.nvars()
        || !options.certify && !proof::is_cheap(&alone)
    {
        return Ok(None);
    }
    let (ideal, proved) = (Ideal::new(&alone)?, options.clone().certify(true));
    if !Images::new(&ideal.ring, &ideal.generators)?.first().is_zero_dimensional() {
        return Ok(None);
    }
    let Solutions { rur: Some(rur), certified, .. } = Rationals.general(&alone, &proved)? else {
        return Ok(None);
    };
    let kept = transform::apply(&rur, &Transform::Nonzero(system.nonzero.clone()), &proved)?;
    Ok(kept.map(|(rur, is_proved)| match rur.distinct() {
        0 => system.answer(None, certified && is_proved),
        _ => system.finite(Count::of(rur, certified && is_proved)),
    }))
}
