//! What F4 can do only over a finite field: draw random weights, and keep its rounds as words.

use zariski_traits::{FiniteField, Integer, Ring, Rng};

use super::batch::Reduced;
use super::echelon::Echelon;

type Encode<K, E> = fn(&K, &Echelon<E>) -> Vec<u32>;
type Decode<K, E> = fn(&K, &[u32]) -> Option<Echelon<E>>;

/// The abilities of a finite field, as plain functions, so that F4 needs no bound but `Field`.
#[derive(Clone)]
pub(crate) struct FiniteHooks<K: Ring> {
    pub(super) weights: fn(&K) -> Weights<K>,
    pub(super) encode: Encode<K, K::Elem>,
    pub(super) decode: Decode<K, K::Elem>,
}

impl<K: FiniteField> FiniteHooks<K> {
    pub(crate) const SOME: Option<Self> = Some(Self { weights, encode, decode });
}

/// A source of uniform weights for random combinations.
pub(super) struct Weights<K: Ring> {
    /// The logarithm of the number of values.
    pub(super) bits: f64,
    /// The values, unless they are all that `random` gives.
    table: Vec<K::Elem>,
    random: fn(&K, &mut Rng) -> K::Elem,
}

impl<K: Ring> Weights<K> {
    #[inline]
    pub(super) fn draw(&self, field: &K, rng: &mut Rng) -> K::Elem {
        match self.table.len() as u64 {
            0 => (self.random)(field, rng),
            count => self.table[rng.below(count) as usize].clone(),
        }
    }
}

/// All of a prime field. Those of an extension are slow to make, so it has its first 4096.
fn weights<K: FiniteField>(field: &K) -> Weights<K> {
    let size = field.size().to_u64().unwrap_or(u64::MAX);
    if field.degree() == 1 {
        return Weights { bits: (size as f64).log2(), table: Vec::new(), random: K::random };
    }
    let count = size.min(4096);
    let p = field.characteristic().to_u64().unwrap_or(u64::MAX);
    let mut coordinates = vec![Integer::ZERO; field.degree()];
    let element = |mut index: u64| {
        for digit in coordinates.iter_mut().take(12) {
            (*digit, index) = ((index % p).into(), index / p);
        }
        field.element(&coordinates)
    };
    let table = (0..count).map(element).collect();
    Weights { bits: (count as f64).log2(), table, random: K::random }
}

/// Whether it is exact; the useful rows, after their number; then each row as its lead, its number
/// of terms, and for each term the column and the 32-bit digits of each coordinate.
fn encode<K: FiniteField>(field: &K, echelon: &Echelon<K::Elem>) -> Vec<u32> {
    let digits = field.characteristic().bits().div_ceil(32);
    let mut words = vec![echelon.exact.into(), echelon.useful.len() as u32];
    words.extend(&echelon.useful);
    for row in &echelon.rows {
        let terms = || row.columns.iter().zip(&row.values).filter(|(_, c)| !field.is_zero(c));
        words.extend(row.lead.into_iter().chain([terms().count() as u32]));
        for (&column, c) in terms() {
            words.push(column);
            for n in field.coordinates(c) {
                let halves = n.words().iter().flat_map(|&word| [word as u32, (word >> 32) as u32]);
                words.extend(halves.chain(std::iter::repeat(0)).take(digits));
            }
        }
    }
    words
}

fn decode<K: FiniteField>(field: &K, words: &[u32]) -> Option<Echelon<K::Elem>> {
    let digits = field.characteristic().bits().div_ceil(32);
    let number = |digits: &[u32]| {
        digits.iter().rev().fold(Integer::ZERO, |n, &digit| (n << 32) + i64::from(digit))
    };
    let element =
        |term: &[u32]| field.element(&term[1..].chunks(digits).map(number).collect::<Vec<_>>());
    let (&[exact, count], rest) = words.split_first_chunk()?;
    let (useful, mut rest) = rest.split_at_checked(count as usize)?;
    let (mut rows, stride) = (Vec::new(), 1 + digits * field.degree());
    while let Some((&[lead, count], after)) = rest.split_first_chunk() {
        let terms;
        (terms, rest) = after.split_at_checked(count as usize * stride)?;
        let (columns, values) = (
            terms.iter().step_by(stride).copied().collect(),
            terms.chunks(stride).map(element).collect(),
        );
        rows.push(Reduced { lead: Some(lead), columns, values });
    }
    Some(Echelon { rows, useful: useful.to_vec(), exact: exact == 1 })
}
