//! The common denominator of a few fractions, from fewer primes than any one of them needs.
//!
//! The (d, n₁, …, nₖ) with nᵢ ≡ d·aᵢ modulo M form a lattice of volume Mᵏ. The true numerators and
//! denominator, of h bits, stand out as its shortest vector once M has h·(1 + 1/k) bits, where
//! Euclid's algorithm takes 2h. Each prime cuts the lattice down by an index pᵏ. The old basis being
//! reduced, the new one is a small combination of it, which floats suffice to find.
//!
//! Cost: O(k³h) for each prime.
//!
//! Reference: Bright and Storjohann, "Vector rational number reconstruction", 2011.

use std::array::from_fn;

use zariski_finite::Zp64;
use zariski_integers::Z;
use zariski_traits::{Domain, Integer, Ring};

/// The number of fractions.
pub(super) const FRACTIONS: usize = 4;
const RANK: usize = FRACTIONS + 1;
/// Lengths in a reduced basis do not differ by so many bits by chance.
const GAP_BITS: usize = 32;
/// The leading bits of the basis that become floats.
const FLOAT_BITS: usize = 160;
/// A reduction that takes more steps has run out of precision.
const MOST_STEPS: usize = 1 << 10;

type Floats = [f64; RANK];

/// A reduced basis of the lattice, modulo the primes so far.
pub(super) struct Lattice {
    rows: [[Integer; RANK]; RANK],
    pub(super) primes: usize,
}

impl Lattice {
    pub(super) fn new() -> Self {
        Self { rows: from_fn(|i| from_fn(|j| Integer::from(i == j))), primes: 0 }
    }

    /// Roughly the nanoseconds that it takes to [`add`](Self::add) so many more primes.
    pub(super) fn cost(&self, more: usize) -> u64 {
        more as u64 * (30_000 + 60 * (self.primes + more / 2) as u64)
    }

    fn lengths(&self) -> [usize; RANK] {
        self.rows.each_ref().map(|row| row.iter().map(Integer::bits).max().unwrap_or(0))
    }

    /// The likely denominator, if one vector stands out from all the others.
    pub(super) fn denominator(&self) -> Option<Integer> {
        let [first, second, ..] = self.lengths();
        (first + GAP_BITS < second).then(|| self.rows[0][0].abs().max(Integer::ONE))
    }

    /// Whether several vectors stand out. The fractions then have a linear relation with short
    /// coefficients, so that a false denominator makes them all short.
    pub(super) fn is_degenerate(&self) -> bool {
        let [_, second, .., last] = self.lengths();
        second + GAP_BITS < last
    }

    /// Takes in the residues of the fractions modulo a narrow prime; `None` if floats fail.
    pub(super) fn add(&mut self, field: &Zp64, residues: [u64; FRACTIONS]) -> Option<()> {
        let shift = self.lengths().into_iter().max()?.saturating_sub(FLOAT_BITS);
        let old = self.rows.each_ref().map(|row| row.each_ref().map(|n| (n >> shift).to_f64()));
        let images = self.rows.each_ref().map(|row| row.each_ref().map(|n| field.integer(n)));
        let mut basis = Combinations { weights: from_fn(|i| from_fn(|j| (i == j).into())), old };
        for (i, a) in residues.iter().enumerate() {
            basis.constrain(
                field,
                images.map(|row| field.sub(&row[i + 1], &field.mul(a, &row[0]))),
            )?;
            basis.reduce()?;
        }
        let weights = basis.weights.map(|row| row.map(Integer::from));
        let entry =
            |i: usize, j: usize| Z.dot(weights[i].iter().zip(self.rows.iter().map(|row| &row[j])));
        self.rows = from_fn(|i| from_fn(|j| entry(i, j)));
        self.primes += 1;
        Some(())
    }
}

/// A basis as combinations of an old one, of which only the leading digits are at hand.
struct Combinations {
    weights: [[i64; RANK]; RANK],
    old: [Floats; RANK],
}

impl Combinations {
    /// Passes to the sublattice on which the form with these values on the old basis vanishes.
    fn constrain(&mut self, field: &Zp64, form: [u64; RANK]) -> Option<()> {
        let values = self.weights.map(|row| field.inner_product(&row.map(|w| field.int(w)), &form));
        let Some(pivot) = values.iter().position(|&value| value != 0) else { return Some(()) };
        let (p, inverse) = (field.modulus() as i64, field.div(&1, &values[pivot]).ok()?);
        for i in (0..RANK).filter(|&i| i != pivot) {
            self.subtract(i, field.mul(&values[i], &inverse) as i64, pivot)?;
        }
        self.subtract(pivot, 1 - p, pivot)
    }

    /// Row `target` less `factor` times row `source`.
    fn subtract(&mut self, target: usize, factor: i64, source: usize) -> Option<()> {
        for j in 0..RANK {
            let multiple = self.weights[source][j].checked_mul(factor)?;
            self.weights[target][j] = self.weights[target][j].checked_sub(multiple)?;
        }
        Some(())
    }

    fn vector(&self, i: usize) -> Floats {
        from_fn(|j| self.weights[i].iter().zip(&self.old).map(|(&w, row)| w as f64 * row[j]).sum())
    }

    /// Lenstra, Lenstra and Lovász's reduction.
    fn reduce(&mut self) -> Option<()> {
        let dot = |a: &Floats, b: &Floats| a.iter().zip(b).map(|(x, y)| x * y).sum::<f64>();
        let (mut orthogonal, mut norms, mut k) = ([[0.0; RANK]; RANK], [0.0; RANK], 0);
        for _ in 0..MOST_STEPS {
            let (mut vector, mut last) = (self.vector(k), 0.0);
            for j in (0..k).rev() {
                let ratio = dot(&vector, &orthogonal[j]) / norms[j];
                let factor = (ratio + 0.5_f64.copysign(ratio)) as i64;
                if factor != 0 {
                    self.subtract(k, factor, j)?;
                    vector = self.vector(k);
                }
            }
            for j in 0..k {
                last = dot(&vector, &orthogonal[j]) / norms[j];
                vector = from_fn(|c| vector[c] - last * orthogonal[j][c]);
            }
            (orthogonal[k], norms[k]) = (vector, dot(&vector, &vector));
            if k > 0 && norms[k] < (0.75 - last * last) * norms[k - 1] {
                self.weights.swap(k, k - 1);
                k -= 1;
            } else if k + 1 == RANK {
                return Some(());
            } else {
                k += 1;
            }
        }
        None
    }
}
