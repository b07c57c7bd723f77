//! Which route each kind of field takes.

use zariski_extensions::{Frac, Isomorphism, NumberField, Tower, in_finite_model};
use zariski_factor::{Factor, PolyFactor};
use zariski_finite::gf::{Embedding, Gf};
use zariski_finite::{Zp, Zp64};
use zariski_gcd::{Gcd, GcdStrategy};
use zariski_groebner::Groebner;
use zariski_integers::{Q, Rational};
use zariski_modular::interpolation::Presentation;
use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Error, Field, FiniteField, RationalField, Result, Ring, control, kind};

use crate::bezout::bezout_number;
use crate::ideal::Ideal;
use crate::plain::{self, Plain};
use crate::rational::{number_field, solve_over_rationals};
use crate::{
    Options, Rur, Solutions, System, driver, finite, integral, parameters, points_in_finite_field,
};

/// How the fields of one [`kind`] solve. The provided methods suit any field.
#[diagnostic::on_unimplemented(
    message = "the kind `{Self}` does not solve systems over `{K}`",
    note = "`kind::Generic` suits any `Field`, and `kind::Finite` needs `FiniteField`",
    note = "generic code needs the bound `Solve` on its field"
)]
pub trait SolveStrategy<K: Groebner + Gcd> {
    /// What [`System::solve_with`] does.
    fn solve(system: &System<K>, options: &Options) -> Result<Solutions<K>> {
        driver::solve(&Plain::new(system.ring.base()), system, options)
    }

    /// What [`System::points`] does.
    fn points(system: &System<K>, options: &Options) -> Result<Solutions<K>> {
        Self::solve(system, options)
    }

    /// [`solve`](Self::solve) over an algebraic extension of the field.
    fn solve_in_tower(system: &System<Tower<K>>, options: &Options) -> Result<Solutions<Tower<K>>>
    where
        K: Factor,
    {
        // Only a field has one answer in all its images.
        match system.ring.base().is_known_field() {
            true => mixed(system, options),
            false => driver::solve(&Plain::factoring(system.ring.base()), system, options),
        }
    }

    /// [`points`](Self::points) over an algebraic extension of the field.
    fn points_in_tower(system: &System<Tower<K>>, options: &Options) -> Result<Solutions<Tower<K>>>
    where
        K: Factor,
    {
        Self::solve_in_tower(system, options)
    }
}

/// A field over which systems are solved: one whose [`Kind`](Ring::Kind) has a strategy, as all the
/// library's own do.
#[diagnostic::on_unimplemented(
    message = "systems over `{Self}` cannot be solved",
    note = "the coefficients must be a `Field`: in place of `Z` use `Q`",
    note = "a field of your own needs a `Kind` that suits it; `kind::Generic` always does"
)]
pub trait Solve: Groebner + Gcd + Ring<Kind: SolveStrategy<Self>> {}

impl<K: Groebner + Gcd<Kind: SolveStrategy<K>>> Solve for K {}

/// The solutions of `equations`, by the best route for the field and for their shape.
///
/// It is short for [`System::solve`], which also takes conditions.
///
/// ```
/// # use zariski_groebner::Options;
/// # use zariski_integers::Q;
/// # use zariski_polys::{Order, PolyRing};
/// # use zariski_solve::solve_system;
/// let ring = PolyRing::new(Q, ["x", "y"], Order::Grevlex)?;
/// let tangent = ring.parse_list("x^2 + y^2 = 25, 3*x + 4*y = 25")?;
/// let solutions = solve_system(&ring, &tangent, &Options::new())?;
/// assert_eq!((solutions.distinct, solutions.degree), (Some(1), Some(2)));
/// assert_eq!(solutions.points, Some(vec![vec![3.into(), 4.into()]]));
/// assert!(solutions.certified);
/// # zariski_traits::Result::<()>::Ok(())
/// ```
pub fn solve_system<K: Solve>(
    ring: &PolyRing<K>,
    equations: &[Poly<K>],
    options: &zariski_groebner::Options,
) -> Result<Solutions<K>> {
    System::new(ring, equations).solve(options)
}

impl<K: Solve> System<K> {
    /// The dimension of the solutions; and if they are finitely many their number, their
    /// representation, and the points among them with coordinates in the field.
    ///
    /// Of the `options`, only [`certify`](zariski_groebner::Options::certify) applies.
    pub fn solve(&self, options: &zariski_groebner::Options) -> Result<Solutions<K>> {
        self.solve_with(&Options::new().certify(options.certifies()))
    }

    /// [`solve`](Self::solve) by a named [`Algorithm`](crate::Algorithm). Fails with
    /// [`Error::Unsupported`] if that does not apply to the field.
    pub fn solve_with(&self, options: &Options) -> Result<Solutions<K>> {
        self.require_one_ring()?;
        control::catch(|| K::Kind::solve(self, options))
    }

    /// The points with coordinates in the field. Over a finite field that is often far less work
    /// than [`solve`](Self::solve), and the rest of the answer is left out.
    pub fn points(&self, options: &zariski_groebner::Options) -> Result<Solutions<K>> {
        self.require_one_ring()?;
        control::catch(|| K::Kind::points(self, &Options::new().certify(options.certifies())))
    }
}

impl<K: Groebner + Gcd> SolveStrategy<K> for kind::Generic {}

impl SolveStrategy<Q> for kind::Native {
    fn solve(system: &System<Q>, options: &Options) -> Result<Solutions<Q>> {
        solve_over_rationals(system, options)
    }

    #[inline]
    fn solve_in_tower(system: &System<Tower<Q>>, options: &Options) -> Result<Solutions<Tower<Q>>> {
        let field = system.ring.base();
        let backend = Plain::factoring(field).through_images(field, &number_field::solve);
        driver::solve(&backend.proving(&number_field::proves), system, options)
    }
}

impl<K: RationalField + Groebner + Gcd> SolveStrategy<K> for kind::Rationals {
    fn solve(system: &System<K>, options: &Options) -> Result<Solutions<K>> {
        let field = system.ring.base();
        let import = |c: &K::Elem| {
            let (numerator, denominator) = field.to_ratio(c);
            Rational::new(numerator, denominator)
        };
        let export = |c: &Rational| {
            field.div(&field.integer(c.numerator()), &field.integer(c.denominator()))
        };
        system.through(Q, &import, &export, &|system| kind::Native::solve(system, options))
    }
}

/// From this many terms, counted once for each solution that Bézout allows, a system over a finite
/// field repays the trip.
const LARGE: u64 = 128;

impl<K: Field> System<K> {
    fn repays_a_model(&self, options: &Options) -> bool {
        let terms = self.equations.iter().map(|f| f.nterms() as u64).sum();
        let degrees = self.equations.iter().map(|f| f.total_degree().max(2));
        options.algorithm == crate::system::Algorithm::Auto
            && degrees.fold(terms, u64::saturating_mul) >= LARGE
    }

    fn in_model<L: Field>(
        &self,
        map: &Isomorphism<K, L>,
        solver: fn(&System<L>, &Options) -> Result<Solutions<L>>,
        options: &Options,
    ) -> Result<Solutions<K>> {
        let (there, back) = (|a: &_| Ok(map.apply(a)), |b: &_| Ok(map.preimage(b)));
        let mut solutions =
            self.through(map.model().clone(), &there, &back, &|system| solver(system, options))?;
        solutions.points.iter_mut().for_each(|points| self.sort(points));
        Ok(solutions)
    }
}

fn solve_by_kind<K: Solve>(system: &System<K>, options: &Options) -> Result<Solutions<K>> {
    K::Kind::solve(system, options)
}

fn points_by_kind<K: Solve>(system: &System<K>, options: &Options) -> Result<Solutions<K>> {
    K::Kind::points(system, options)
}

impl<K: NumberField + Groebner + Gcd> SolveStrategy<K> for kind::NumberField {
    fn solve(system: &System<K>, options: &Options) -> Result<Solutions<K>> {
        system.in_model(&*Isomorphism::onto_tower(system.ring.base())?, solve_by_kind, options)
    }
}

impl<K: FiniteField + Groebner + Factor> SolveStrategy<K> for kind::Finite {
    fn solve(system: &System<K>, options: &Options) -> Result<Solutions<K>> {
        in_finite_model!(
            system.ring.base() => K,
            system.repays_a_model(options),
            |map| system.in_model(map, solve_by_kind, options)
        )
        .unwrap_or_else(|| finite::solve(system, Poly::factor, options))
    }

    fn points(system: &System<K>, options: &Options) -> Result<Solutions<K>> {
        in_finite_model!(
            system.ring.base() => K,
            system.repays_a_model(options),
            |map| system.in_model(map, points_by_kind, options)
        )
        .unwrap_or_else(|| points_in_finite_field(system, options))
    }

    fn solve_in_tower(system: &System<Tower<K>>, options: &Options) -> Result<Solutions<Tower<K>>> {
        through_gf(system, &|system| kind::Native::solve(system, options))
    }

    fn points_in_tower(
        system: &System<Tower<K>>,
        options: &Options,
    ) -> Result<Solutions<Tower<K>>> {
        through_gf(system, &|system| kind::Native::points(system, options))
    }
}

/// A finite tower is a [`Gf`] in another basis.
fn through_gf<K: FiniteField>(
    system: &System<Tower<K>>,
    solve: &dyn Fn(&System<Gf>) -> Result<Solutions<Gf>>,
) -> Result<Solutions<Tower<K>>> {
    let copy = Embedding::new(system.ring.base(), 1)?;
    let back = |b: &_| copy.preimage(b).ok_or_else(|| Error::invalid("the tower is no field"));
    let mut solutions =
        system.through(copy.field().clone(), &|a| Ok(copy.apply(a)), &back, solve)?;
    solutions.points.iter_mut().for_each(|points| system.sort(points));
    Ok(solutions)
}

macro_rules! as_finite {
    ($($field:ty),*) => {$(
        impl SolveStrategy<$field> for kind::Native {
            #[cfg_attr(not(debug_assertions), inline)]
            fn solve(system: &System<$field>, options: &Options) -> Result<Solutions<$field>> {
                finite::solve(system, Poly::factor, options)
            }

            #[cfg_attr(not(debug_assertions), inline)]
            fn points(system: &System<$field>, options: &Options) -> Result<Solutions<$field>> {
                points_in_finite_field(system, options)
            }

            #[inline]
            fn solve_in_tower(
                system: &System<Tower<$field>>,
                options: &Options,
            ) -> Result<Solutions<Tower<$field>>> {
                kind::Finite::solve_in_tower(system, options)
            }

            #[inline]
            fn points_in_tower(
                system: &System<Tower<$field>>,
                options: &Options,
            ) -> Result<Solutions<Tower<$field>>> {
                kind::Finite::points_in_tower(system, options)
            }
        }
    )*};
}
as_finite!(Zp, Zp64, Gf);

impl<K: Solve + Factor> SolveStrategy<Tower<K>> for kind::Algebraic {
    fn solve(system: &System<Tower<K>>, options: &Options) -> Result<Solutions<Tower<K>>> {
        K::Kind::solve_in_tower(system, options)
    }

    fn points(system: &System<Tower<K>>, options: &Options) -> Result<Solutions<Tower<K>>> {
        K::Kind::points_in_tower(system, options)
    }
}

impl<R: Factor> SolveStrategy<Frac<R>> for kind::Fractions {
    fn solve(system: &System<Frac<R>>, options: &Options) -> Result<Solutions<Frac<R>>> {
        let field = system.ring.base();
        let Some(ground) = R::Kind::parameters(field.ring())? else {
            return mixed(system, options);
        };
        let interpolate = |ideal: &Ideal<Frac<R>>| parameters::solve(&ground, ideal);
        let prove = |ideal: &Ideal<Frac<R>>, rur: &Rur<Frac<R>>, options: &Options| {
            let is_complete = bezout_number(&ground, ideal)? == Some(rur.distinct())
                || plain::is_complete(ideal, rur, options)?;
            Ok(is_complete && integral::solves_over_fractions(rur, &ideal.generators)?)
        };
        let backend = Plain::factoring(field).through_images(&ground, &interpolate).proving(&prove);
        driver::solve(&backend, system, options)
    }
}

/// By interpolation if the field has both parameters and generators, and otherwise in its own
/// arithmetic.
fn mixed<K: Groebner + Factor>(system: &System<K>, options: &Options) -> Result<Solutions<K>> {
    let field = system.ring.base();
    let Some(own) = K::Kind::presentation(field)?.filter(Presentation::is_mixed) else {
        return driver::solve(&Plain::factoring(field), system, options);
    };
    let interpolate = |ideal: &Ideal<K>| parameters::solve_mixed(&own, ideal);
    let prove = |ideal: &Ideal<K>, rur: &Rur<K>, options: &Options| {
        let is_complete = bezout_number(&own, ideal)? == Some(rur.distinct())
            || plain::is_complete(ideal, rur, options)?;
        Ok(is_complete && integral::solves_in_field(rur, &ideal.generators)?)
    };
    let backend = Plain::factoring(field).through_images(&own, &interpolate).proving(&prove);
    driver::solve(&backend, system, options)
}
