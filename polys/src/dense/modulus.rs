//! Arithmetic modulo a fixed monic polynomial f of degree n.
//!
//! With μ = x²ⁿ⁻¹ div f at hand, a quotient is the top half of one product. If a factor b recurs,
//! b·xⁿ div f likewise gives the quotient of a·b without forming a·b.
//!
//! Reference: Shoup, *A new polynomial factorization algorithm and its implementation* (1995).

use std::sync::{Arc, OnceLock};

use zariski_traits::{Integer, Result, Ring, control};

use super::basic::{Dense, add_to, high, low, mul, neg, reversed, trimmed};
use super::cyclic::{Cyclic, Operand};
use super::division::{divide, require_monic};
use super::series::invert;

/// Quotients, and moduli, up to this length gain nothing from precomputation.
const SHORT: usize = 8;

/// A monic polynomial f, with what speeds up division by it. Clones share that.
///
/// Arguments may have any degree; results have a degree below that of f.
#[derive(Clone)]
pub struct Modulus<R: Ring>(Arc<Shared<R>>);

struct Shared<R: Ring> {
    ring: R,
    f: Dense<R>,
    /// Made at the first long quotient. In characteristic 0 there is none, as μ would be huge.
    barrett: OnceLock<Option<Barrett<R>>>,
}

struct Barrett<R: Ring> {
    /// Products of length 2n − 1, for quotients.
    long: Cyclic<R>,
    /// Products of length n, for remainders.
    short: Cyclic<R>,
    mu: Operand<R>,
    minus_f: Operand<R>,
}

/// A residue b that is ready to multiply many others.
pub(super) enum Multiplier<R: Ring> {
    Plain(Dense<R>),
    Prepared { b: Operand<R>, scaled: Operand<R> },
}

impl<R: Ring> Modulus<R> {
    /// Prepares division by f. Fails unless f is monic.
    #[inline(never)]
    pub fn new(ring: &R, f: &[R::Elem]) -> Result<Self> {
        require_monic(ring, f)?;
        Ok(Self(Arc::new(Shared { ring: ring.clone(), f: f.to_vec(), barrett: OnceLock::new() })))
    }

    /// The ring of coefficients.
    pub fn ring(&self) -> &R {
        &self.0.ring
    }

    /// f.
    pub fn polynomial(&self) -> &[R::Elem] {
        &self.0.f
    }

    /// The degree of f.
    pub fn degree(&self) -> usize {
        self.0.f.len() - 1
    }

    fn barrett(&self) -> Option<&Barrett<R>> {
        let (Shared { ring, f, barrett }, n) = (&*self.0, self.degree());
        let prepare = || {
            if n <= SHORT || ring.characteristic().is_zero() {
                return None;
            }
            let (long, short) = (Cyclic::new(ring, 2 * n - 1, 1), Cyclic::new(ring, n, 2));
            let mu = long.prepare(&reversed(&invert(ring, &reversed(f), n, &Some)?));
            let minus_f = short.prepare(&neg(ring, f));
            Some(Barrett { long, short, mu, minus_f })
        };
        // The work stays outside the lock, since it may be cancelled or may run other tasks.
        if barrett.get().is_none() {
            drop(barrett.set(prepare()));
        }
        barrett.get()?.as_ref()
    }

    /// The quotient and the remainder of `a` by f.
    #[inline(never)]
    pub fn div_rem(&self, a: &[R::Elem]) -> (Dense<R>, Dense<R>) {
        let (ring, n) = (self.ring(), self.degree());
        let Some(barrett) = (a.len() > n + SHORT).then(|| self.barrett()).flatten() else {
            return divide(ring, a, self.polynomial(), None);
        };
        let start = (a.len() - n - 1) / n * n;
        let (q, mut r) = barrett.div_rem(ring, &a[start..], n);
        let mut blocks = vec![q];
        for block in a[..start].rchunks(n) {
            control::checkpoint();
            let q;
            (q, r) = barrett.div_rem(ring, &[block, &r].concat(), n);
            blocks.push(q);
        }
        let q = blocks.into_iter().rev().reduce(|mut low, high| {
            low.extend(high);
            low
        });
        (q.unwrap_or_default(), trimmed(ring, r))
    }

    /// a mod f.
    pub fn reduce(&self, a: &[R::Elem]) -> Dense<R> {
        self.div_rem(a).1
    }

    /// a·b mod f.
    #[inline(never)]
    pub fn mul(&self, a: &[R::Elem], b: &[R::Elem]) -> Dense<R> {
        self.reduce(&mul(self.ring(), a, b))
    }

    /// aⁿ mod f, where the sign of n is ignored.
    #[inline(never)]
    pub fn pow(&self, a: &[R::Elem], n: &Integer) -> Dense<R> {
        let (n, a) = (n.abs(), self.reduce(a));
        let Some(top) = n.bits().checked_sub(1) else { return self.reduce(&[self.ring().one()]) };
        let base = if top < 4 { Multiplier::Plain(a.clone()) } else { self.multiplier(&a) };
        (0..top).rev().fold(a, |power, i| {
            control::checkpoint();
            let square = self.mul(&power, &power);
            if n.bit(i) { self.mul_by(&square, &base) } else { square }
        })
    }

    /// Prepares the residue b for [`mul_by`](Self::mul_by).
    #[inline(never)]
    pub(super) fn multiplier(&self, b: &[R::Elem]) -> Multiplier<R> {
        let Some(Barrett { long, short, mu, .. }) =
            (b.len() > SHORT).then(|| self.barrett()).flatten()
        else {
            return Multiplier::Plain(b.to_vec());
        };
        let n = self.degree();
        let scaled = long.mul(b, mu, n - 1..2 * n - 1);
        Multiplier::Prepared { b: short.prepare(b), scaled: long.prepare(&scaled) }
    }

    /// a·b mod f, for a residue a.
    #[inline(never)]
    pub(super) fn mul_by(&self, a: &[R::Elem], b: &Multiplier<R>) -> Dense<R> {
        match (b, self.0.barrett.get()) {
            (Multiplier::Plain(b), _) => self.mul(a, b),
            (Multiplier::Prepared { b, scaled }, Some(Some(barrett))) => {
                let (Barrett { long, short, minus_f, .. }, n) = (barrett, self.degree());
                let q = short.prepare(&long.mul(a, scaled, n..2 * n - 1));
                trimmed(self.ring(), short.sum(&[[&short.prepare(a), b], [&q, minus_f]], 0..n))
            }
            _ => unreachable!("a multiplier is prepared only with Barrett's constants"),
        }
    }
}

impl<R: Ring> Barrett<R> {
    /// The quotient and the remainder, zeros included, of `a` with n to 2n coefficients.
    fn div_rem(&self, ring: &R, a: &[R::Elem], n: usize) -> (Dense<R>, Dense<R>) {
        let q = self.long.mul(high(a, n), &self.mu, n - 1..a.len() - 1);
        let mut r = self.short.mul(&q, &self.minus_f, 0..n);
        add_to(ring, &mut r, low(&self.short.fold(a), n));
        (q, r)
    }
}
