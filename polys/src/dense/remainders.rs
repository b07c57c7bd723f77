//! The remainder sequence of two polynomials over a field, with the half-gcd.
//!
//! The quotients that lower the degree by k depend only on the top 2k + 1 coefficients. Their
//! product is a 2 × 2 matrix, which two recursive calls for k/2 find.
//!
//! Cost: O(M(n) log n), or O(n²) where products are slow.
//!
//! Reference: von zur Gathen and Gerhard, *Modern Computer Algebra*, §11.1.

use zariski_traits::{Field, Result, control};

use super::basic::{Dense, high, mul, scale, sub, trim, trimmed};
use super::cyclic::{Cyclic, Operand, fast_pays};
use super::division::divide;

/// Two consecutive remainders, or their cofactors.
pub(super) type Pair<K> = [Dense<K>; 2];

/// The two columns of a matrix that maps one pair to a later one.
type Matrix<K> = [Pair<K>; 2];

/// Quotients up to this length are subtracted term by term, in place.
const SHORT_QUOTIENT: usize = 4;

/// Runs Euclid's algorithm.
pub(super) struct Euclid<'a, K: Field> {
    field: &'a K,
    /// Whether each divisor is made monic, which in characteristic 0 keeps the coefficients small.
    pub(super) normalises: bool,
    /// If present, receives for each division the loss in degree from dividend to divisor, and the
    /// leading coefficient of the divisor.
    pub(super) log: Option<Vec<(usize, K::Elem)>>,
}

impl<'a, K: Field> Euclid<'a, K> {
    pub(super) fn new(field: &'a K) -> Self {
        Self { field, normalises: field.characteristic().is_zero(), log: None }
    }

    /// Advances the remainders until the second has at most `stop` coefficients, and the
    /// `cofactors` in step with them.
    #[inline(never)]
    pub(super) fn descend(
        &mut self,
        pair: &mut Pair<K>,
        cofactors: &mut [Pair<K>],
        stop: usize,
    ) -> Result<()> {
        while pair[1].len() > stop {
            self.step(pair, cofactors)?;
            let k = pair[0].len() - 1 - stop;
            if pair[1].len() > stop && !self.normalises && fast_pays(self.field, k / 4) {
                // Without cofactors, nothing needs the product of the matrices of two halves.
                let k = if cofactors.is_empty() { k / 2 } else { k };
                let matrix = self.half_gcd(pair, k)?;
                *pair = self.advance(&matrix, pair);
                for column in cofactors.iter_mut() {
                    [*column] = self.compose(&matrix, [&*column]);
                }
            }
        }
        Ok(())
    }

    /// (a, b) ← (b, a mod b), for b ≠ 0.
    #[inline(never)]
    pub(super) fn step(&mut self, pair: &mut Pair<K>, cofactors: &mut [Pair<K>]) -> Result<()> {
        let (field, [a, b]) = (self.field, &mut *pair);
        let (loss, lead) = (a.len().saturating_sub(b.len()), &b[b.len() - 1]);
        let mut inverse = field.inv(lead)?;
        if let Some(log) = &mut self.log {
            log.push((loss, lead.clone()));
        }
        if self.normalises || b.len() % 16 == 0 || b.len() > 256 {
            control::checkpoint();
        }
        if self.normalises {
            *b = scale(field, b, &inverse);
            cofactors.iter_mut().for_each(|[_, t]| *t = scale(field, t, &inverse));
            inverse = field.one();
        }
        if loss < SHORT_QUOTIENT {
            let factor = field.neg(&inverse);
            while let Some(shift) = a.len().checked_sub(b.len()) {
                let Some(top) = a.pop() else { break };
                let c = field.mul(&top, &factor);
                field.axpy(&mut a[shift..], &c, b);
                for [s, t] in cofactors.iter_mut() {
                    s.resize(s.len().max(shift + t.len()), field.zero());
                    field.axpy(&mut s[shift..], &c, t);
                    trim(field, s);
                }
            }
            trim(field, a);
        } else {
            let q;
            (q, *a) = divide(field, a, b, Some(&inverse));
            cofactors.iter_mut().for_each(|[s, t]| *s = sub(field, s, &mul(field, &q, t)));
        }
        pair.swap(0, 1);
        cofactors.iter_mut().for_each(|column| column.swap(0, 1));
        Ok(())
    }

    /// The matrix of all divisions whose divisor has degree at least deg a − k, for k ≤ deg a.
    fn half_gcd(&mut self, [a, b]: &Pair<K>, k: usize) -> Result<Matrix<K>> {
        let field = self.field;
        let unread = a.len().saturating_sub(2 * k + 1);
        let mut pair = [high(a, unread).to_vec(), high(b, unread).to_vec()];
        let stop = pair[0].len() - 1 - k;
        let mut matrix = [[vec![field.one()], vec![]], [vec![], vec![field.one()]]];
        if pair[1].len() <= stop || !fast_pays(field, k) {
            while pair[1].len() > stop {
                self.step(&mut pair, &mut matrix)?;
            }
            return Ok(matrix);
        }
        matrix = self.half_gcd(&pair, k / 2)?;
        pair = self.advance(&matrix, &pair);
        if pair[1].len() > stop {
            self.step(&mut pair, &mut matrix)?;
        }
        if pair[1].len() <= stop {
            return Ok(matrix);
        }
        let second = self.half_gcd(&pair, pair[0].len() - 1 - stop)?;
        Ok(self.compose(&second, matrix.each_ref()))
    }

    /// The later remainders that `matrix` leads to, whose degree is known in advance.
    fn advance(&self, matrix: &Matrix<K>, pair: &Pair<K>) -> Pair<K> {
        if matrix[0][1].is_empty() {
            return pair.clone();
        }
        let [later] = self.apply(matrix, [pair], pair[0].len() + 1 - matrix[1][1].len());
        later
    }

    /// The product of `matrix` with columns of cofactors.
    fn compose<const N: usize>(&self, matrix: &Matrix<K>, columns: [&Pair<K>; N]) -> [Pair<K>; N] {
        let longest = columns.iter().copied().flatten().map(Vec::len).max().unwrap_or(0);
        self.apply(matrix, columns, matrix[1][1].len() + longest - 1)
    }

    /// The product of `matrix` with columns, if no entry has more than `length` coefficients.
    fn apply<const N: usize>(
        &self,
        matrix: &Matrix<K>,
        columns: [&Pair<K>; N],
        length: usize,
    ) -> [Pair<K>; N] {
        let cyclic = Cyclic::new(self.field, length, 2);
        let prepare = |[a, b]: &Pair<K>| [cyclic.prepare(a), cyclic.prepare(b)];
        let [left, right]: [[Operand<K>; 2]; 2] = matrix.each_ref().map(prepare);
        columns.map(|column| {
            control::checkpoint();
            let [a, b] = prepare(column);
            let row = |i: usize| cyclic.sum(&[[&left[i], &a], [&right[i], &b]], 0..length);
            [trimmed(self.field, row(0)), trimmed(self.field, row(1))]
        })
    }
}
