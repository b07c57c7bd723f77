//! Normal forms of terms with huge exponents, by repeated squaring.
//!
//! Division takes a step for each degree that it removes. Modulo a basis, the normal form of a
//! product is that of the product of normal forms, so a step for each bit of the exponents will do.

use zariski_polys::{Monomial, Order, Poly, PolyRing};
use zariski_traits::{Field, Result, Ring};

use crate::basis::Basis;
use crate::f4::has_coprime_leads;

/// Squaring pays once division takes so many steps for each term.
const STEPS: u64 = 1 << 12;
/// In characteristic 0, a greater power of a number may not fit the memory.
const MOST_EXPONENT: u64 = 1 << 24;

/// Gives the basis of some generators in a ring.
type Solve<'a, K> = dyn Fn(&PolyRing<K>, &[Poly<K>]) -> Result<Basis<K>> + 'a;
/// Gives the remainders of some polynomials on division by a basis.
type Divide<K> = fn(&[Poly<K>], &[Poly<K>]) -> Result<Vec<Poly<K>>>;

pub(crate) fn is_high<K: Field>(f: &Poly<K>) -> bool {
    f.total_degree() > STEPS * f.nterms() as u64
}

/// Generators of the same ideal in which those of huge degree are reduced by the basis of the
/// others, which `solve` gives; and whether that is proved. `None` if this would not help.
pub(crate) fn lowered<K: Field>(
    ring: &PolyRing<K>,
    generators: &[Poly<K>],
    solve: &Solve<K>,
    divide: Divide<K>,
) -> Result<Option<(Vec<Poly<K>>, bool)>> {
    let count = generators.iter().filter(|f| is_high(f)).count();
    let swells = |f: &Poly<K>| f.total_degree() > MOST_EXPONENT;
    if count == 0
        || count == generators.len()
        || ring.characteristic().is_zero() && generators.iter().any(swells)
        || has_coprime_leads(ring, generators)
    {
        return Ok(None);
    }
    let is_graded = ring.grading().is_some();
    let graded = if is_graded { ring.clone() } else { ring.with_order(Order::Grevlex)? };
    let (mut low, mut high) = (Vec::new(), Vec::new());
    for f in generators {
        if is_high(f) { &mut high } else { &mut low }.push(f.to_ring(&graded)?);
    }
    let basis = solve(&graded, &low)?;
    // Another order may never need the remainders, which only a finite quotient keeps short.
    if !is_graded && !basis.is_zero_dimensional() {
        return Ok(None);
    }
    let remainders = normal_forms(&basis, &high, divide)?;
    let all = basis.polys().iter().chain(&remainders).map(|f| f.to_ring(ring));
    Ok(Some((all.collect::<Result<_>>()?, basis.is_certified())))
}

/// What `divide` gives for `basis` and `polys`.
pub(crate) fn normal_forms<K: Field>(
    basis: &Basis<K>,
    polys: &[Poly<K>],
    divide: Divide<K>,
) -> Result<Vec<Poly<K>>> {
    if basis.is_truncated() || !polys.iter().any(is_high) {
        return divide(basis.within_reach_of(polys), polys);
    }
    let one = Monomial::one(basis.ring().nvars());
    let reach = basis.leading_monomials().iter().fold(one, |all, lead| all.lcm(lead));
    let lowered = |f: &Poly<K>| {
        let degrees = f.degrees();
        let is_far = |var: usize| u64::from(degrees[var] / reach[var]) > STEPS * f.nterms() as u64;
        if reach.support().any(is_far) { by_squaring(basis, f, divide) } else { Ok(f.clone()) }
    };
    divide(basis.polys(), &polys.iter().map(lowered).collect::<Result<Vec<_>>>()?)
}

fn by_squaring<K: Field>(basis: &Basis<K>, f: &Poly<K>, divide: Divide<K>) -> Result<Poly<K>> {
    let (ring, one) = (basis.ring(), basis.ring().base().one());
    let mut powers = vec![ring.one(); f.nterms()];
    for bit in (0..u32::BITS).rev() {
        let next = |(power, m): (&Poly<K>, Monomial)| {
            (power * power).mul_term(&m.iter().map(|e| e >> bit & 1).collect::<Monomial>(), &one)
        };
        powers =
            divide(basis.polys(), &powers.iter().zip(f.monomials()).map(next).collect::<Vec<_>>())?;
    }
    Ok(ring.sum(powers.iter().zip(f.coefficients()).map(|(power, c)| power.scale(c))))
}
