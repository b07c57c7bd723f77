//! Polynomials whose monomials list only the variables that occur.
//!
//! A search rewrites a few terms at each of millions of nodes, in systems of thousands of variables.
//! A packed monomial would cost as much as the ring has variables.

use std::cell::OnceCell;

use smallvec::{SmallVec, smallvec};
use zariski_polys::{Monomial, Poly, PolyRing};
use zariski_traits::{Error, Result, Ring, control};

/// The variables of a monomial, ascending, each with its exponent.
pub(super) type Powers = SmallVec<[(u32, u32); 2]>;

/// What is left of a polynomial without its coefficients, which is all that planning looks at.
#[derive(Clone)]
pub(super) struct Support {
    /// Ascending, so that 1 comes first.
    pub(super) monomials: Vec<Powers>,
    /// Ascending.
    pub(super) variables: Vec<u32>,
    pub(super) degree: u64,
    /// Once a linear equation has been read over the integers, the variable that weighs the most.
    pub(super) heaviest: OnceCell<Option<u32>>,
}

pub(super) fn exponent(monomial: &[(u32, u32)], var: u32) -> u32 {
    monomial.iter().find(|power| power.0 == var).map_or(0, |power| power.1)
}

pub(super) fn degree(monomial: &[(u32, u32)]) -> u64 {
    monomial.iter().map(|power| u64::from(power.1)).sum()
}

pub(super) fn without(monomial: &Powers, var: u32) -> Powers {
    monomial.iter().copied().filter(|power| power.0 != var).collect()
}

fn product(a: &Powers, b: &Powers) -> Powers {
    let mut product = a.clone();
    for &(var, e) in b {
        match product.binary_search_by_key(&var, |power| power.0) {
            Ok(at) => product[at].1 = product[at].1.checked_add(e).unwrap_or_else(|| too_large()),
            Err(at) => product.insert(at, (var, e)),
        }
    }
    product
}

fn too_large() -> ! {
    control::raise(Error::limit("an exponent exceeds 2^32 - 1"))
}

/// The places of the monomials in ascending order.
fn sorting(monomials: &[Powers]) -> Vec<usize> {
    let mut places: Vec<_> = (0..monomials.len()).collect();
    places.sort_by_key(|&at| &monomials[at][..]);
    places
}

impl Support {
    fn new(monomials: Vec<Powers>) -> Self {
        let mut variables: Vec<u32> = monomials.iter().flatten().map(|power| power.0).collect();
        variables.sort_unstable();
        variables.dedup();
        let degree = monomials.iter().map(|monomial| degree(monomial)).max().unwrap_or(0);
        Self { monomials, variables, degree, heaviest: OnceCell::new() }
    }

    pub(super) fn has(&self, var: u32) -> bool {
        self.variables.binary_search(&var).is_ok()
    }

    pub(super) fn degree_in(&self, var: u32) -> u32 {
        self.monomials.iter().map(|monomial| exponent(monomial, var)).max().unwrap_or(0)
    }

    /// The degree in a variable that occurs, if the leading coefficient in it is a constant.
    pub(super) fn monic_degree(&self, var: u32) -> Option<u32> {
        let top = self.degree_in(var);
        let is_plain = |monomial: &Powers| monomial.len() == 1 || exponent(monomial, var) < top;
        self.monomials.iter().all(is_plain).then_some(top)
    }
}

#[derive(Clone)]
pub(super) struct Equation<K: Ring> {
    pub(super) support: Support,
    pub(super) coefficients: Vec<K::Elem>,
}

impl<K: Ring> Equation<K> {
    /// The sum of terms in any sequence.
    pub(super) fn new(field: &K, (mut monomials, values): (Vec<Powers>, Vec<K::Elem>)) -> Self {
        let (order, mut sorted, mut coefficients) = (sorting(&monomials), Vec::new(), Vec::new());
        let mut rest = &order[..];
        while let [first, others @ ..] = rest {
            let like = others.iter().take_while(|&&at| monomials[at] == monomials[*first]).count();
            let mut sum = values[*first].clone();
            others[..like].iter().for_each(|&at| field.add_assign(&mut sum, &values[at]));
            if !field.is_zero(&sum) {
                sorted.push(std::mem::take(&mut monomials[*first]));
                coefficients.push(sum);
            }
            rest = &others[like..];
        }
        Self { support: Support::new(sorted), coefficients }
    }

    /// constant + Σ c·var.
    pub(super) fn affine(field: &K, constant: K::Elem, terms: &[(u32, K::Elem)]) -> Self {
        let (mut monomials, mut coefficients) = (vec![Powers::new()], vec![constant]);
        for (var, c) in terms {
            monomials.push(smallvec![(*var, 1)]);
            coefficients.push(c.clone());
        }
        Self::new(field, (monomials, coefficients))
    }

    /// From the coefficients of the powers of one variable.
    pub(super) fn univariate(field: &K, var: u32, coefficients: Vec<K::Elem>) -> Self {
        let power = |e| if e == 0 { Powers::new() } else { smallvec![(var, e)] };
        Self::new(field, ((0..coefficients.len() as u32).map(power).collect(), coefficients))
    }

    /// `f` with its variables renamed, in a way that keeps their sequence.
    pub(super) fn from_poly(f: &Poly<K>, name: &dyn Fn(usize) -> u32) -> Self {
        let variables: Vec<_> = f.degrees().support().collect();
        let mut monomials = vec![Powers::new(); f.nterms()];
        for var in variables {
            let powers = monomials.iter_mut().zip(f.exponents_of(var)).filter(|(_, e)| *e > 0);
            powers.for_each(|(monomial, e)| monomial.push((name(var), e)));
        }
        Self::new(f.base(), (monomials, f.coefficients().to_vec()))
    }

    /// The polynomial in a ring whose variables are these, which ascend.
    pub(super) fn to_poly(&self, ring: &PolyRing<K>, variables: &[u32]) -> Poly<K> {
        let dense = |powers: &Powers| {
            let mut monomial = Monomial::one(ring.nvars());
            powers
                .iter()
                .for_each(|&(var, e)| monomial[variables.partition_point(|&v| v < var)] = e);
            monomial
        };
        ring.polynomial(self.terms().map(|(powers, c)| (dense(powers), c.clone())))
    }

    /// The coefficients of a polynomial in one variable, the constant first.
    pub(super) fn to_dense(&self, field: &K) -> Result<Vec<K::Elem>> {
        if self.support.degree > 1 << 28 {
            return Err(Error::limit("the degree of a dense polynomial exceeds 2^28"));
        }
        let mut dense = vec![field.zero(); self.support.degree as usize + 1];
        self.terms().for_each(|(monomial, c)| dense[degree(monomial) as usize].clone_from(c));
        Ok(dense)
    }

    pub(super) fn terms(&self) -> impl Iterator<Item = (&Powers, &K::Elem)> {
        self.support.monomials.iter().zip(&self.coefficients)
    }

    pub(super) fn coefficient(&self, field: &K, monomial: &[(u32, u32)]) -> K::Elem {
        let at = self.support.monomials.binary_search_by(|other| other[..].cmp(monomial));
        at.map_or_else(|_| field.zero(), |at| self.coefficients[at].clone())
    }

    /// The coefficient of a power of one variable, as a polynomial in the others.
    pub(super) fn coefficient_in(&self, field: &K, var: u32, e: u32) -> Self {
        let terms = self.terms().filter(|(monomial, _)| exponent(monomial, var) == e);
        Self::new(field, terms.map(|(monomial, c)| (without(monomial, var), c.clone())).unzip())
    }

    pub(super) fn evaluate<'a>(&self, field: &K, point: &dyn Fn(u32) -> &'a K::Elem) -> K::Elem {
        let mut sum = field.zero();
        for (monomial, c) in self.terms() {
            let times = |c, &(var, e): &(u32, u32)| match e {
                1 => field.mul(&c, point(var)),
                _ => field.mul(&c, &field.pow(point(var), e.into())),
            };
            field.add_assign(&mut sum, &monomial.iter().fold(c.clone(), times));
        }
        sum
    }

    pub(super) fn scale(&self, field: &K, factor: &K::Elem) -> Self {
        let coefficients = self.coefficients.iter().map(|c| field.mul(c, factor)).collect();
        Self::new(field, (self.support.monomials.clone(), coefficients))
    }

    /// This plus a multiple of another.
    pub(super) fn add_multiple(&self, field: &K, factor: &K::Elem, other: &Self) -> Self {
        let mut terms = (self.support.monomials.clone(), self.coefficients.clone());
        other.append_multiple(field, &Powers::new(), factor, &mut terms);
        Self::new(field, terms)
    }

    fn append_multiple(
        &self,
        field: &K,
        by: &Powers,
        c: &K::Elem,
        terms: &mut (Vec<Powers>, Vec<K::Elem>),
    ) {
        terms.0.extend(self.support.monomials.iter().map(|monomial| product(by, monomial)));
        terms.1.extend(self.coefficients.iter().map(|a| field.mul(a, c)));
    }

    /// Puts `value` in the place of a variable. Unless it is a constant, the degree should be small.
    pub(super) fn substitute(&self, field: &K, var: u32, value: &Self) -> Self {
        let size = self.coefficients.len();
        let mut terms = (Vec::with_capacity(size), Vec::with_capacity(size));
        let mut powers: Vec<Self> = Vec::new();
        for (monomial, c) in self.terms() {
            match (exponent(monomial, var), &value.coefficients[..]) {
                (0, _) => terms.extend([(monomial.clone(), c.clone())]),
                (_, []) => {}
                (e, [a]) if value.support.degree == 0 => {
                    terms.extend([(without(monomial, var), field.mul(c, &field.pow(a, e.into())))]);
                }
                (e, _) => {
                    while powers.len() < e as usize {
                        powers.push(
                            powers.last().map_or_else(|| value.clone(), |p| p.times(field, value)),
                        );
                    }
                    powers[e as usize - 1].append_multiple(
                        field,
                        &without(monomial, var),
                        c,
                        &mut terms,
                    );
                }
            }
        }
        Self::new(field, terms)
    }

    pub(super) fn times(&self, field: &K, other: &Self) -> Self {
        let mut terms = Default::default();
        other
            .terms()
            .for_each(|(monomial, c)| self.append_multiple(field, monomial, c, &mut terms));
        Self::new(field, terms)
    }

    /// The same function where each variable x has x^(1 + period) = x.
    pub(super) fn with_periods(self, field: &K, period: &dyn Fn(u32) -> u32) -> Self {
        let is_reduced = |&(var, e): &(u32, u32)| e == 1 || e <= period(var);
        if self.support.monomials.iter().flatten().all(is_reduced) {
            return self;
        }
        let mut monomials = self.support.monomials;
        monomials.iter_mut().flatten().for_each(|(var, e)| *e = (*e - 1) % period(*var) + 1);
        Self::new(field, (monomials, self.coefficients))
    }
}
