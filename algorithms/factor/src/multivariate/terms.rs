//! A product of sparse factors, taken apart term by term.
//!
//! In a term order the lead of g·h is the product of the leads. The greatest term that the known
//! parts of g and h do not explain is the product of one lead with the next term of the other
//! factor. Where the degree is high, few products of terms coincide or cancel, so the right choice
//! is that whose products with all the known terms occur. The search gives up where that fails.
//!
//! Cost: O(t) looks at a table for each choice, with t terms; nothing depends on the degree.

use rustc_hash::FxHashMap;
use zariski_polys::{Monomial, Poly};
use zariski_traits::{Domain, Result, control};

/// The looks at the table that the search is granted, for each term.
const LOOKS: usize = 400;

/// Terms of the product by their indices, with coefficients: a factor times the other's lead.
type Part<R> = Vec<(usize, <R as zariski_traits::Ring>::Elem)>;

/// A state of the search. The product of the parts is to be the polynomial times its lead.
#[derive(Clone)]
struct Guess<R: Domain> {
    parts: [Part<R>; 2],
    /// What the parts leave of each coefficient.
    rest: Vec<R::Elem>,
}

struct Search<'a, R: Domain> {
    ring: &'a R,
    monomials: &'a [Monomial],
    indices: FxHashMap<&'a Monomial, usize>,
    looks: usize,
}

impl<R: Domain> Search<'_, R> {
    /// The terms that the product has if the term `at` joins one part, and this is the other.
    fn products(&mut self, at: usize, other: &Part<R>) -> Option<Vec<usize>> {
        let product = |(index, _): &(usize, R::Elem)| {
            self.looks = self.looks.checked_sub(1)?;
            let triples =
                self.monomials[at].iter().zip(&*self.monomials[*index]).zip(&*self.monomials[0]);
            let exponent = |((&a, &b), &lead): ((&u32, &u32), &u32)| {
                u32::try_from(i64::from(a) + i64::from(b) - i64::from(lead)).ok()
            };
            self.indices.get(&triples.map(exponent).collect::<Option<Monomial>>()?).copied()
        };
        other.iter().map(product).collect()
    }

    fn join(&self, guess: &mut Guess<R>, side: usize, c: R::Elem, products: &[usize]) {
        for (&at, (_, other)) in products.iter().zip(&guess.parts[1 - side]) {
            self.ring.sub_assign(&mut guess.rest[at], &self.ring.mul(&c, other));
        }
        guess.parts[side].push((products[0], c));
    }

    /// Two parts with more than one term each that explain all, by a search in depth.
    fn run(&mut self, start: Guess<R>) -> Result<Option<[Part<R>; 2]>> {
        let mut open = vec![start];
        while let Some(mut guess) = open.pop().filter(|_| self.looks > 0) {
            control::checkpoint();
            let last = guess.parts.iter().map(|part| part[part.len() - 1].0).max().unwrap_or(0);
            let Some(at) = (last..guess.rest.len()).find(|&at| !self.ring.is_zero(&guess.rest[at]))
            else {
                if guess.parts[1].len() > 1 {
                    return Ok(Some(guess.parts));
                }
                continue;
            };
            let Some(c) = self.ring.div_exact(&guess.rest[at], &guess.parts[0][0].1)? else {
                continue;
            };
            // By symmetry the second term is the first factor's.
            let second = if at > 1 { self.products(at, &guess.parts[0]) } else { None };
            let first = self.products(at, &guess.parts[1]);
            if let (Some(products), Some(_)) = (&first, &second) {
                self.looks = self.looks.saturating_sub(guess.rest.len() / 8);
                let mut other = guess.clone();
                self.join(&mut other, 0, c.clone(), products);
                open.push(other);
            }
            if let Some((side, products)) = second.map(|p| (1, p)).or(first.map(|p| (0, p))) {
                self.join(&mut guess, side, c, &products);
                open.push(guess);
            }
        }
        Ok(None)
    }
}

/// Two polynomials that are not monomials, and whose product is `f` times its leading term; `None`
/// if the search finds none. The `monomials` are those of `f`.
pub(crate) fn split<R: Domain>(
    f: &Poly<R>,
    monomials: &[Monomial],
) -> Result<Option<[Poly<R>; 2]>> {
    let (ring, lead) = (f.base(), &f.coefficients()[0]);
    let mut rest: Vec<_> = f.coefficients().iter().map(|c| ring.mul(c, lead)).collect();
    rest[0] = ring.zero();
    let (indices, looks) = (monomials.iter().zip(0..).collect(), LOOKS * monomials.len());
    let start = Guess { parts: [(); 2].map(|()| vec![(0, lead.clone())]), rest };
    let parts = Search { ring, monomials, indices, looks }.run(start)?;
    let polynomial =
        |part: Part<R>| f.ring().polynomial(part.into_iter().map(|(at, c)| (&monomials[at], c)));
    Ok(parts.map(|parts| parts.map(polynomial)))
}
