//! A polynomial in one variable whose coefficients are polynomials in the others.

use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Domain, Result, Ring, control};

use crate::shape::quotient;

/// The powers that occur, from the greatest down, with their coefficients.
#[derive(Clone)]
pub(super) struct Recursive<R: Ring>(Vec<(u32, Poly<R>)>);

impl<R: Ring> Recursive<R> {
    pub(super) fn new(f: &Poly<R>, var: usize) -> Self {
        Self(f.coefficients_in(var))
    }

    pub(super) fn flatten(&self, ring: &PolyRing<R>, var: usize) -> Poly<R> {
        ring.combine_powers(var, self.0.iter().cloned())
    }

    pub(super) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn degree(&self) -> u32 {
        self.0.first().map_or(0, |term| term.0)
    }

    /// The leading coefficient. Panics on 0.
    pub(super) fn leading(&self) -> &Poly<R> {
        &self.0[0].1
    }

    pub(super) fn coefficients(&self) -> Vec<Poly<R>> {
        self.0.iter().map(|term| term.1.clone()).collect()
    }

    /// The pseudo-remainder by a non-zero `divisor`.
    ///
    /// Each step scales the whole dividend by the divisor's leading coefficient. A term is spared
    /// that until the divisor reaches it, so that a long dividend costs linear time.
    pub(super) fn pseudo_rem(&self, divisor: &Self) -> Self {
        let (lead, n) = (divisor.leading(), divisor.degree());
        let Some(gap) = self.degree().checked_sub(n) else { return self.clone() };
        let mut waiting = self.0.iter().peekable();
        let mut reached: Vec<(u32, Poly<R>)> = Vec::new();
        let (mut scale, mut steps) = (lead.ring().one(), 0);
        loop {
            control::checkpoint();
            let top = reached.first().or(waiting.peek().copied());
            let shift = top.and_then(|top| top.0.checked_sub(n));
            while let Some((e, c)) = waiting.next_if(|term| term.0 >= shift.unwrap_or(0)) {
                reached.push((*e, c * &scale));
            }
            let Some(shift) = shift else { break };
            reached = divisor.cancel_top(reached, shift);
            if waiting.peek().is_some() {
                scale *= lead;
            }
            steps += 1;
        }
        if !reached.is_empty() && steps <= gap {
            let rest = lead.pow(gap - steps) * lead;
            reached.iter_mut().for_each(|term| term.1 *= &rest);
        }
        Self(reached)
    }

    /// lc(self)·`terms` − lc(`terms`)·x^`shift`·self, in which the leading terms cancel.
    fn cancel_top(&self, mut terms: Vec<(u32, Poly<R>)>, shift: u32) -> Vec<(u32, Poly<R>)> {
        let top = -terms.remove(0).1;
        let mut scaled = terms.into_iter().map(|(e, c)| (e, c * self.leading())).peekable();
        let mut sum = Vec::new();
        for (e, c) in &self.0[1..] {
            sum.extend(std::iter::from_fn(|| scaled.next_if(|term| term.0 > e + shift)));
            let like = scaled.next_if(|term| term.0 == e + shift);
            let c = like.into_iter().fold(c * &top, |c, like| c + like.1);
            sum.extend((!c.is_zero()).then_some((e + shift, c)));
        }
        sum.extend(scaled);
        sum
    }
}

impl<R: Domain> Recursive<R> {
    /// This over a common divisor of its coefficients.
    pub(super) fn over(&self, divisor: &Poly<R>) -> Result<Self> {
        let terms = self.0.iter().map(|(e, c)| Ok((*e, quotient(c, divisor)?)));
        Ok(Self(terms.collect::<Result<_>>()?))
    }
}
