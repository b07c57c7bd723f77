//! Polynomial remainder sequences: the route that needs nothing but a UFD.
//!
//! Pseudo-division scales the dividend so that no fraction arises. The primitive sequence then
//! divides each remainder by its content; the subresultant sequence divides by a factor that is
//! known beforehand, and ends in the resultant.
//!
//! Cost: O(n²) products of coefficients in degree n, which grow to n times their size.
//!
//! References: Collins, *Subresultants and reduced polynomial remainder sequences*, 1967; Brown
//! and Traub, *On Euclid's algorithm and the theory of subresultants*, 1971.
//!
//! ```
//! # use zariski_integers::Z;
//! # use zariski_polys::{Order, PolyRing};
//! # use zariski_gcd::prs;
//! let (_, [x, y]) = PolyRing::with_vars(Z, ["x", "y"], Order::Lex)?;
//! assert_eq!(prs::resultant(&(&x * &x - &y), &(&x - 2), 0)?, -&y + 4);
//! # zariski_traits::Result::<()>::Ok(())
//! ```

mod recursive;

use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Arrange, Domain, Error, Result, Ring, Ufd};

use self::recursive::Recursive;
use crate::Cofactors;
use crate::shape::{self, quotient, require_one_ring, require_variable};

/// Both in the variable `var`.
fn views<R: Ring>(f: &Poly<R>, g: &Poly<R>, var: usize) -> Result<[Recursive<R>; 2]> {
    require_one_ring(f, g)?;
    require_variable(f, var)?;
    Ok([Recursive::new(f, var), Recursive::new(g, var)])
}

/// [q, r] with cᵏ·f = q·g + r and r of lower degree than g in `var`, where c leads g, and
/// k = max(deg f − deg g + 1, 0). Fails if g = 0.
#[inline(never)]
pub fn pseudo_div_rem<R: Domain>(f: &Poly<R>, g: &Poly<R>, var: usize) -> Result<[Poly<R>; 2]> {
    let [a, b] = views(f, g, var)?;
    if g.is_zero() {
        return Err(Error::DivisionByZero);
    }
    f.ring().require_regular(std::slice::from_ref(b.leading()))?;
    control::catch(|| {
        let r = a.pseudo_rem(&b).flatten(f.ring(), var);
        let k = a
            .degree()
            .checked_sub(b.degree())
            .map_or(f.ring().one(), |gap| b.leading().pow(gap) * b.leading());
        Ok([quotient(&(f * k - &r), g)?, r])
    })
}

/// The non-zero ones of f, g and their pseudo-remainders in `var`, each over its content.
pub fn primitive_sequence<R: Ufd>(f: &Poly<R>, g: &Poly<R>, var: usize) -> Result<Vec<Poly<R>>> {
    let [mut a, mut b] = views(f, g, var)?;
    control::catch(|| {
        let mut sequence = Vec::new();
        if !a.is_zero() {
            a = a.over(&content(&a)?)?;
            sequence.push(a.flatten(f.ring(), var));
        }
        while !b.is_zero() {
            b = b.over(&content(&b)?)?;
            sequence.push(b.flatten(f.ring(), var));
            (b, a) = (a.pseudo_rem(&b), b);
        }
        Ok(sequence)
    })
}

/// The non-zero ones of f, g and their subresultant remainders in `var`, by falling degree. Up to
/// sign, the remainder after one of degree d is the subresultant of index d − 1.
pub fn subresultant_sequence<R: Domain>(
    f: &Poly<R>,
    g: &Poly<R>,
    var: usize,
) -> Result<Vec<Poly<R>>> {
    let [a, b] = views(f, g, var)?;
    let mut sequence: Vec<_> = [f, g].into_iter().filter(|h| !h.is_zero()).cloned().collect();
    sequence.arrange_by_key(|h| std::cmp::Reverse(h.degree_in(var)));
    if sequence.len() == 2 {
        let mut keep = |r: &Recursive<R>| sequence.push(r.flatten(f.ring(), var));
        control::catch(|| subresultants(a, b, &mut keep))?;
    }
    Ok(sequence)
}

/// The resultant in `var`, by subresultants.
#[inline(never)]
pub fn resultant<R: Domain>(f: &Poly<R>, g: &Poly<R>, var: usize) -> Result<Poly<R>> {
    let [a, b] = views(f, g, var)?;
    if a.is_zero() || b.is_zero() {
        return Ok(f.ring().zero());
    }
    control::report(Event::Route("prs"));
    Ok(control::catch(|| subresultants(a, b, &mut |_| {}))?.1)
}

/// The gcd with its cofactors, by subresultants in one variable after another.
#[inline(never)]
pub fn gcd<R: Ufd>(f: &Poly<R>, g: &Poly<R>) -> Result<Cofactors<R>> {
    require_one_ring(f, g)?;
    control::report(Event::Route("prs"));
    control::catch(|| silent_gcd(f, g))
}

fn silent_gcd<R: Ufd>(f: &Poly<R>, g: &Poly<R>) -> Result<Cofactors<R>> {
    shape::gcd(f, g, &|f, g| {
        let degrees = f.degrees().lcm(&g.degrees());
        let var = degrees.support().min_by_key(|&var| degrees[var]).unwrap_or(0);
        let [a, b] = views(f, g, var)?;
        let (c, d) = (content(&a)?, content(&b)?);
        let (last, _) = subresultants(a.over(&c)?, b.over(&d)?, &mut |_| {})?;
        let [common, _, _] = silent_gcd(&c, &d)?;
        let primitive = last.over(&content(&last)?)?.flatten(f.ring(), var);
        shape::with_cofactors(primitive * common, f, g)
    })
}

fn content<R: Ufd>(a: &Recursive<R>) -> Result<Poly<R>> {
    let content = shape::gcd_of_all(a.coefficients(), &silent_gcd)?;
    Ok(content.scale(&shape::unit_part(&quotient(a.leading(), &content)?)))
}

/// Shows `visit` each non-zero remainder. Returns the last non-zero member and the resultant.
fn subresultants<R: Domain>(
    mut a: Recursive<R>,
    mut b: Recursive<R>,
    visit: &mut dyn FnMut(&Recursive<R>),
) -> Result<(Recursive<R>, Poly<R>)> {
    let both_odd = |a: &Recursive<R>, b: &Recursive<R>| a.degree() & b.degree() & 1 == 1;
    let ring = a.leading().ring().clone();
    let (mut lead, mut h, mut negative) = (ring.one(), ring.one(), false);
    if a.degree() < b.degree() {
        negative = both_odd(&a, &b);
        (a, b) = (b, a);
    }
    [&a, &b].iter().try_for_each(|c| ring.require_regular(std::slice::from_ref(c.leading())))?;
    while b.degree() > 0 {
        let gap = a.degree() - b.degree();
        negative ^= both_odd(&a, &b);
        let r = a.pseudo_rem(&b).over(&(&lead * h.pow(gap)))?;
        if r.is_zero() {
            return Ok((b, ring.zero()));
        }
        ring.require_regular(std::slice::from_ref(r.leading()))?;
        visit(&r);
        lead = b.leading().clone();
        h = lazard_power(&lead, h, gap)?;
        (a, b) = (b, r);
    }
    let resultant = lazard_power(b.leading(), h, a.degree())?;
    Ok((b, if negative { -resultant } else { resultant }))
}

/// xⁿ/yⁿ⁻¹. Every xᵏ/yᵏ⁻¹ on the way is a polynomial too, as Lazard observed.
fn lazard_power<R: Domain>(x: &Poly<R>, y: Poly<R>, n: u32) -> Result<Poly<R>> {
    let Some(top) = n.checked_ilog2() else { return Ok(y) };
    if y.is_one() {
        return x.checked_pow(n);
    }
    (0..top).rev().try_fold(x.clone(), |power, i| {
        let square = quotient(&(&power * &power), &y)?;
        if n >> i & 1 == 1 { quotient(&(square * x), &y) } else { Ok(square) }
    })
}
