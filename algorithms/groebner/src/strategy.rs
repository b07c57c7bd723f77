//! Which route each kind of field takes.

use zariski_extensions::Tower;
use zariski_integers::Q;
use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Error, Field, Result, Ring, TermOrder, control, kind};

use crate::basis::{Basis, require_ring};
use crate::binomial;
use crate::f4::normal_forms;
use crate::linear;
use crate::options::{Algorithm, Options};
use crate::quotient::Quotient;
use crate::route::{self, Plain};
use crate::squaring;

/// From a basis and some polynomials over Q to another basis.
pub type RationalJob<'a> = dyn Fn(&Basis<Q>, &[Poly<Q>]) -> Result<Basis<Q>> + 'a;

/// How the fields of one [`kind`] get their bases. The provided methods suit any field.
#[diagnostic::on_unimplemented(
    message = "the kind `{Self}` has no Gröbner bases over `{K}`",
    note = "`kind::Generic` suits any `Field`, and `kind::Finite` needs `FiniteField`",
    note = "generic code needs the bound `Groebner` on its field"
)]
pub trait GroebnerStrategy<K: Field> {
    /// What [`groebner_basis`] does.
    fn basis(ring: &PolyRing<K>, generators: &[Poly<K>], options: &Options) -> Result<Basis<K>> {
        route::basis::<K, Plain>(ring, generators, options)
    }

    /// What [`Basis::change_order`] does.
    fn change_order(basis: &Basis<K>, target: &PolyRing<K>, options: &Options) -> Result<Basis<K>> {
        route::change_order::<K, Plain>(basis, target, options)
    }

    /// What [`Basis::reduce_all`] does.
    fn normal_forms(basis: &[Poly<K>], polys: &[Poly<K>]) -> Result<Vec<Poly<K>>> {
        normal_forms(basis, polys)
    }

    /// What [`Quotient::minimal_polynomial`] gives, by the fastest route, and whether it is proved.
    fn minimal_polynomial(
        quotient: &Quotient<K>,
        a: &Poly<K>,
        _options: &Options,
    ) -> Result<(Vec<K::Elem>, bool)> {
        Ok((quotient.minimal_polynomial(a)?, true))
    }

    /// What `job` makes of a basis and some polynomials, if the field is Q in any representation.
    fn over_rationals(
        _basis: &Basis<K>,
        _polys: &[Poly<K>],
        _job: &RationalJob,
    ) -> Option<Result<Basis<K>>> {
        None
    }

    /// [`basis`](Self::basis) over an algebraic extension of the field.
    fn basis_in_tower(
        ring: &PolyRing<Tower<K>>,
        generators: &[Poly<Tower<K>>],
        options: &Options,
    ) -> Result<Basis<Tower<K>>> {
        route::basis::<Tower<K>, Plain>(ring, generators, options)
    }
}

/// A field that has Gröbner bases: one whose [`Kind`](Ring::Kind) has a strategy, as all the
/// library's own do.
#[diagnostic::on_unimplemented(
    message = "polynomials over `{Self}` have no Gröbner bases",
    note = "the coefficients must be a `Field`: in place of `Z` use `Q`",
    note = "a field of your own needs a `Kind` that suits it; `kind::Generic` always does"
)]
pub trait Groebner: Field + Ring<Kind: GroebnerStrategy<Self>> {}

impl<K: Field<Kind: GroebnerStrategy<K>>> Groebner for K {}

/// The reduced Gröbner basis of `generators`, in the order of `ring`.
///
/// ```
/// # use zariski_groebner::{Options, groebner_basis};
/// # use zariski_integers::Q;
/// # use zariski_polys::{Order, PolyRing};
/// let (ring, [x, y]) = PolyRing::with_vars(Q, ["x", "y"], Order::Lex)?;
/// let basis = groebner_basis(&ring, &[&x * &x - &y, &x * &y - 1], &Options::new())?;
/// assert_eq!(basis.polys(), ring.parse_list("y^3 - 1, x - y^2")?);
/// # zariski_traits::Result::<()>::Ok(())
/// ```
#[inline(never)]
pub fn groebner_basis<K: Groebner>(
    ring: &PolyRing<K>,
    generators: &[Poly<K>],
    options: &Options,
) -> Result<Basis<K>> {
    require_ring(ring, generators)?;
    if options.positions.end > ring.nvars() {
        return Err(Error::invalid("a position of the module is not a variable"));
    }
    // Only in a graded order does a basis stay one when it is homogenised.
    let extends = ring.grading().is_some() && options.max_degree.is_none();
    let options = &options.clone().extending(if extends { options.extended } else { 0 });
    if options.algorithm != Algorithm::Auto || !options.is_plain() {
        return control::catch(|| K::Kind::basis(ring, generators, options));
    }
    // A part of the problem, all of whose basis is needed.
    let part = |ring: &_, generators: &_| K::Kind::basis(ring, generators, &options.auxiliary());
    control::catch(|| {
        if let Some(basis) = linear::basis(ring, generators, &part)? {
            return Ok(basis);
        }
        if let Some(basis) = binomial::basis(ring, generators)? {
            return Ok(basis);
        }
        match squaring::lowered(ring, generators, &part, K::Kind::normal_forms)? {
            Some((lowered, is_proved)) => {
                let mut basis = K::Kind::basis(ring, &lowered, &options.clone().extending(0))?;
                basis.certified &= is_proved;
                Ok(basis)
            }
            None => K::Kind::basis(ring, generators, options),
        }
    })
}

impl<K: Groebner> Basis<K> {
    /// The normal form of `f`.
    ///
    /// A [truncated](Self::is_truncated) basis gives it if it is zero, or if the generators were
    /// homogeneous and `f` has no term beyond the cut. Otherwise that is an error.
    pub fn reduce(&self, f: &Poly<K>) -> Result<Poly<K>> {
        Ok(self.reduce_all(std::slice::from_ref(f))?.swap_remove(0))
    }

    /// The normal forms of many polynomials, which share one matrix.
    #[inline(never)]
    pub fn reduce_all(&self, polys: &[Poly<K>]) -> Result<Vec<Poly<K>>> {
        require_ring(self.ring(), polys)?;
        let remainders =
            control::catch(|| squaring::normal_forms(self, polys, K::Kind::normal_forms))?;
        polys.iter().zip(&remainders).try_for_each(|(f, rest)| self.require_normal(f, rest))?;
        Ok(remainders)
    }

    /// Whether `f` lies in the ideal. It fails where [`reduce`](Self::reduce) does.
    pub fn contains(&self, f: &Poly<K>) -> Result<bool> {
        Ok(self.reduce(f)?.is_zero())
    }

    /// The basis of the same ideal in another order.
    pub fn change_order(&self, order: impl TermOrder, options: &Options) -> Result<Self> {
        self.require_whole("the basis in another order")?;
        let ring = self.ring().with_order(order)?;
        control::catch(|| K::Kind::change_order(self, &ring, options))
    }
}

/// Writes the methods of a strategy that goes through a [`route::Backend`].
macro_rules! through_backend {
    ($(#[$attribute:meta])? $field:ty, $backend:ty) => {
        $(#[$attribute])?
        fn basis(
            ring: &PolyRing<$field>,
            generators: &[Poly<$field>],
            options: &Options,
        ) -> Result<Basis<$field>> {
            $crate::route::basis::<$field, $backend>(ring, generators, options)
        }

        $(#[$attribute])?
        fn change_order(
            basis: &Basis<$field>,
            target: &PolyRing<$field>,
            options: &Options,
        ) -> Result<Basis<$field>> {
            $crate::route::change_order::<$field, $backend>(basis, target, options)
        }

        $(#[$attribute])?
        fn normal_forms(
            basis: &[Poly<$field>],
            polys: &[Poly<$field>],
        ) -> Result<Vec<Poly<$field>>> {
            $crate::f4::normal_forms_by(
                basis,
                polys,
                <$backend as $crate::route::Backend<$field>>::remainders,
            )
        }
    };
}
pub(crate) use through_backend;

impl<K: Field> GroebnerStrategy<K> for kind::Generic {}

impl<K: Groebner> GroebnerStrategy<Tower<K>> for kind::Algebraic {
    fn basis(
        ring: &PolyRing<Tower<K>>,
        generators: &[Poly<Tower<K>>],
        options: &Options,
    ) -> Result<Basis<Tower<K>>> {
        K::Kind::basis_in_tower(ring, generators, options)
    }
}
