//! The numerator of a Hilbert series: N(I) = N(I + p) + t^deg(p)·N(I : p).

use zariski_polys::Monomial;
use zariski_traits::{Error, Integer, control};

use super::pivot::{self, Invariant};

/// The N(t) for which N(t) / ∏(1 − t^wᵢ) is the Hilbert series of a quotient ring.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Numerator(Vec<(u64, Integer)>);

impl Numerator {
    /// That of the ideal which these monomials generate, under positive weights.
    pub fn of(monomials: &[Monomial], weights: &[u64]) -> Self {
        pivot::evaluate(&Graded(weights), monomials, u32::MAX)
    }

    /// The sum of these terms, each a degree and a coefficient.
    pub fn from_terms(terms: impl IntoIterator<Item = (u64, Integer)>) -> Self {
        let mut sum: Vec<_> = terms.into_iter().collect();
        // The terms mostly come in a few ascending runs, which this sort merges.
        sum.sort_by_key(|term| term.0);
        sum.dedup_by(|later, earlier| {
            let is_alike = later.0 == earlier.0;
            if is_alike {
                earlier.1 += &later.1;
            }
            is_alike
        });
        sum.retain(|(_, c)| !c.is_zero());
        Self(sum)
    }

    /// The non-zero terms, from the least degree up.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (u64, &Integer)> {
        self.0.iter().map(|(degree, c)| (*degree, c))
    }

    /// The coefficient of one power of t.
    pub fn coefficient(&self, degree: u64) -> Integer {
        self.0
            .binary_search_by_key(&degree, |term| term.0)
            .map_or(Integer::ZERO, |at| self.0[at].1.clone())
    }

    pub(crate) fn one() -> Self {
        Self::from_terms([(0, Integer::ONE)])
    }

    /// This less t^`shift` times `other`.
    pub(crate) fn minus(self, other: &Self, shift: u64) -> Self {
        Self::from_terms(self.0.into_iter().chain(other.shifted(shift).map(|(d, c)| (d, -c))))
    }

    fn shifted(&self, by: u64) -> impl Iterator<Item = (u64, Integer)> {
        self.terms()
            .map(move |(d, c)| (d.checked_add(by).unwrap_or_else(|| too_large()), c.clone()))
    }
}

/// The numerator under these weights.
struct Graded<'a>(&'a [u64]);

impl Graded<'_> {
    fn degree(&self, m: &[(usize, u32)]) -> u64 {
        let add = |sum: u64, &(var, e): &(usize, u32)| {
            sum.checked_add(self.0[var].checked_mul(e.into())?)
        };
        m.iter().try_fold(0, add).unwrap_or_else(|| too_large())
    }
}

fn too_large() -> ! {
    control::raise(Error::limit("a degree exceeds 2^64 - 1"))
}

impl Invariant for Graded<'_> {
    type Value = Numerator;

    fn of_zero(&self) -> Numerator {
        Numerator::one()
    }

    fn of_principal(&self, m: &[(usize, u32)]) -> Numerator {
        Numerator::from_terms([(0, Integer::ONE), (self.degree(m), -Integer::ONE)])
    }

    fn of_disjoint(&self, a: Numerator, b: Numerator) -> Numerator {
        // The numerator of a principal ideal, which most parts are.
        if let [(0, first), (shift, second)] = &b.0[..]
            && (*first == 1 && *second == -1)
        {
            let negated: Vec<_> = a.shifted(*shift).map(|(d, c)| (d, -c)).collect();
            return Numerator::from_terms(a.0.into_iter().chain(negated));
        }
        Numerator::from_terms(
            b.terms().flat_map(|(by, b)| a.shifted(by).map(move |(d, a)| (d, a * b))),
        )
    }

    fn of_split(&self, pivot: (usize, u32), sum: Numerator, quotient: Numerator) -> Numerator {
        let shift = self.degree(&[pivot]);
        Numerator::from_terms(sum.0.into_iter().chain(quotient.shifted(shift)))
    }
}
