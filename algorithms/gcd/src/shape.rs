//! What the shape of two polynomials tells about their gcd, whatever the algorithm.
//!
//! Common powers of variables split off. A variable that occurs on one side only cannot occur in
//! the gcd. And if every exponent of x is a multiple of k, so is every exponent of x in the gcd.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use zariski_polys::{Monomial, Poly};
use zariski_traits::{Arrange, Domain, Error, Result, Ring, Ufd, control};

use crate::Cofactors;
use crate::parts::coefficients;

/// A way to compute a gcd with its cofactors.
pub(crate) type GcdFn<'a, R> = &'a dyn Fn(&Poly<R>, &Poly<R>) -> Result<Cofactors<R>>;

/// A failing trial division takes up to one step per degree, on ever larger coefficients.
const MOST_TRIAL_DEGREE: u32 = 256;

pub(crate) fn require_one_ring<R: Ring>(f: &Poly<R>, g: &Poly<R>) -> Result<()> {
    let differ = || Error::invalid("the polynomials lie in different rings");
    (f.ring() == g.ring()).then_some(()).ok_or_else(differ)
}

pub(crate) fn require_variable<R: Ring>(f: &Poly<R>, var: usize) -> Result<()> {
    let missing = || Error::invalid(format!("the ring has no variable with index {var}"));
    (var < f.ring().nvars()).then_some(()).ok_or_else(missing)
}

/// f/g, where g is known to divide f.
#[inline(never)]
pub(crate) fn quotient<R: Domain>(f: &Poly<R>, g: &Poly<R>) -> Result<Poly<R>> {
    if g.is_one() { Ok(f.clone()) } else { f.ring().div(f, g) }
}

/// The unit part of the leading coefficient.
pub(crate) fn unit_part<R: Ufd>(f: &Poly<R>) -> R::Elem {
    f.leading_coefficient().map_or_else(|| f.base().one(), |c| f.base().unit_part(c))
}

/// The associate whose leading coefficient has unit part 1.
pub(crate) fn normal<R: Ufd>(f: Poly<R>) -> Result<Poly<R>> {
    let unit = unit_part(&f);
    if f.base().is_one(&unit) { Ok(f) } else { f.div_coefficient(&unit) }
}

/// Moves the unit part of the gcd to the cofactors.
pub(crate) fn normalized<R: Ufd>([d, a, b]: Cofactors<R>) -> Result<Cofactors<R>> {
    let unit = unit_part(&d);
    if d.base().is_one(&unit) {
        return Ok([d, a, b]);
    }
    Ok([d.div_coefficient(&unit)?, a.scale(&unit), b.scale(&unit)])
}

/// The cofactors that go with the gcd d.
pub(crate) fn with_cofactors<R: Domain>(
    d: Poly<R>,
    f: &Poly<R>,
    g: &Poly<R>,
) -> Result<Cofactors<R>> {
    let (a, b) = (quotient(f, &d)?, quotient(g, &d)?);
    Ok([d, a, b])
}

/// The normalised gcd of any f and g. `core` gets only pairs in which the same variables occur,
/// at least one, and none divides either polynomial. It need not normalise.
pub(crate) fn gcd<R: Ufd>(f: &Poly<R>, g: &Poly<R>, core: GcdFn<R>) -> Result<Cofactors<R>> {
    control::checkpoint();
    let ring = f.ring();
    // Where a coefficient is 0 modulo a factor of the modulus, the shape says nothing.
    [f, g].iter().try_for_each(|h| ring.base().require_regular(h.coefficients()))?;
    if f.is_zero() || g.is_zero() || f == g {
        let cofactor = |h: &Poly<R>| ring.int((!h.is_zero()).into());
        return normalized([if f.is_zero() { g } else { f }.clone(), cofactor(f), cofactor(g)]);
    }
    let (m, n) = (monomial_content(f), monomial_content(g));
    if !m.is_one() || !n.is_one() {
        let one = ring.base().one();
        let over = |h, m: &[u32]| quotient(h, &ring.term(m, one.clone()));
        let [d, a, b] = gcd(&over(f, &m)?, &over(g, &n)?, core)?;
        let common = m.gcd(&n);
        let rest = |m: &Monomial| m.iter().zip(&*common).map(|(e, c)| e - c).collect::<Monomial>();
        let times = |h: Poly<R>, m: &Monomial| if m.is_one() { h } else { h.mul_term(m, &one) };
        return Ok([times(d, &common), times(a, &rest(&m)), times(b, &rest(&n))]);
    }
    let (m, n) = (f.degrees(), g.degrees());
    if m.is_coprime(&n) {
        return with_cofactors(ring.constant(common_coefficient(f, g)?), f, g);
    }
    let lone: Vec<_> = (0..ring.nvars()).filter(|&var| (m[var] == 0) != (n[var] == 0)).collect();
    if !lone.is_empty() {
        let mut parts = coefficients(f, &lone);
        parts.extend(coefficients(g, &lone));
        return with_cofactors(gcd_of_all(parts, &|f, g| gcd(f, g, core))?, f, g);
    }
    let strides = strides(f, g);
    if strides.iter().all(|&stride| stride == 1) {
        return normalized(core(f, g)?);
    }
    let deflated = core(&deflate(f, &strides), &deflate(g, &strides))?;
    normalized(deflated.map(|h| inflate(&h, &strides)))
}

/// The gcd of the coefficients of both polynomials.
fn common_coefficient<R: Ufd>(f: &Poly<R>, g: &Poly<R>) -> Result<R::Elem> {
    let (base, (f, g)) = (f.base(), if f.nterms() <= g.nterms() { (f, g) } else { (g, f) });
    let mut common = base.zero();
    for c in f.coefficients().iter().chain(g.coefficients()) {
        common = base.gcd(&common, c)?;
        if base.is_one(&common) {
            break;
        }
    }
    Ok(common)
}

/// [`Poly::monomial_content`], from the last term up, which mostly settles it at once.
pub(crate) fn monomial_content<R: Ring>(f: &Poly<R>) -> Monomial {
    let mut monomials = f.monomials().rev();
    let mut common = monomials.next().unwrap_or_else(|| Monomial::one(f.ring().nvars()));
    while let Some(monomial) = monomials.next().filter(|_| !common.is_one()) {
        common.iter_mut().zip(&*monomial).for_each(|(least, &e)| *least = e.min(*least));
    }
    common
}

/// For each variable, the gcd of its exponents; 1 if it does not occur.
pub(crate) fn strides<R: Ring>(f: &Poly<R>, g: &Poly<R>) -> Vec<u32> {
    let stride = |(var, &degree): (usize, &u32)| {
        let (mut stride, mut exponents) =
            (degree.max(1), f.exponents_of(var).chain(g.exponents_of(var)));
        while let Some(mut e) = exponents.next().filter(|_| stride > 1) {
            while e != 0 {
                (stride, e) = (e, stride % e);
            }
        }
        stride
    };
    f.degrees().lcm(&g.degrees()).iter().enumerate().map(stride).collect()
}

/// Divides the exponents of each variable by its stride.
pub(crate) fn deflate<R: Ring>(f: &Poly<R>, strides: &[u32]) -> Poly<R> {
    f.map_monomials(f.ring(), |from, to| (0..to.len()).for_each(|i| to[i] = from[i] / strides[i]))
}

/// The inverse of [`deflate`].
pub(crate) fn inflate<R: Ring>(f: &Poly<R>, strides: &[u32]) -> Poly<R> {
    let overflow = || control::raise(Error::limit("an exponent exceeds 2^32 - 1"));
    let times = |e: u32, stride| e.checked_mul(stride).unwrap_or_else(overflow);
    f.map_monomials(f.ring(), |from, to| {
        (0..to.len()).for_each(|i| to[i] = times(from[i], strides[i]));
    })
}

/// The normalised gcd of one or more polynomials, the shortest first.
#[inline(never)]
pub(crate) fn gcd_of_all<R: Ufd>(mut polys: Vec<Poly<R>>, gcd: GcdFn<R>) -> Result<Poly<R>> {
    polys.arrange_by_key(Poly::nterms);
    let mut common = normal(polys[0].clone())?;
    for f in &polys[1..] {
        if common.is_one() {
            break;
        }
        let cheap = f.degrees().iter().all(|&degree| degree <= MOST_TRIAL_DEGREE);
        if !(cheap && common.divides(f)?) {
            [common, _, _] = gcd(&common, f)?;
        }
    }
    Ok(common)
}

/// The gcd of the coefficients of the powers of `var`.
pub(crate) fn content_in<R: Ufd>(f: &Poly<R>, var: usize, gcd: GcdFn<R>) -> Result<Poly<R>> {
    if f.is_zero() { Ok(f.clone()) } else { gcd_of_all(coefficients(f, &[var]), gcd) }
}

/// A common divisor and its cofactors, if `known` is the entry of [`Cofactors`] with this index.
/// A cofactor may lack a part of the content, which `primitive` then takes from the divisor.
pub(crate) fn divide_out<R: Domain>(
    f: &Poly<R>,
    g: &Poly<R>,
    index: usize,
    known: Poly<R>,
    primitive: &dyn Fn(&Poly<R>) -> Result<Poly<R>>,
) -> Result<Option<Cofactors<R>>> {
    let (first, second) = if index == 2 { (g, f) } else { (f, g) };
    let Some(other) = first.div_exact(&known)? else { return Ok(None) };
    let (d, a) = if index == 0 {
        (known, other)
    } else {
        let d = primitive(&other)?;
        let a = known * quotient(&other, &d)?;
        (d, a)
    };
    Ok(second.div_exact(&d)?.map(|b| if index == 2 { [d, b, a] } else { [d, a, b] }))
}

/// A quick hash of the input, as the key of its random choices.
pub(crate) fn fingerprint<R: Ring>(f: &Poly<R>, g: &Poly<R>) -> u64 {
    FxBuildHasher.hash_one([f, g].map(|h| (h.coefficients(), h.leading_monomial())))
}
