//! Bases of binomials with huge exponents, in strides.
//!
//! A binomial moves a monomial by one vector, so any number of steps of division by it are one
//! stride. A chain of S-polynomials with one binomial likewise ends in a single multiple of the other
//! polynomial, which halving finds. Each is a member of the ideal, so Buchberger's algorithm may
//! take it in at any time. It is given up where that does not make it short.

use zariski_polys::{Monomial, Poly, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Field, Result};

use crate::basis::Basis;
use crate::f4::has_coprime_leads;
use crate::squaring::is_high;

/// The most strides, and the most elements on the way.
const MOST_STRIDES: usize = 1 << 17;
const MOST_ELEMENTS: usize = 512;
/// All the long powers together may have the text of so many powers of a coefficient to the degree,
const POWERS: u64 = 4;
/// and at most so many characters. A power with fewer than the last is short.
const MOST_TEXT: u64 = 1 << 27;
const SHORT_TEXT: usize = 1 << 8;

/// The monomial `from` equals a term below it, or else 0.
#[derive(Clone)]
struct Rule<K: Field> {
    from: Monomial,
    to: Option<Term<K>>,
}

type Term<K> = (Monomial, <K as zariski_traits::Ring>::Elem);

/// Its methods give `None` once a limit is met.
struct Rules<'a, K: Field> {
    ring: &'a PolyRing<K>,
    /// No lead divides another.
    rules: Vec<Rule<K>>,
    /// How many strides and characters are left.
    strides: usize,
    text: usize,
}

/// `m` plus `times` the way `from` one monomial `to` another, if that is a monomial.
fn moved(m: &[u32], [from, to]: [&[u32]; 2], times: u32) -> Option<Monomial> {
    let exponent = |var: usize| {
        let step = i128::from(to[var]) - i128::from(from[var]);
        u32::try_from(i128::from(m[var]) + i128::from(times) * step).ok()
    };
    (0..m.len()).map(exponent).collect()
}

impl<'a, K: Field> Rules<'a, K> {
    fn new(ring: &'a PolyRing<K>, generators: &[Poly<K>]) -> Self {
        let lengths =
            generators.iter().flat_map(Poly::coefficients).map(|c| ring.base().show(c).len());
        let degree = generators.iter().map(Poly::total_degree).max().unwrap_or(0);
        let text = degree.saturating_mul(POWERS * lengths.max().unwrap_or(0) as u64).min(MOST_TEXT);
        Self { ring, rules: Vec::new(), strides: MOST_STRIDES, text: text as usize }
    }

    fn power(&mut self, c: &K::Elem, exponent: u32) -> Option<K::Elem> {
        let (field, mut power) = (self.ring.base(), c.clone());
        for bit in (0..exponent.ilog2()).rev() {
            control::checkpoint();
            self.text =
                self.text.checked_sub(field.show(&power).len().saturating_sub(SHORT_TEXT))?;
            power = field.mul(&power, &power);
            if exponent >> bit & 1 == 1 {
                power = field.mul(&power, c);
            }
        }
        Some(power)
    }

    /// The term that no rule moves, or 0.
    fn reduce(&mut self, mut term: Option<Term<K>>) -> Option<Option<Term<K>>> {
        while let Some((m, c)) = &term {
            control::checkpoint();
            let Some(Rule { from, to }) =
                self.rules.iter().find(|rule| rule.from.divides(m)).cloned()
            else {
                break;
            };
            let Some((to, factor)) = to else { return Some(None) };
            self.strides = self.strides.checked_sub(1)?;
            let most = |var: usize| match from[var].checked_sub(to[var]) {
                Some(0) => u32::MAX,
                Some(loss) => (m[var] - from[var]) / loss + 1,
                None => (u32::MAX - m[var]) / (to[var] - from[var]),
            };
            let times = (0..m.len()).map(most).min().filter(|&times| times > 0)?;
            let c = self.ring.base().mul(c, &self.power(&factor, times)?);
            term = Some((moved(m, [&from, &to], times)?, c));
        }
        Some(term)
    }

    /// What is left of a multiple of a rule, unless nothing is.
    fn remainder(&mut self, rule: &Rule<K>, multiplier: &[u32]) -> Option<Option<Rule<K>>> {
        let (field, one) = (self.ring.base(), Monomial::one(multiplier.len()));
        let times = |m: &[u32]| moved(m, [&one, multiplier], 1);
        let lower = match &rule.to {
            Some((m, c)) => Some((times(m)?, c.clone())),
            None => None,
        };
        let sides = [self.reduce(Some((times(&rule.from)?, field.one())))?, self.reduce(lower)?];
        self.equate(sides)
    }

    /// The rule that two terms are equal, unless they are.
    fn equate(&self, sides: [Option<Term<K>>; 2]) -> Option<Option<Rule<K>>> {
        let [a, b] = match sides {
            [None, None] => return Some(None),
            [Some(only), None] | [None, Some(only)] => {
                return Some(Some(Rule { from: only.0, to: None }));
            }
            [Some(a), Some(b)] if a.0 == b.0 => {
                return Some((a.1 != b.1).then_some(Rule { from: a.0, to: None }));
            }
            [Some(a), Some(b)] if self.ring.compare(&a.0, &b.0).is_lt() => [b, a],
            [Some(a), Some(b)] => [a, b],
        };
        Some(Some(Rule { from: a.0, to: Some((b.0, self.ring.base().div(&b.1, &a.1).ok()?)) }))
    }

    /// The least remainder of the S-polynomial of `f` and `g`, and of the multiples of `f` that `g`
    /// moves further in the same way.
    fn consequence(&mut self, f: &Rule<K>, g: &Rule<K>) -> Option<Option<Rule<K>>> {
        let (lcm, one) = (f.from.lcm(&g.from), Monomial::one(f.from.len()));
        let mut side = |rule: &Rule<K>| match &rule.to {
            Some((to, c)) => self.reduce(Some((moved(&lcm, [&rule.from, to], 1)?, c.clone()))),
            None => Some(None),
        };
        let sides = [side(f)?, side(g)?];
        let Some(mut least) = self.equate(sides)? else { return Some(None) };
        for (f, g) in [(f, g), (g, f)] {
            let lacking = lcm.over(&f.from)?;
            let shared = g.from.support().filter(|&var| f.from[var] >= g.from[var]);
            let mut times = shared.map(|var| f.from[var] / g.from[var]).min().unwrap_or(0);
            while times > 1 {
                let multiplier = moved(&one, [&one, &lacking], times);
                let found = multiplier.and_then(|m| self.remainder(f, &m)).flatten();
                least = found
                    .filter(|rule| self.ring.compare(&rule.from, &least.from).is_lt())
                    .unwrap_or(least);
                times /= 2;
            }
        }
        Some(Some(least))
    }

    /// Takes in these rules. Those that they make needless are reduced, and taken in again.
    fn absorb(&mut self, mut waiting: Vec<Rule<K>>) -> Option<()> {
        while let Some(rule) = waiting.pop() {
            if let Some(rule) = self.remainder(&rule, &Monomial::one(rule.from.len()))? {
                waiting.extend(self.rules.extract_if(.., |old| rule.from.divides(&old.from)));
                self.rules.push(rule);
            }
        }
        Some(())
    }

    /// Adds the least consequence of a pair until there is none, which is Buchberger's criterion.
    fn complete(&mut self) -> Option<()> {
        for _ in 0..MOST_ELEMENTS {
            let (rules, mut found) = (self.rules.clone(), Vec::new());
            for (at, f) in rules.iter().enumerate() {
                self.strides = self.strides.checked_sub(at)?;
                for g in rules[..at].iter().filter(|g| !g.from.is_coprime(&f.from)) {
                    found.extend(self.consequence(f, g)?);
                }
            }
            let least = found.into_iter().min_by(|a, b| self.ring.compare(&a.from, &b.from));
            let Some(least) = least else { return Some(()) };
            self.absorb(vec![least])?;
        }
        None
    }

    fn basis(&mut self, generators: &[Poly<K>]) -> Option<Vec<Poly<K>>> {
        let field = self.ring.base();
        for f in generators {
            let mut terms = f.terms().map(|(m, c)| (m, c.clone()));
            let rule =
                self.equate([terms.next(), terms.next().map(|(m, c)| (m, field.neg(&c)))])?;
            self.absorb(Vec::from_iter(rule))?;
        }
        self.complete()?;
        let rules = self.rules.clone();
        let polynomial = |Rule { from, to }: Rule<K>| {
            let tail = self.reduce(to)?.map(|(m, c)| (m, field.neg(&c)));
            Some(self.ring.polynomial([(from, field.one())].into_iter().chain(tail)))
        };
        rules.into_iter().map(polynomial).collect()
    }
}

/// The proved basis, if all the generators are binomials, some have a huge degree, and strides
/// make it short.
#[inline(never)]
pub fn basis<K: Field>(ring: &PolyRing<K>, generators: &[Poly<K>]) -> Result<Option<Basis<K>>> {
    if generators.iter().any(|f| f.nterms() > 2)
        || !generators.iter().any(is_high)
        || has_coprime_leads(ring, generators)
    {
        return Ok(None);
    }
    let coefficients: Vec<_> = generators.iter().flat_map(Poly::coefficients).cloned().collect();
    ring.base().require_regular(&coefficients)?;
    let polys = Rules::new(ring, generators).basis(generators);
    Ok(polys.map(|polys| {
        control::report(Event::Route("binomial strides"));
        Basis::computed(ring, polys, true)
    }))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use zariski_finite::Zp;
    use zariski_integers::Q;
    use zariski_polys::Order;
    use zariski_traits::Ring;

    use super::*;
    use crate::{Options, f4};

    #[test]
    fn a_million_steps_are_a_few_strides() -> Result<()> {
        for (order, system, expected) in [
            (Order::Lex, "x^1000000 - y^999999, x*y - 1", "y^1999999 - 1, x - y^1999998"),
            (
                Order::Grevlex,
                "x^1000001 - 1, x*y - 1",
                "x*y - 1, y^500001 - x^500000, x^500001 - y^500000",
            ),
            (Order::Grevlex, "x^10000*y - 1, x^9999*y - 2", "y - 2^10000, x - 1/2"),
            (
                Order::Grevlex,
                "x^100000000*y - 1, x^100000003 - y, y^3 - x",
                "y^3 - x, x^2*y - 1, x^3 - y^2",
            ),
        ] {
            let ring = PolyRing::new(Q, ["x", "y"], order)?;
            let found = basis(&ring, &ring.parse_list(system)?)?.expect(system);
            assert_eq!(found.polys(), ring.parse_list(expected)?);
        }
        Ok(())
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn strides_lead_where_f4_does(
            binomials in prop::collection::vec((any::<[[u8; 3]; 2]>(), -2..3_i64), 1..4),
            order in prop::sample::select(vec![Order::Lex, Order::Grevlex]),
        ) {
            let ring = PolyRing::new(Zp::new(7)?, ["x", "y", "z"], order)?;
            let term = |m: &[u8; 3], c| ring.term(&m.map(|e| u32::from(e % 12).saturating_sub(4)), ring.base().int(c));
            let generators: Vec<_> = binomials.iter().map(|([a, b], c)| term(a, 1) + term(b, *c)).collect();
            let found = Rules::new(&ring, &generators).basis(&generators);
            if let Some(polys) = found {
                prop_assert_eq!(Basis::computed(&ring, polys, true), f4(&ring, &generators, &Options::new())?);
            }
        }
    }
}
